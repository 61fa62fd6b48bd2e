"""Each view of the Benchmark page: its sentence, its figure and its table."""

from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import pandas as pd
import plotly.graph_objects as go

from maxcut_core.experiments import summary
from maxcut_core.experiments.claims import judge
from maxcut_core.experiments.reproduction import (
    TextRows,
    equal_time_summary,
    method_summary,
    with_margin,
)
from maxcut_core.experiments.verdicts import FAILS, HOLDS, UNTESTED
from maxcut_core.plots import benchmark as plots
from maxcut_core.plots.scene import Scene
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.text.formatting import counted, fixed, percent
from maxcut_ui.widgets.text import literal


class View(NamedTuple):
    sentence: str
    scene: Scene | None = None
    rows: TextRows | None = None


def _view(sentence: str, figure: go.Figure, rows: TextRows) -> View:
    return View(sentence, Scene("Benchmark", [[figure]]), rows)


def _featured(table: pd.DataFrame, method: str, polish: str, column: str) -> pd.DataFrame | None:
    """The rows of the sidebar's method, or else of the first that has the measure."""
    for name in (method, *summary.methods_in(table)):
        rows = summary.rows_of(table, name, polish)
        if name != BASELINE and rows[column].notna().any():
            return rows
    return None


def _subject(rows: pd.DataFrame) -> str:
    return f"On {counted(rows['graph'].nunique(), 'graph')}, {literal(rows['method'].iloc[0])}"


def _lacking(what: str) -> View:
    return View(f"These results hold no {what}.")


def _gains(polish: str, table: pd.DataFrame, method: str) -> View:
    if (rows := _featured(table, method, polish, "gain")) is None:
        return _lacking(f"method beside RR with `--polish {polish}`")
    wins, ties, losses = summary.record(rows)
    sentence = (
        f"{_subject(rows)} gains **{with_margin(summary.overall(rows, 'gain'))}** over RR"
        f"{' after the walk' * (polish == 'walk')}: {counted(wins, 'win')}, "
        f"{counted(ties, 'tie')} and {counted(losses, 'loss', 'losses')} in "
        f"{counted(rows['seed'].nunique(), 'seed')}."
    )
    return _view(sentence, plots.gains_figure(table, polish), method_summary(table, polish))


def _alphas(table: pd.DataFrame, method: str) -> View:
    if (rows := _featured(table, method, "none", "alpha")) is None:
        return _lacking("α of a method beside RR with `--polish none`")
    ours, rrs = (
        with_margin(summary.overall(rows, c), partial(fixed, decimals=4))
        for c in ("alpha", "rr_alpha")
    )
    sentence = f"{_subject(rows)} reaches a mean α of **{ours}**; RR's is {rrs}."
    return _view(sentence, plots.alphas_figure(table), method_summary(table))


def _gap(rows: pd.DataFrame) -> float:
    return 1 - summary.per_graph(rows, "best_known_ratio")["mean"].mean()


def _best_known(table: pd.DataFrame, method: str) -> View:
    polish = next((p for p in ("walk", "none") if table["polish"].eq(p).any()), "anneal")
    if (rows := _featured(table, method, polish, "best_known_ratio")) is None:
        return _lacking("method beside RR on a graph with a best known cut")
    sentence = (
        f"{_subject(rows)}{' with the walk' * (polish == 'walk')} ends "
        f"**{percent(_gap(rows))} below** "
        "the best known cuts."
    )
    series = [(BASELINE, polish), (rows["method"].iloc[0], polish)]
    annealed = _featured(table, method, "anneal", "best_known_ratio")
    if annealed is not None and polish != "anneal":
        series.append((annealed["method"].iloc[0], "anneal"))
        sentence += f" Annealing, beyond the paper, leaves **{percent(_gap(annealed), 3)}**."
    return _view(sentence, plots.best_known_figure(table, series), method_summary(table, polish))


def _equal_time(table: pd.DataFrame, method: str) -> View:
    if (rows := _featured(table, method, "none", "equal_time_gain")) is None:
        return _lacking("times for RR: sweep with `--equal-time`")
    timed, plain = (with_margin(summary.overall(rows, c)) for c in ("equal_time_gain", "gain"))
    sentence = (
        f"{_subject(rows)} gains **{timed}** over RR given the same time, against {plain} with "
        "the same number of runs."
    )
    figure = plots.gains_figure(table, column="equal_time_gain")
    return _view(sentence, figure, equal_time_summary(table))


def claims(table: pd.DataFrame, method: str) -> View:
    rows = judge(table)
    counts = Counter(row["Verdict"].split(":")[0] for row in rows)
    holds, fails, untested = counts[HOLDS], counts[FAILS], counts[UNTESTED]
    sentence = (
        f"Of the paper's {len(rows)} statements, **{holds} hold**, "
        f"{len(rows) - holds - fails - untested} depend on the seed and **{fails} do not hold**."
    )
    return View(sentence + f" These results cannot test {untested}." * bool(untested), rows=rows)


VIEWS: dict[str, Callable[[pd.DataFrame, str], View]] = {
    "Gain": partial(_gains, "none"),
    "Alpha": _alphas,
    "Walk": partial(_gains, "walk"),
    "Best known": _best_known,
    "Equal time": _equal_time,
    "Claims": claims,
}
PAPER_FIGURES = {"Gain": 2, "Alpha": 3, "Walk": 4, "Best known": 5}
