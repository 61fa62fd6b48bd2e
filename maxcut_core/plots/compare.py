"""All methods on one graph: the paper's Figures 2 and 3, and what lies behind them."""

from collections.abc import Callable

import numpy as np
import plotly.graph_objects as go

from maxcut_core import measures
from maxcut_core.analysis.comparison import Comparison
from maxcut_core.analysis.equal_time import Race, seconds_by_run
from maxcut_core.best import BestCut
from maxcut_core.plots import style
from maxcut_core.plots.style import INK, MUTED, NUMBER, Spec, axis, line, points
from maxcut_core.rounding import METHODS
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.solution import Solution
from maxcut_core.text.formatting import UNDEFINED, bound, duration, number, percent, proved_share

POLISH_NAMES = {"none": "As rounded", "walk": "After the walk"}
_ROW_HEIGHT = 30
_AFTER = "After %{x:,.3~g} ms"


def is_off_scale(comparison: Comparison, solution: Solution) -> bool:
    """Whether a cut is so far below RR's that it would squash all others on a shared axis."""
    expected = comparison.expected_rr_cut
    floor = expected - (comparison.relaxation.upper_bound - expected) / 2
    return solution.cut < min(floor, comparison.solutions["none"][BASELINE].run_cuts.min())


def scale_figure(
    comparison: Comparison, polish: str = "none", found: BestCut | None = None
) -> go.Figure:
    """Every run's cut on one scale with RR's expectation, the best known cut and the bound."""
    solutions, relaxation = comparison.solutions[polish], comparison.relaxation
    expected = "RR's expected cut" + (" (this solver)" if relaxation.has_many_optima else "")
    marks = {expected: comparison.expected_rr_cut} | _reference_cuts(comparison, found)
    traces, notes, shown = [], [], list(marks.values())
    for row, solution in enumerate(solutions.values()):
        if is_off_scale(comparison, solution):
            notes.append(_margin_note(row, f"◀ {number(solution.cut)}, off the scale"))
            continue
        method, cuts = solution.method, solution.run_cuts
        shown += [solution.cut, max(float(cuts.min()), _lowest_shown(comparison))]
        rows = row + (np.arange(len(cuts)) * 0.618 % 1 - 0.5) * 0.5 * (len(cuts) > 1)
        dots = {"color": style.method_colour(method), "size": 5, "opacity": 0.45}
        hover = f"{method}, run %{{text}}<br>Cut %{{x:{NUMBER}}}<extra></extra>"
        numbers = np.arange(1, len(cuts) + 1).astype(str)
        traces.append(points(cuts, rows, method, dots, text=numbers, hovertemplate=hover))
        traces.append(_best_point(solution.cut, row, method))
        # A note, unlike a point's text, has a ground that hides the rules behind it.
        beside = {"xanchor": "left", "xshift": 8, "bgcolor": style.PAPER, "borderpad": 0}
        notes.append(style.note(number(solution.cut), solution.cut, row, INK, **beside))
    x_range = style.padded_range(shown)
    rules = [style.rule("x", at, INK if "bound" in name else MUTED) for name, at in marks.items()]
    return style.figure(
        f"Cuts on {style.plain(relaxation.graph.name)}, a dot per run",
        traces,
        _ROW_HEIGHT * len(solutions) + 135,
        xaxis=axis("Cut", range=x_range, showgrid=False, showline=True, ticks="outside"),
        yaxis=_method_axis(list(solutions)),
        shapes=rules,
        annotations=notes + _mark_labels(marks, x_range),
        showlegend=False,
        margin={"l": 8, "r": 12, "t": 110, "b": 8},
        meta={"top": 62},
    )


def _reference_cuts(comparison: Comparison, found: BestCut | None) -> dict[str, float]:
    relaxation = comparison.relaxation
    graph, marks = relaxation.graph, {}
    if found and found.optimal:
        marks["Optimum"] = found.cut
    elif comparison.optimum is not None:
        marks["Optimum"] = comparison.optimum
    elif graph.best_known is not None:
        marks["Best known"] = graph.best_known
    elif found:
        marks["Best found"] = found.cut
    name = "Upper bound" if relaxation.certified else "Estimated bound"
    return marks | {name: relaxation.upper_bound}


