"""The lesson's table of contents."""

from typing import NamedTuple


class Entry(NamedTuple):
    chapter: str
    title: str
    name: str  # of its modules in steps/ and in web/lesson/steps/


_RELAXING, _ROUNDING, _CLUSTERING, _BEYOND = "Relaxing", "Rounding", "Clustering", "Going further"

# By address. These are released, so steps that came between others have letters.
STEPS = {
    "1": Entry(_RELAXING, "The problem", "problem"),
    "2": Entry(_RELAXING, "The relaxation", "relaxation"),
    "3": Entry(_ROUNDING, "The hyperplane", "hyperplane"),
    "3b": Entry(_ROUNDING, "The chance of a cut", "chance"),
    "4": Entry(_ROUNDING, "The guarantee", "ratio"),
    "5": Entry(_CLUSTERING, "Two clusters", "clustering"),
    "5b": Entry(_CLUSTERING, "Why clustering cuts more", "crowd"),
    "6": Entry(_CLUSTERING, "The walk", "walk"),
    "6b": Entry(_CLUSTERING, "How good is this cut?", "alpha"),
    "7": Entry(_CLUSTERING, "At scale", "at_scale"),
    "8": Entry(_BEYOND, "Squeeze", "squeeze"),
    "9": Entry(_BEYOND, "The optimum, proved", "proof"),
    "10": Entry(_BEYOND, "Summary", "summary"),
}
