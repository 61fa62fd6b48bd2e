"""One method over many graphs: the paper's Figures 2 to 5, with intervals over seeds."""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np
import pandas as pd
import plotly.graph_objects as go

from maxcut_core import measures
from maxcut_core.experiments import summary
from maxcut_core.experiments.gap_split import PARTS
from maxcut_core.experiments.reproduction import with_margin
from maxcut_core.plots import style
from maxcut_core.plots.benchmark_means import HEIGHT, Measure, band
from maxcut_core.plots.style import INK, MUTED, Spec, axis, line, points
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.text.formatting import fixed, percent

GAIN = Measure("Gain (%)", 100, percent)
ALPHA = Measure("α", 1, partial(fixed, decimals=4))
RATIO = Measure("Cut / best known cut", 1, partial(fixed, decimals=4))

_POLISHED = {"none": "", "walk": " with the walk", "anneal": " annealed"}
_PART_NAMES = ("Rounding lost", "Open", "Overstated")


def gains_figure(rows: pd.DataFrame, column: str = "gain") -> go.Figure:
    """Figures 2 and 4, for one method's rows. With "equal_time_gain", RR gets its time."""
    method, graphs = rows["method"].iloc[0], summary.in_natural_order(rows["graph"])
    traces = [_dots(rows, column, graphs, method, GAIN), *_mean_line(rows, column, graphs, GAIN)]
    rival = "RR" if column == "gain" else "RR given the same time"
    polish = ", both with the walk" if rows["polish"].iloc[0] == "walk" else ""
    title = f"{style.plain(method)} against {rival}{polish}"
    return _by_graph(title, traces, graphs, GAIN, [style.rule("y", 0, INK, "solid")])


def alphas_figure(rows: pd.DataFrame) -> go.Figure:
    """Figure 3, for one method's rows."""
    method, graphs = rows["method"].iloc[0], summary.in_natural_order(rows["graph"])
    traces = [
        _dots(rows, "rr_alpha", graphs, BASELINE, ALPHA, size=6),
        _dots(rows, "alpha", graphs, method, ALPHA),
        *_mean_line(rows, "alpha", graphs, ALPHA),
        _level(measures.GW_ALPHA, graphs, "Goemans–Williamson guarantee", INK, "solid"),
    ]
    return _by_graph("Proved share of the optimum, α", traces, graphs, ALPHA)


def best_known_figure(table: pd.DataFrame, series: Sequence[tuple[str, str]]) -> go.Figure:
    """Figure 5, for each (method, polish) of `series`."""
    table = table.dropna(subset="best_known_ratio")
    graphs, traces = summary.in_natural_order(table["graph"]), []
    for method, polish in series:
        rows = summary.rows_of(table, method, polish)
        dots = _dots(rows, "best_known_ratio", graphs, method, RATIO)
        if polish == "anneal":
            dots["marker"] |= {"symbol": "star-open", "color": INK}
        traces.append(dots | {"name": style.plain(method) + _POLISHED.get(polish, "")})
    tori = set(table["graph"][table["family"].eq("toroidal")])
    shapes = [band("x", place) for place, name in enumerate(graphs) if name in tori]
    shapes.append(style.rule("y", 1, INK, "solid"))
    return _by_graph("Ratio to the best known cut (tori are shaded)", traces, graphs, RATIO, shapes)


def split_figure(parts: pd.DataFrame, method: str) -> go.Figure:
    """Bars for the result of `gap_split.split_gaps`."""
    graphs = summary.in_natural_order(parts.index)
    traces: list[Spec] = [
        {
            "type": "bar",
            "name": name,
            "x": list(range(len(graphs))),
            "y": (100 * parts[part][graphs]).tolist(),
            "marker": {"color": colour},
            "hovertext": [f"{graph}<br>{name}: {percent(parts[part][graph])}" for graph in graphs],
            "customdata": [f"{method}|{graph}" for graph in graphs],
            "hovertemplate": "%{hovertext}<extra></extra>",
        }
        for part, name, colour in zip(PARTS, _PART_NAMES, style.GAP_COLOURS, strict=True)
    ]
    title = f"From the cut of {style.plain(method)} up to the relaxation's bound"
    share = Measure("Share of the bound (%)", 100, percent)
    return _by_graph(title, traces, graphs, share, most_ticks=24, barmode="stack")


def _by_graph(
    title: str,
    traces: list[Spec],
    graphs: list[str],
    measure: Measure,
    shapes: Sequence[Spec] = (),
    most_ticks: int = 12,
    **layout: str,
) -> go.Figure:
    return style.figure(
        title,
        traces,
        HEIGHT,
        xaxis=_graph_axis(graphs, most_ticks),
        yaxis=axis(measure.title),
        shapes=list(shapes),
        showlegend=True,
        meta={"narrow": {"xaxis": _graph_axis(graphs, 5)}},
        **layout,
    )


def _level(height: float, graphs: list[str], name: str, colour: str, dash: str) -> Spec:
    return line([-1, len(graphs)], [height, height], name, colour, 1.5, dash)


def _mean_line(rows: pd.DataFrame, column: str, graphs: list[str], shown: Measure) -> list[Spec]:
    mean = summary.overall(rows, column)
    return [_level(shown.scale * mean.mean, graphs, "Its mean", MUTED, "dash")] if mean else []


def _dots(
    rows: pd.DataFrame, column: str, graphs: list[str], method: str, shown: Measure, size: int = 8
) -> Spec:
    """A point per graph. Its `customdata` is "method|graph"."""
    found = summary.per_graph(rows, column)
    places = {name: place for place, name in enumerate(graphs)}
    hovers = [
        f"{style.plain(name)}, {style.plain(method)}<br>"
        + with_margin(
            summary.Estimate(mean, None if np.isnan(margin) else margin, 0), shown.describe
        )
        for name, mean, margin in zip(found.index, found["mean"], found["margin"], strict=True)
    ]
    bars = {"array": (shown.scale * found["margin"].fillna(0)).tolist(), "width": 0}
    return points(
        [places[name] for name in found.index],
        (shown.scale * found["mean"]).tolist(),
        style.plain(method),
        style.method_marker(method, size),
        error_y=bars | {"color": style.method_colour(method), "thickness": 1},
        text=hovers,
        customdata=[f"{method}|{name}" for name in found.index],
        hovertemplate="%{text}<extra></extra>",
    )


def _graph_axis(graphs: list[str], most_ticks: int) -> Spec:
    ticks = list(range(0, len(graphs), math.ceil(len(graphs) / most_ticks) or 1))
    labels = [style.plain(graphs[i][:12]) for i in ticks]
    limits = [-0.5 - len(graphs) / 150, len(graphs) * (1 + 1 / 150) - 0.5]
    return axis("Graph", tickvals=ticks, ticktext=labels, range=limits, showgrid=False)