def gain_figure(comparison: Comparison) -> go.Figure:
    def in_percent(solution: Solution) -> float | None:
        gain = comparison.gain(solution)
        return None if gain is None else 100 * gain

    return _paired_figure(
        comparison,
        "Gain over RR",
        "Gain, equal polish (%)",
        in_percent,
        lambda value: percent(value / 100, signed=True),
        ("RR", 0),
    )


def alpha_figure(comparison: Comparison) -> go.Figure:
    guarantee = (f"GW's 0.878 is α = {measures.GW_ALPHA:.3f}", measures.GW_ALPHA)
    title = "Proved share of the optimum"
    return _paired_figure(
        comparison, title, "α", lambda s: s.alpha, proved_share, guarantee, least=0
    )


def best_by_runs_figure(comparison: Comparison, polish: str = "none") -> go.Figure:
    traces = []
    for solution in comparison.solutions[polish].values():
        if METHODS[solution.method].randomised:
            best = np.maximum.accumulate(np.maximum(solution.run_cuts, 0))
            traces.append(staircase(solution.method, np.arange(1, len(best) + 1), best, "Run %{x}"))
    return style.figure(
        "Best cut against number of runs",
        traces,
        390,
        xaxis=axis("Runs", rangemode="tozero"),
        yaxis=_best_cut_axis(traces),
    )


def best_by_time_figure(comparison: Comparison, race: Race, polish: str = "none") -> go.Figure:
    """`race` is RR with as much time as the slowest method."""
    traces = [staircase(BASELINE, 1000 * race.seconds, race.best, _AFTER)]
    for solution in comparison.solutions[polish].values():
        if solution.method != BASELINE and not is_off_scale(comparison, solution):
            best = np.maximum.accumulate(np.maximum(solution.run_cuts, 0))
            traces.append(staircase(solution.method, 1000 * seconds_by_run(solution), best, _AFTER))
    traces[0]["line"]["width"] = 4
    return style.figure(
        "Best cut against time",
        traces,
        400,
        xaxis=axis("Milliseconds after the relaxation", type="log", dtick="D2", tickformat=",~g"),
        yaxis=_best_cut_axis(traces),
        meta={"narrow": {"xaxis": axis("Milliseconds", type="log", dtick=1), "height": 480}},
    )


def _best_cut_axis(traces: list[Spec]) -> Spec:
    """Plotly's own range follows the legend, but overflows for the smallest floats."""
    cuts = np.concatenate([trace["y"] for trace in traces])
    fixed = {"range": style.padded_range(cuts)} if 0 < cuts.max() < 1e-280 else {}
    return axis("Best cut so far") | fixed


def staircase(method: str, x: np.ndarray, best: np.ndarray, x_hover: str) -> Spec:
    """A method's best cut so far, with its symbol at each new record and at the end."""
    corners = np.unique([0, *(np.flatnonzero(np.diff(best)) + 1), len(best) - 1])
    return line(
        x[corners],
        best[corners],
        method,
        style.method_colour(method),
        line={"shape": "hv"},
        mode="lines+markers",
        marker=style.method_marker(method, 8),
        hoverinfo=None,
        hovertemplate=f"{method}<br>{x_hover}: %{{y:{NUMBER}}}<extra></extra>",
    )


def time_figure(comparison: Comparison, polish: str = "none") -> go.Figure:
    solutions = comparison.solutions[polish]
    seconds = [solution.seconds for solution in solutions.values()]
    bars = {
        "type": "bar",
        "orientation": "h",
        "x": [1000 * each for each in seconds],
        "y": list(range(len(solutions))),
        "marker": {"color": [style.method_colour(method) for method in solutions]},
        "text": [duration(each) for each in seconds],
        "textposition": "outside",
        "hoverinfo": "skip",
    }
    return style.figure(
        f"Time, after {duration(comparison.relaxation.seconds)} for the relaxation",
        [bars],
        390,
        xaxis=axis("Milliseconds for all runs", range=[0, 1300 * max(seconds)]),
        yaxis=_method_axis(list(solutions)) | {"showgrid": False},
        showlegend=False,
    )


def _lowest_shown(comparison: Comparison) -> float:
    worst = float(comparison.solutions["none"][BASELINE].run_cuts.min())
    return worst - (comparison.relaxation.upper_bound - worst) / 2


