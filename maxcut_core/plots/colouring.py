"""What the colour of a vertex says, in the cloud and in the drawing of the graph."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from maxcut_core.analysis.height_link import mean_heights
from maxcut_core.analysis.replay import Replay
from maxcut_core.plots.packing import packed_numbers
from maxcut_core.plots.style import (
    ALERT,
    FAINT,
    INK,
    MUTED,
    PAPER,
    SIDE_COLOURS,
    SIDE_NAMES,
    SIDE_SYMBOLS,
    Spec,
)

_SIDES: dict[str, Spec] = {
    name: {"color": colour, "symbol": symbol}
    for name, colour, symbol in zip(SIDE_NAMES, SIDE_COLOURS, SIDE_SYMBOLS, strict=True)
}
_STANDING_OUT = [[0, ALERT], [1, FAINT]]
_DECIDED = 0.4  # a |height| that is far from the hyperplane on any graph


class Colouring(NamedTuple):
    """Vertices in groups, each with its name and marker.

    Attributes:
        bits: The binary digits of each vertex's group, lowest first, each as steps × n.
        shades: Steps × n, from 0 for a vertex that stands out to 1. They replace the colours.
    """

    markers: dict[str, Spec]
    bits: list[np.ndarray]
    shades: np.ndarray | None = None

    @property
    def by_groups(self) -> bool:
        """Whether a legend explains it, rather than a colour bar."""
        return len(self.markers) > 1 and self.shades is None


def by_side(replay: Replay) -> Colouring:
    return Colouring(_SIDES, [replay.sides])


def by_undecided(replay: Replay, shown: Sequence[Replay]) -> Colouring:
    """A vertex stands out as far as its vector is nearer to the hyperplane than is usual.

    All that are `shown` get the same scale.
    """
    usual = min(max(float(mean_heights(each.heights).max()) for each in shown) or 1, _DECIDED)
    shades = np.ones(replay.sides.shape, dtype=np.float32)
    shades[:, replay.vertices] = np.minimum(np.abs(replay.heights) / usual, 1)
    ticks = {"tickvals": [0, 1], "ticktext": ["0", f"≥ {usual:.2f}"]}
    scale = {"colorscale": _STANDING_OUT, "cmin": 0, "cmax": 1, "opacity": 0.9}
    first, second = ({"symbol": symbol} | scale for symbol in SIDE_SYMBOLS)
    first["colorbar"] = _colour_bar("|height|") | ticks
    return Colouring(dict(zip(SIDE_NAMES, (first, second), strict=True)), [replay.sides], shades)


def by_change(replay: Replay, start: np.ndarray) -> Colouring:
    """`start` is the cut to compare with, or its mirror image."""
    unlike = (start != replay.sides[0])[replay.vertices]
    since = start if 2 * unlike.sum() <= len(unlike) else ~start
    first, second = _SIDES.values()
    stayed, moved = {"opacity": 0.22}, {"opacity": 1.0}
    markers = {
        "Stayed in A": first | stayed,
        "Stayed in B": second | stayed,
        "Moved to A": first | moved,
        "Moved to B": second | moved,
    }
    return Colouring(markers, [replay.sides, replay.sides != since])


def by_difference(replay: Replay, differing: np.ndarray) -> Colouring:
    markers: dict[str, Spec] = {name: marker | {"opacity": 0.4} for name, marker in _SIDES.items()}
    markers["Differing"] = {"color": ALERT, "symbol": "square", "opacity": 0.9}
    return Colouring(markers, [replay.sides & ~differing, differing[None]])


def by_degree(degrees: np.ndarray) -> Colouring:
    """`degrees` are those of the drawn vertices."""
    top = float(np.quantile(degrees, 0.99)) if len(degrees) else 1  # a hub would wash out the rest
    low = float(degrees.min(initial=top))
    scale = {"colorscale": "Viridis", "cmin": low, "cmax": max(top, low + 1)}
    marker = {"color": degrees, "line": {"color": FAINT, "width": 0.5}}
    return Colouring({"Vertices": marker | scale | {"colorbar": _colour_bar("Degree")}}, [])


def shading(shades: np.ndarray) -> Spec:
    """For `cut_track`. A label's colour is the one that reads on its vertex's shade."""
    looks = {"colorscale": _STANDING_OUT, "labelColours": [PAPER, INK]}
    return {"shades": packed_numbers(shades)} | looks


def _colour_bar(title: str) -> Spec:
    """Over the plot, where the legend would be."""
    words = {"text": title, "side": "right", "font": {"size": 14, "color": MUTED}}
    size = {"orientation": "h", "thickness": 10, "lenmode": "pixels", "len": 220, "ypad": 6}
    return {"title": words, "outlinewidth": 0, "tickfont": {"size": 13}, "y": 1} | size
