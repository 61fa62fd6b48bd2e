"""From a coin flip up to the relaxation: what rounding lost, and what the relaxation overstated."""

import math
from typing import NamedTuple

import plotly.graph_objects as go

from maxcut_core.analysis.ladder import Ladder
from maxcut_core.best.answer import answer_of
from maxcut_core.graphs.quadratic.problem import Problem
from maxcut_core.plots import style
from maxcut_core.plots.style import ALERT, INK, MUTED, PAPER, Spec, axis
from maxcut_core.text.formatting import bound, number

_DIGITS = 6
_LOST, _OPEN, _OVERSTATED = style.GAP_COLOURS


class _Rung(NamedTuple):
    name: str
    value: float
    marker: Spec
    is_bound: bool = False
    is_lower: bool = False  # a bound on a model that is minimised


def ladder_figure(ladder: Ladder, height: int = 420) -> go.Figure:
    """A row for each level that is known, worst at the bottom. A model's are objectives."""
    rungs, bands, title = _rungs(ladder), _bands(ladder), "Cut"
    low, high = _scale(ladder, rungs)
    off_scale = [row for row, rung in enumerate(rungs) if rung.value < low]
    if problem := ladder.best.graph.problem:
        at, rungs = problem.objective_at, [_as_objective(rung, ladder, problem) for rung in rungs]
        low, high = at(low), at(high)  # so that better is still to the right
        bands = {name: (at(start), at(end), colour) for name, (start, end, colour) in bands.items()}
        title = f"Objective ({'higher' if problem.model.maximize else 'lower'} is better)"
    value_width = 24 + 9 * max(len(_text(rung)) for rung in rungs)
    return style.figure(
        f"From a coin flip to the bound, on {style.plain(ladder.best.graph.name)}",
        [_point(rung, row) for row, rung in enumerate(rungs)],
        height,
        xaxis=axis(title, range=[low, high], showgrid=False, showline=True, nticks=5),
        yaxis=axis(
            range=[-0.6, len(rungs) - 0.4],
            tickvals=list(range(len(rungs))),
            ticktext=[rung.name for rung in rungs],
            ticklabelstandoff=8,
            fixedrange=True,
        ),
        shapes=[_band_shape(*band) for band in bands.values()],
        annotations=[
            *(_value(rung, row) for row, rung in enumerate(rungs)),
            *map(_off_scale, off_scale),
            _key(bands, value_width),
        ],
        margin={"l": 8, "r": value_width, "t": 70, "b": 8},
        meta={"top": 28},
        showlegend=False,
    )


def _scale(ladder: Ladder, rungs: list[_Rung]) -> list[float]:
    """A rung far below RR's cut would squash the others, and is left off the scale."""
    values = [rung.value for rung in rungs]
    floor = ladder.rounded.rr_cut if ladder.rounded else min(values)
    floor -= (max(values) - floor) or math.inf
    return style.padded_range([value for value in values if value >= floor], 0.08)


def _rungs(ladder: Ladder) -> list[_Rung]:
    best, rounded = ladder.best, ladder.rounded
    rungs = [_Rung("Coin flip", ladder.coin_flip, {"symbol": "circle-open", "color": MUTED})]
    if rounded:
        own = style.method_marker(rounded.method)
        rungs += [_Rung("RR", rounded.rr_cut, style.method_marker("RR"))]
        if rounded.method != "RR":
            rungs += [_Rung(style.plain(rounded.method), rounded.cut, own)]
        rungs += [_Rung("With the walk", rounded.walked_cut, own | {"symbol": "triangle-right"})]
    if ladder.own_cut is not None:
        yours = "<b>Yours</b>" if best.graph.problem else "<b>Your cut</b>"
        rungs += [_Rung(yours, ladder.own_cut, {"symbol": "diamond", "color": ALERT})]
        rungs.sort(key=lambda rung: rung.value)
    star = {"symbol": "star", "color": "#ffc933", "size": 20, "line": {"color": INK, "width": 1.2}}
    found = "<b>Best found</b>" if best.graph.problem else "<b>Best cut</b>"
    rungs += [
        _Rung("<b>Optimum</b>" if (answer_of(best) or best).optimal else found, best.cut, star)
    ]
    limit = {"symbol": "triangle-left", "color": INK}
    rungs += [_Rung("Tightest bound", best.upper_bound, limit, is_bound=True)]
    if rounded:
        name = "Relaxation" if rounded.certified else "Relaxation (estimate)"
        rungs += [_Rung(name, rounded.relaxation_bound, limit | {"color": MUTED}, is_bound=True)]
    return rungs


def _as_objective(rung: _Rung, ladder: Ladder, problem: Problem) -> _Rung:
    value = (problem.bound_at if rung.is_bound else problem.objective_at)(rung.value)
    if answer := answer_of(ladder.best):  # the headline's own figures, to the last digit
        if rung.is_bound and rung.value == ladder.best.upper_bound:
            value = answer.bound
        elif not rung.is_bound and rung.value == ladder.best.cut:
            value = answer.objective
    return rung._replace(value=value, is_lower=not problem.model.maximize)


def _text(rung: _Rung) -> str:
    if rung.is_bound:
        return bound(rung.value, _DIGITS, lower=rung.is_lower)
    return number(rung.value, _DIGITS)


def _point(rung: _Rung, row: int) -> Spec:
    marker = rung.marker | {"size": max(14, rung.marker.get("size", 0))}
    hover = f"{rung.name}: {_text(rung)}<extra></extra>"
    return style.points([rung.value], [row], "", marker, hovertemplate=hover)


def _value(rung: _Rung, row: int) -> Spec:
    text = f"<b>{_text(rung)}</b>" if rung.name.startswith("<b>") else _text(rung)
    place: Spec = {"xref": "x domain", "xanchor": "left", "xshift": 10, "bgcolor": PAPER}
    return style.note(text, 1, row, **place) | {"font": {"color": INK, "size": 15}}


def _off_scale(row: int) -> Spec:
    return style.note("◀ off the scale", 0, row, xref="x domain", xanchor="left", bgcolor=PAPER)


def _bands(ladder: Ladder) -> dict[str, tuple[float, float, str]]:
    cut, ceiling = ladder.best.cut, ladder.best.upper_bound
    bands = {
        "Rounding lost": (cut - ladder.lost, cut, _LOST),
        "Open": (cut, cut if ladder.best.optimal else ceiling, _OPEN),
        "Overstated": (ceiling, ceiling + ladder.overstated, _OVERSTATED),
    }
    return {name: band for name, band in bands.items() if band[1] > band[0]}


def _band_shape(start: float, end: float, colour: str) -> Spec:
    look = {"fillcolor": colour, "opacity": 0.35, "line": {"width": 0}, "layer": "below"}
    return {"type": "rect", "x0": start, "x1": end, "yref": "y domain", "y0": 0, "y1": 1} | look


def _key(bands: dict[str, tuple[float, float, str]], shift: int) -> Spec:
    """In one line, which Plotly's legend would not keep to over so narrow a plot."""
    entries = [f'<span style="color:{band[2]}">■</span> {name}' for name, band in bands.items()]
    place = {"xref": "paper", "yref": "paper", "xanchor": "right", "yanchor": "bottom"}
    return style.note("   ".join(entries), 1, 1, INK, xshift=shift - 12, **place)
