"""A sweep over many graphs: the paper's Figures 2 to 5, with intervals over seeds."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd
import plotly.graph_objects as go

from maxcut_core import measures
from maxcut_core.experiments import summary
from maxcut_core.experiments.reproduction import with_margin
from maxcut_core.plots import style
from maxcut_core.plots.style import ALERT, INK, Spec, axis, line, points
from maxcut_core.rounding import METHODS
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.text.formatting import fixed, percent

MOST_PANELS = 12
_PANEL_HEIGHT = 196


class Measure(NamedTuple):
    title: str
    scale: float
    describe: Callable[[float], str]


_GAIN = Measure("Gain (%)", 100, percent)
_ALPHA = Measure("α", 1, partial(fixed, decimals=4))
_RATIO = Measure("Cut / best known cut", 1, partial(fixed, decimals=4))


class _Panel(NamedTuple):
    title: str
    traces: list[Spec]
    levels: list[tuple[float, str, str]]  # height, colour, dash


def gains_figure(table: pd.DataFrame, polish: str = "none", column: str = "gain") -> go.Figure:
    """Figures 2 and 4. With `column` "equal_time_gain", RR gets each method's time."""
    graphs, panels = summary.in_natural_order(table["graph"]), []
    for method, rows in _contenders(table, polish):
        if mean := summary.overall(rows, column):
            levels = [(0.0, INK, "solid"), (100 * mean.mean, ALERT, "dash")]
            dots = _dots(rows, column, graphs, method, _GAIN)
            panels.append(_Panel(f"{_title(method)} {with_margin(mean)}", [dots], levels))
    rival = "RR given the same time" if column != "gain" else "RR"
    title = f"Gain over {rival}{', both after the walk' * (polish == 'walk')}"
    return _panel_figure(title, panels, graphs, _GAIN, [_key("Mean", ALERT, "dash")])


def alphas_figure(table: pd.DataFrame) -> go.Figure:
    """Figure 3."""
    graphs, panels = summary.in_natural_order(table["graph"]), []
    grey = style.method_colour(BASELINE)
    for method, rows in _contenders(table, "none"):
        if (mean := summary.overall(rows, "alpha")) is None:
            continue
        traces = [_dots(rows, "alpha", graphs, method, _ALPHA)]
        levels = [(mean.mean, ALERT, "dash"), (measures.GW_ALPHA, INK, "solid")]
        title, rr_mean = f"{_title(method)} {fixed(mean.mean)}", summary.overall(rows, "rr_alpha")
        if rr_mean:
            traces.insert(0, _dots(rows, "rr_alpha", graphs, BASELINE, _ALPHA))
            traces[0]["marker"] |= {"size": 4, "opacity": 0.6}
            levels.append((rr_mean.mean, grey, "dot"))
            title += f", RR {fixed(rr_mean.mean)}"
        panels.append(_Panel(title, traces, levels))
    keys = [
        points([None], [None], "RR", style.method_marker(BASELINE, 6)),
        _key("Method's mean", ALERT, "dash"),
        _key("RR's mean", grey, "dot"),
        _key(f"Goemans–Williamson guarantee, {measures.GW_ALPHA:.4f}", INK, "solid"),
    ]
    return _panel_figure("Proved share of the optimum, α", panels, graphs, _ALPHA, keys)


def best_known_figure(table: pd.DataFrame, series: Sequence[tuple[str, str]]) -> go.Figure:
    """Figure 5, for each (method, polish) of `series`."""
    table = table.dropna(subset="best_known_ratio")
    graphs, traces = summary.in_natural_order(table["graph"]), []
    for method, polish in series:
        rows = summary.rows_of(table, method, polish)
        if mean := summary.overall(rows, "best_known_ratio"):
            dots = _dots(rows, "best_known_ratio", graphs, method, _RATIO)
            name = f"{style.plain(method)} {_POLISHED[polish]}: {fixed(mean.mean, 4)}"
            dots["marker"]["size"] = 9
            if polish == "anneal":
                dots["marker"] |= {"symbol": "star", "color": ALERT, "size": 10}
            traces.append(dots | {"name": name, "showlegend": True})
    tori = set(table["graph"][table["family"].eq("toroidal")])
    band = {"type": "rect", "yref": "y domain", "y0": 0, "y1": 1, "line": {"width": 0}}
    band |= {"fillcolor": style.GRID, "opacity": 0.6, "layer": "below"}
    bands = [band | {"x0": i - 0.5, "x1": i + 0.5} for i, g in enumerate(graphs) if g in tori]
    return style.figure(
        "Ratio to the best known cut (tori are shaded)",
        traces,
        440,
        xaxis=_graph_axis(graphs, 18) | {"title": axis("Graph")["title"]},
        yaxis=axis(_RATIO.title, tickformat=".2f"),
        shapes=[*bands, style.rule("y", 1, INK, "solid")],
        showlegend=True,
        meta={"narrow": {"xaxis": _graph_axis(graphs, 5), "height": 520}},
    )


_POLISHED = {"none": "as rounded", "walk": "with the walk", "anneal": "annealed (beyond the paper)"}


