"""What a step is made of."""

from functools import cache
from typing import NamedTuple

from maxcut_core import Relaxation, measures, relax
from maxcut_core.plots.scene import Scene
from maxcut_core.text.formatting import proved_share

GUARANTEE = proved_share(measures.GW_RATIO)
STARTS = ("Clustering", "The hyperplane", "One side")


class Choices(NamedTuple):
    """The line that is carried through the steps, in degrees, and where the walk starts."""

    angle: int
    start: str


class Link(NamedTuple):
    label: str
    page: str
    graph: str | None = None
    method: str | None = None


class Step(NamedTuple):
    words: str
    scene: Scene
    links: tuple[Link, ...] = ()


@cache
def large_example() -> Relaxation:
    """The graph of the paper's Figure 1."""
    return relax("G43")


def unbroken(formula: str) -> str:
    """Kept on one line."""
    return formula.replace(" ", "\u00a0").replace("/", "/\u2060")
