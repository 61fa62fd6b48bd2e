"""The histogram of the vectors' heights over the hyperplane, moving with a run."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core.analysis.height_link import mean_heights
from maxcut_core.plots import bars, style
from maxcut_core.plots.scene import compact, frames_track, glide_track
from maxcut_core.plots.style import INK, SIDE_COLOURS, SIDE_NAMES, Spec, axis

# Squeeze ends in two bars of 50 %, beside which the start would be flat. So the axis ends at this
# multiple of the start's tallest bar, and a taller bar shows its value.
_MOST_GROWTH = 2.5
_UNSEEN = 0.5  # percent of the vectors, by which a bar may be cut short without a label


def heights_histogram(
    heights: np.ndarray,
    place: int,
    height: int,
    title: str = "Heights over the hyperplane",
    sides: np.ndarray | None = None,
    top: float | None = None,
) -> tuple[go.Figure, list[Spec]]:
    """The figure, for position `place` in its scene, and the tracks that move it.

    `heights` is steps × vertices, from −1 to 1. `sides` has the same shape and is true for side B,
    by default below the hyperplane. The first step stays in view as an outline. Histograms that
    share an axis get the largest `axis_top` as their `top`.
    """
    shares = _shares(heights, heights < 0 if sides is None else sides)
    totals, edges = shares.sum(axis=1), np.linspace(-1, 1, shares.shape[2] + 1)
    top = top or axis_top(heights)
    drawn = shares * (top / np.maximum(totals, top))[:, None]
    middles = compact((edges[1:] + edges[:-1]) / 2, 3)
    traces = [
        {"type": "bar", "x": middles, "name": name, "marker": {"color": colour}}
        | {"hoverinfo": "skip"}
        for name, colour in zip(SIDE_NAMES, SIDE_COLOURS, strict=True)
    ]
    traces += [bars.reading_trace(0, top), bars.words_trace(middles, 0.9 * top)]
    means = mean_heights(heights)
    readings = [
        [f"mean |height| {mean:.3f}" + (f", from {means[0]:.3f}" if step else "")]
        for step, mean in enumerate(means)
    ]
    tracks = [glide_track((place, side), y=drawn[:, side]) for side in (0, 1)]
    tracks.append(frames_track((place, 2), text=readings))
    if (totals > top + _UNSEEN).any():
        tracks.append(_overflow_track((place, 3), totals, top, middles))
    if len(heights) > 1:
        traces.append(bars.start_outline(edges, totals[0]))
    figure = style.figure(
        title,
        traces,
        height,
        xaxis=axis("Height", range=[-1.03, 1.03], dtick=0.5, showgrid=False, fixedrange=True),
        yaxis=bars.percent_axis("Vectors (%)", top),
        shapes=[style.rule("x", 0, INK, "dash", y1=1 / bars.HEADROOM, layer="above")],
        barmode="stack",
        bargap=0.08,
        showlegend=False,
    )
    return figure, tracks


def axis_top(heights: np.ndarray) -> float:
    """The tallest bar that is drawn in full, in percent."""
    totals = _shares(heights, heights < 0).sum(axis=1)
    return float(min(totals.max(), _MOST_GROWTH * totals[0].max())) or 1


def _shares(heights: np.ndarray, sides: np.ndarray) -> np.ndarray:
    """Steps × 2 sides × bins, in percent. The hyperplane lies between the two middle bins."""
    steps, count = heights.shape
    half = int(np.clip(np.sqrt(count) / 2.5, 5, 20))
    bins = np.clip(np.floor(heights * half).astype(np.intp) + half, 0, 2 * half - 1)
    cells = (2 * np.arange(steps)[:, None] + sides) * 2 * half + bins
    counts = np.bincount(cells.ravel(), minlength=steps * 4 * half)
    return 100 * counts.reshape(steps, 2, 2 * half) / max(count, 1)


def _overflow_track(
    trace: tuple[int, int], totals: np.ndarray, top: float, middles: list[float]
) -> Spec:
    """The value of the tallest bar on each side, where the axis is too short for it."""
    half, texts = len(middles) // 2, []
    for row in totals:
        words = [""] * len(middles)
        for at in (row[:half].argmax(), half + row[half:].argmax()):
            if row[at] > top + _UNSEEN:
                words[at] = f"\u2003{row[at]:.0f} %\u2003"  # wide spaces clear the bar
        texts.append(words)
    beside = ["middle right"] * half + ["middle left"] * half
    return frames_track(trace, text=texts, textposition=[beside])
