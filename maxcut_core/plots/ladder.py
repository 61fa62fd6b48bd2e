"""From a coin flip up to the relaxation: what rounding lost, and what the relaxation overstated."""

from typing import NamedTuple

import plotly.graph_objects as go

from maxcut_core.analysis.ladder import Ladder
from maxcut_core.plots import style
from maxcut_core.plots.style import ALERT, FAINT, INK, MUTED, PAPER, SIDE_COLOURS, Spec, axis
from maxcut_core.text.formatting import bound, number

_DIGITS = 6


class _Rung(NamedTuple):
    name: str
    value: float
    marker: Spec
    is_bound: bool = False


def ladder_figure(ladder: Ladder, height: int = 420) -> go.Figure:
    """A row for each level that is known, lowest at the bottom."""
    rungs = _rungs(ladder)
    values = [rung.value for rung in rungs]
    low, high = style.padded_range(values, 0.03)
    # Room on the right for the values, which the figure writes beside their points.
    return style.figure(
        f"From a coin flip to the bound, on {style.plain(ladder.best.graph.name)}",
        [*_bands(ladder, len(rungs)), *(_point(rung, row) for row, rung in enumerate(rungs))],
        height,
        xaxis=axis("Cut", range=[low, high], showgrid=False, showline=True, nticks=5),
        yaxis=axis(
            range=[-0.6, len(rungs) - 0.4],
            tickvals=list(range(len(rungs))),
            ticktext=[rung.name for rung in rungs],
            ticklabelstandoff=8,
            fixedrange=True,
        ),
        annotations=[_value(rung, row) for row, rung in enumerate(rungs)],
        margin={"l": 8, "r": 24 + 9 * max(len(_text(rung)) for rung in rungs), "t": 70, "b": 8},
        legend={"orientation": "h", "x": 0, "y": 0, "xref": "container", "yref": "container"}
        | {"yanchor": "bottom", "itemclick": False, "itemdoubleclick": False},
        showlegend=True,
    )


def _rungs(ladder: Ladder) -> list[_Rung]:
    best, rounded = ladder.best, ladder.rounded
    rungs = [_Rung("Coin flip", ladder.coin_flip, {"symbol": "circle-open", "color": MUTED})]
    if rounded:
        own = style.method_marker(rounded.method)
        rungs += [_Rung("RR", rounded.rr_cut, style.method_marker("RR"))]
        if rounded.method != "RR":
            rungs += [_Rung(style.plain(rounded.method), rounded.cut, own)]
        rungs += [_Rung("With the walk", rounded.walked_cut, own | {"symbol": "arrow-right"})]
    if ladder.own_cut is not None:
        rungs += [_Rung("<b>Your cut</b>", ladder.own_cut, {"symbol": "diamond", "color": ALERT})]
        rungs.sort(key=lambda rung: rung.value)
    star = {"symbol": "star", "color": "#ffc933", "size": 20, "line": {"color": INK, "width": 1.2}}
    rungs += [_Rung("<b>Optimum</b>" if best.optimal else "<b>Best cut</b>", best.cut, star)]
    limit = {"symbol": "triangle-left", "color": INK}
    rungs += [_Rung("Tightest bound", best.upper_bound, limit, is_bound=True)]
    if rounded:
        name = "Relaxation" if rounded.certified else "Relaxation (estimate)"
        rungs += [_Rung(name, rounded.relaxation_bound, limit | {"color": MUTED}, is_bound=True)]
    return rungs


def _text(rung: _Rung) -> str:
    return (bound if rung.is_bound else number)(rung.value, _DIGITS)


def _point(rung: _Rung, row: int) -> Spec:
    marker = rung.marker | {"size": max(14, rung.marker.get("size", 0))}
    hover = f"{rung.name}: {_text(rung)}<extra></extra>"
    return style.points(
        [rung.value], [row], "", marker, hovertemplate=hover, showlegend=False, cliponaxis=False
    )


def _value(rung: _Rung, row: int) -> Spec:
    text = f"<b>{_text(rung)}</b>" if rung.name.startswith("<b>") else _text(rung)
    place = {"xref": "x domain", "xanchor": "left", "xshift": 10, "bgcolor": PAPER}
    return style.note(text, 1, row, **place) | {"font": {"color": INK, "size": 15}}


def _bands(ladder: Ladder, rows: int) -> list[Spec]:
    best = ladder.best
    spans = [
        ("Rounding lost", best.cut - ladder.lost, best.cut, SIDE_COLOURS[1]),
        ("Still open", best.cut, best.cut if best.optimal else best.upper_bound, FAINT),
        ("Overstated", best.upper_bound, best.upper_bound + ladder.overstated, SIDE_COLOURS[0]),
    ]
    return [
        style.line(
            [start, end, end, start],
            [-1, -1, rows, rows],
            name,
            colour,
            0,
            fill="toself",
            fillcolor=colour,
            opacity=0.3,
        )
        for name, start, end, colour in spans
        if end > start
    ]
