"""The lesson's steps, each built once for all visitors."""

from collections.abc import Callable
from functools import lru_cache

from maxcut_core.teaching.lesson import Lesson, the_lesson
from maxcut_ui.views.lesson import beyond, guarantee, paper
from maxcut_ui.views.lesson.step import GUARANTEE, STARTS, Choices, Step
from maxcut_ui.widgets.glossary import linked

# The line of `Lesson.examples.poor`. Written out, so that step 1 need not wait for the methods.
DEFAULTS = Choices(15, STARTS[0])

# By address. 1 to 7 are released, so steps that came between them have letters.
STEPS: dict[str, tuple[str, Callable[[Lesson, Choices], Step]]] = {
    "1": ("The problem", guarantee.problem),
    "2": ("The relaxation", guarantee.relaxation),
    "3": ("The hyperplane", guarantee.hyperplane),
    "3b": ("The chance of a cut", guarantee.chance),
    "4": (f"Why {GUARANTEE}", guarantee.ratio),
    "5": ("Clustering", paper.clustering),
    "5b": ("Why clustering cuts more", paper.crowd),
    "6": ("The walk and the guarantee", paper.walk),
    "6b": ("What α proves", paper.alpha),
    "7": ("At scale", paper.at_scale),
    "8": ("Squeeze", beyond.squeeze),
    "9": ("The optimum, proved", beyond.proof),
    "10": ("Summary", beyond.summary),
}


@lru_cache(maxsize=4 * len(STEPS))
def build(address: str, choices: Choices) -> Step:
    step = STEPS[address][1](the_lesson(), choices)
    step.scene.json  # noqa: B018  cached from here on, before a whole hall asks for it
    return step._replace(words=linked(step.words))


def prepare() -> None:
    """Build every step ahead of the first visitor."""
    for address in STEPS:
        build(address, DEFAULTS)