def _contenders(table: pd.DataFrame, polish: str) -> list[tuple[str, pd.DataFrame]]:
    names = [name for name in summary.methods_in(table) if name != BASELINE][:MOST_PANELS]
    return [(name, summary.rows_of(table, name, polish)) for name in names]


def _title(method: str) -> str:
    extension = method in METHODS and not METHODS[method].in_paper
    return f"<b>{style.plain(method)}{'*' * extension}</b>"


def _key(name: str, colour: str, dash: str) -> Spec:
    return line([None], [None], name, colour, 1.5, dash)


def _dots(rows: pd.DataFrame, column: str, graphs: list[str], method: str, shown: Measure) -> Spec:
    """A point per graph. Its `customdata` is "method|graph"."""
    found = summary.per_graph(rows, column)
    places = {name: place for place, name in enumerate(graphs)}
    hovers = [
        f"{style.plain(name)}, {style.plain(method)}<br>"
        + with_margin(summary.Estimate(mean, None if np.isnan(margin) else margin, 0), shown[2])
        for name, mean, margin in zip(found.index, found["mean"], found["margin"], strict=True)
    ]
    bars = {"array": (shown.scale * found["margin"].fillna(0)).tolist(), "width": 0}
    return points(
        [places[name] for name in found.index],
        (shown.scale * found["mean"]).tolist(),
        style.plain(method),
        style.method_marker(method, 6 if len(graphs) > 25 else 9),
        error_y=bars | {"color": style.method_colour(method), "thickness": 1},
        text=hovers,
        customdata=[f"{method}|{name}" for name in found.index],
        hovertemplate="%{text}<extra></extra>",
        showlegend=False,
    )


def _graph_axis(graphs: list[str], most_ticks: int) -> Spec:
    ticks = list(range(0, len(graphs), math.ceil(len(graphs) / most_ticks) or 1))
    labels = [style.plain(graphs[i][:12]) for i in ticks]
    limits = [-0.5 - len(graphs) / 80, len(graphs) * (1 + 1 / 80) - 0.5]
    return axis(
        tickvals=ticks, ticktext=labels, range=limits, showgrid=False, tickfont={"size": 13}
    )


def _extent(panels: Sequence[_Panel]) -> list[float]:
    heights = [level for panel in panels for level, _, _ in panel.levels]
    for trace in (trace for panel in panels for trace in panel.traces):
        y, margin = np.array(trace["y"]), np.array(trace["error_y"]["array"])
        heights += [*(y - margin), *(y + margin)]
    return style.padded_range(heights)


def _panel_figure(
    title: str, panels: list[_Panel], graphs: list[str], measure: Measure, keys: list[Spec]
) -> go.Figure:
    """Panels share a scale, but for those that would squash the others."""
    spans = [np.ptp(_extent([panel])) for panel in panels]
    apart = [span > 3 * sorted(spans)[(len(spans) - 1) // 2] for span in spans]
    sharing = [panel for panel, alone in zip(panels, apart, strict=True) if not alone]
    ranges = [_extent([p] if alone else sharing) for p, alone in zip(panels, apart, strict=True)]
    traces, shapes, titles = list(keys), [], []
    for place, panel in enumerate(panels):
        x, y = (f"{letter}{place + 1 if place else ''}" for letter in "xy")
        traces += [trace | {"xaxis": x, "yaxis": y} for trace in panel.traces]
        shapes += [
            style.rule("y", level, colour, dash, xref=f"{x} domain", yref=y)
            for level, colour, dash in panel.levels
        ]
        frame = {"xref": f"{x} domain", "yref": f"{y} domain"}
        text = panel.title + " (own scale)" * bool(apart[place])
        titles.append(style.note(text, 0, 1, INK, xanchor="left", yanchor="bottom", **frame))
    wide, narrow = (_grid(ranges, graphs, measure, columns) for columns in (3, 1))
    height = wide.pop("height")
    return style.figure(
        title,
        traces,
        height,
        shapes=shapes,
        annotations=titles,
        showlegend=True,
        meta={"narrow": narrow},
        **wide,
    )


def _grid(ranges: list[list[float]], graphs: list[str], measure: Measure, most: int) -> Spec:
    columns = max(1, min(most, len(ranges)))
    rows = max(1, math.ceil(len(ranges) / columns))
    each = _PANEL_HEIGHT if rows > 1 else 380
    layout: Spec = {"height": rows * each + 50}
    gutter, above, below = 0.05, 26 / each, 44 / each
    for place, limits in enumerate(ranges):
        row, column = divmod(place, columns)
        suffix, step = place + 1 if place else "", (1 + gutter) / columns
        across = [column * step, min(1, (column + 1) * step - gutter)]
        down = [1 - (row + 1 - below * (row < rows - 1)) / rows, 1 - (row + above) / rows]
        layout[f"xaxis{suffix}"] = _graph_axis(graphs, 6) | {
            "domain": across,
            "anchor": f"y{suffix}",
        }
        if row == rows - 1:
            layout[f"xaxis{suffix}"]["title"] = axis("Graph")["title"]
        layout[f"yaxis{suffix}"] = axis(
            "" if column else measure.title,
            range=limits,
            domain=down,
            anchor=f"x{suffix}",
            tickfont={"size": 13},
            nticks=6,
        )
    return layout
