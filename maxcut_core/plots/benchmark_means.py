"""All methods of a sweep in one figure: a mean and its 95 % interval for each."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

import plotly.graph_objects as go

from maxcut_core.plots import style
from maxcut_core.plots.compare import footnotes
from maxcut_core.plots.style import GRID, INK, MUTED, PAPER, Spec, axis
from maxcut_core.rounding.built_in import BUILT_IN

HEIGHT = 400
MOST_METHODS = 20
_LEAST_ROW_HEIGHT, _VALUES_WIDTH, _LONGEST_NAME = 24, 78, 16
# A mean is left off the scale when it lies this many times farther below the reference than the
# best lies above it, or than a hundredth.
_OFF_SCALE, _LEAST_LEAD = 3, 0.01


class Measure(NamedTuple):
    title: str
    scale: float
    describe: Callable[[float], str]


class Mean(NamedTuple):
    method: str
    value: float
    margin: float | None


def means_figure(
    title: str, means: list[Mean], measure: Measure, reference: float, featured: str
) -> go.Figure:
    """Best first, with a line at `reference`. A point's `customdata` is "|method"."""
    ranked = sorted(means, key=lambda mean: -mean.value)
    ranked = [m for place, m in enumerate(ranked) if place < MOST_METHODS or m.method == featured]
    lead = max([_LEAST_LEAD, *(mean.value - reference for mean in ranked)])
    shown = [mean for mean in ranked if mean.value > reference - _OFF_SCALE * lead] or ranked
    ends = [mean.value + sign * (mean.margin or 0) for mean in shown for sign in (-1, 1)]
    limits = style.padded_range([measure.scale * end for end in (reference, *ends)], 0.1)
    traces, notes, shapes = [], [], [style.rule("x", measure.scale * reference, INK, "solid")]
    for row, mean in enumerate(ranked):
        traces.append(_point(mean, row, measure))
        if mean not in shown:  # an arrow at the edge, which can still be clicked
            traces[-1] |= {"x": [limits[0]], "error_x": {"visible": False}, "cliponaxis": False}
            traces[-1]["marker"]["symbol"] = "arrow-left"
            behind = GRID if mean.method == featured else PAPER
            notes.append(
                style.note("far off", limits[0], row, xanchor="left", xshift=12, bgcolor=behind)
            )
        place = {"xref": "paper", "xanchor": "right", "xshift": _VALUES_WIDTH}
        colour = INK if mean.method == featured else MUTED
        notes.append(style.note(measure.describe(mean.value), 1, row, colour, **place))
        if mean.method == featured:
            shapes.insert(0, band("y", row))
    names = [_label(mean.method, mean.method == featured) for mean in ranked]
    rows: Spec = {"tickvals": list(range(len(names))), "ticktext": names, "ticklabelstandoff": 6}
    return style.figure(
        title,
        traces,
        max(HEIGHT, _LEAST_ROW_HEIGHT * len(ranked)),
        xaxis=axis(measure.title, range=limits, nticks=5, fixedrange=True),
        yaxis=axis(range=[len(names) - 0.5, -0.5], fixedrange=True, showgrid=False, **rows),
        margin={"l": 8, "r": _VALUES_WIDTH + 4, "t": 70, "b": 8},
        shapes=shapes,
        annotations=notes,
        showlegend=False,
    )


def band(direction: str, at: int) -> Spec:
    """Shades one row or column."""
    other = "y" if direction == "x" else "x"
    ends = {f"{direction}0": at - 0.5, f"{direction}1": at + 0.5, f"{other}0": 0, f"{other}1": 1}
    look = {"fillcolor": GRID, "opacity": 0.6, "layer": "below", "line": {"width": 0}}
    return {"type": "rect", f"{other}ref": f"{other} domain"} | ends | look


def notes_on(methods: Iterable[str]) -> dict[str, str]:
    """The footnotes that these methods' names refer to, by their marks."""
    known = [BUILT_IN.get(name) for name in methods]
    caveats = {method.caveat for method in known if method}
    beyond = not all(method and method.in_paper for method in known)
    return {
        mark: note
        for mark, note in footnotes().items()
        if note in caveats or (mark == "*" and beyond)
    }


def _label(method: str, bold: bool) -> str:
    short = method if len(method) <= _LONGEST_NAME else method[: _LONGEST_NAME - 1] + "…"
    label = style.plain(short) + "".join(notes_on([method]))
    return f"<b>{label}</b>" if bold else label


def _point(mean: Mean, row: int, measure: Measure) -> Spec:
    margin = f" ± {measure.describe(mean.margin)}" if mean.margin is not None else ""
    bar = {"array": [measure.scale * (mean.margin or 0)], "width": 0, "thickness": 2}
    return style.points(
        [measure.scale * mean.value],
        [row],
        style.plain(mean.method),
        style.method_marker(mean.method, 11),
        error_x=bar | {"color": style.method_colour(mean.method)},
        text=[f"{style.plain(mean.method)}: {measure.describe(mean.value)}{margin}"],
        customdata=[f"|{mean.method}"],
        hovertemplate="%{text}<extra></extra>",
    )