def _paired_figure(
    comparison: Comparison,
    title: str,
    axis_title: str,
    measure: Callable[[Solution], float | None],
    describe: Callable[[float], str],
    reference: tuple[str, float],
    least: float = -np.inf,
) -> go.Figure:
    """A row per method: a filled symbol as rounded and an open one after the walk, or words."""
    traces, notes, shown, unplotted = [], [], [reference[1]], set()
    for row, (method, rounded) in enumerate(comparison.solutions["none"].items()):
        pair = [measure(comparison.solutions[polish][method]) for polish in POLISH_NAMES]
        if any(value is None or value <= least for value in pair) or is_off_scale(
            comparison, rounded
        ):
            before, after = (UNDEFINED if value is None else describe(value) for value in pair)
            notes.append(_margin_note(row, f"{before}; walked: {after}"))
            unplotted.add(method)
    for polish, name in POLISH_NAMES.items():
        suffix, offset = ("", -0.14) if polish == "none" else ("-open", 0.14)
        outline = {"width": 2 if suffix else 0}
        key = {"symbol": "circle" + suffix, "color": INK, "size": 10, "line": outline}
        traces.append(points([None], [None], name, key))
        for row, solution in enumerate(comparison.solutions[polish].values()):
            value = measure(solution)
            if value is None or solution.method in unplotted:
                continue
            shown.append(value)
            marker = key | {"color": style.method_colour(solution.method), "size": 11}
            hover = f"{solution.method}, {name.lower()}: {describe(value)}<extra></extra>"
            trace = points([value], [row + offset], solution.method, marker, hovertemplate=hover)
            traces.append(trace | {"showlegend": False})
    methods = list(comparison.solutions["none"])
    low, high = style.padded_range(shown, 0.08)
    anchor = "left" if reference[1] < (low + high) / 2 else "right"
    notes.append(style.note(reference[0], reference[1], -0.95, xanchor=anchor))
    return style.figure(
        title,
        traces,
        _ROW_HEIGHT * len(methods) + 110,
        xaxis=axis(axis_title, range=[low, high], showgrid=False, showline=True, ticks="outside"),
        yaxis=_method_axis(methods) | {"range": [len(methods) - 0.4, -1.3]},
        shapes=[style.rule("x", reference[1])],
        annotations=notes,
    )


def _method_axis(methods: list[str]) -> Spec:
    names = [style.plain(name) + _footnote_marks(name) for name in methods]
    rows: Spec = {"tickvals": list(range(len(names))), "ticktext": names}
    return axis(range=[len(names) - 0.4, -0.6], fixedrange=True, ticklabelstandoff=6, **rows)


def footnotes() -> dict[str, str]:
    """By the marks after the methods' names."""
    caveats = [method.caveat for method in METHODS.values() if method.caveat]
    return {"*": "Not one of the paper's nine methods."} | dict(zip("†‡§¶", caveats, strict=False))


def _footnote_marks(name: str) -> str:
    method = METHODS[name]
    own = [mark for mark, note in footnotes().items() if note == method.caveat]
    return "".join(own if method.in_paper else ["*", *own])


def _best_point(cut: float, row: int, method: str) -> Spec:
    marker = style.method_marker(method, 13, line={"color": style.PAPER, "width": 1})
    hover = f"{style.plain(method)}, best cut {number(cut)}<extra></extra>"
    return points([cut], [row], method, marker, hovertemplate=hover, cliponaxis=False)


def _margin_note(row: int, text: str) -> Spec:
    return style.note(text, 0, row, xref="x domain", xanchor="left", bgcolor=style.PAPER)


def _mark_labels(marks: dict[str, float], x_range: list[float]) -> list[Spec]:
    """Each label has its own line above the plot, since the marks can coincide."""
    labels = []
    for level, (name, at) in enumerate(marks.items()):
        rightwards = at < (x_range[0] + x_range[1]) / 2
        text = f"{name} <b>{(bound if 'bound' in name else number)(at)}</b>"
        stem = {"showarrow": True, "arrowhead": 0, "arrowwidth": 1.5, "arrowcolor": style.FAINT}
        place = {"ax": 0, "ay": -10 - 19 * level, "xanchor": "left" if rightwards else "right"}
        labels.append(
            style.note(text, at, 1, INK, bgcolor=style.PAPER, yref="y domain", **stem, **place)
        )
    return labels[::-1]  # a label then covers the stems that pass behind it
