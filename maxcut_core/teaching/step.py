"""What a step of the lesson is made of.

A module in `steps/` has `build(lesson)`, `build(lesson, angle)` or `build(lesson, angle, start)`.
It is called for every line and start that it takes. Its namesake in `web/lesson/steps/` draws it.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from maxcut_core import measures
from maxcut_core.text.formatting import proved_share

GUARANTEE = proved_share(measures.GW_RATIO)
ANGLES = range(360)  # of the line that is carried through the steps, in degrees
STARTS = ("Clustering", "The hyperplane", "One side")  # of the walk
DEFAULT_ANGLE = 15  # `Lesson.examples.poor`


class Link(NamedTuple):
    """To another page of the dashboard. `address` is such as "vectors?graph=G43"."""

    label: str
    address: str


@dataclass(frozen=True)
class Step:
    """`words` and `question` are Markdown, with LaTeX between dollar signs.

    `says` is the plain text of the picture: feedback, titles and labels. The browser fills in each
    `{name}`. `data` is what the picture needs, as arrays, lists and numbers.
    """

    words: str
    question: str = ""
    says: Mapping[str, str] = field(default_factory=dict)
    data: Mapping[str, Any] = field(default_factory=dict)
    links: tuple[Link, ...] = ()
