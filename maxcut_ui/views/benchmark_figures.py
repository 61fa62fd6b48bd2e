"""Each view of the Benchmark page: its sentence, its figures and its table."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import pandas as pd
import plotly.graph_objects as go

from maxcut_core.experiments import gap_split, paired, reproduction, summary
from maxcut_core.experiments.claims import judge
from maxcut_core.experiments.reproduction import TextRows, method_summary, with_margin
from maxcut_core.experiments.verdicts import FAILS, HOLDS, UNTESTED
from maxcut_core.plots import benchmark as plots
from maxcut_core.plots.benchmark_means import Mean, Measure, means_figure, notes_on
from maxcut_core.plots.scene import Scene
from maxcut_core.rounding.built_in import BUILT_IN, SQUEEZE
from maxcut_core.rounding.registry import BASELINE, DEFAULT_METHOD
from maxcut_core.text.formatting import counted, fixed, percent
from maxcut_ui.widgets.text import literal

_BY_GRAPH_AND_MEANS = (3, 2)  # their widths


@dataclass(frozen=True)
class View:
    """`footnotes` are for the marks in the scene; `remark` goes under the sentence."""

    sentence: str
    scene: Scene | None = None
    rows: TextRows = field(default_factory=list)
    footnotes: dict[str, str] = field(default_factory=dict)
    remark: str = ""


def _featured(table: pd.DataFrame, method: str, polish: str, column: str) -> pd.DataFrame | None:
    """The rows of the chosen method, or else of the first that has the measure."""
    for name in (method, *summary.methods_in(table)):
        rows = summary.rows_of(table, name, polish)
        if name != BASELINE and rows[column].notna().any():
            return rows
    return None


def _named(method: str) -> str:
    return method if method in BUILT_IN else literal(method)  # ours lead to the glossary


def _subject(rows: pd.DataFrame) -> str:
    return f"On {counted(rows['graph'].nunique(), 'graph')}, {_named(rows['method'].iloc[0])}"


def _lacking(what: str) -> View:
    return View(f"These results hold no {what}.")


def _beside_means(
    sentence: str,
    by_graph: go.Figure,
    table: pd.DataFrame,
    rows: pd.DataFrame,
    shown: tuple[str, Measure],
    lines: TextRows,
) -> View:
    """The featured `rows` graph by graph, beside every method's mean of the column `shown`."""
    (column, measure), method, polish = shown, rows["method"].iloc[0], rows["polish"].iloc[0]
    means = [
        Mean(name, found.mean, found.margin)
        for name in summary.methods_in(table)
        if (found := summary.overall(summary.rows_of(table, name, polish), column))
    ]
    if measure is plots.GAIN:
        reference, means = 0.0, [mean for mean in means if mean.method != BASELINE]
    else:
        reference = next((mean for mean in means if mean.method == BASELINE), means[0]).value
    title = f"Every method's mean{paired.POLISHED.get(polish, '')}"
    overview = means_figure(title, means, measure, reference, method)
    scene = Scene("Benchmark", [[by_graph], [overview]], _BY_GRAPH_AND_MEANS)
    notes = notes_on(mean.method for mean in means)
    remark = _remark(table, method, polish)
    if table[table["polish"].eq(polish)].groupby("method")["graph"].nunique().nunique() > 1:
        remark += " The methods cover different graphs, so compare them under Verdict."
    lines = sorted(lines, key=lambda line: line["Method"] in BUILT_IN)  # users' own come first
    return View(sentence, scene, lines, notes, remark.strip())


def _remark(table: pd.DataFrame, method: str, polish: str) -> str:
    """A user's method comes with its verdict, and Squeeze with its fair rival."""
    if method not in BUILT_IN:
        found = (paired.judge_pair(table, method, polish, rival, polish) for rival in paired.RIVALS)
        return "  \n".join(literal(str(verdict)) for verdict in found)
    if method != SQUEEZE:
        return ""
    verdict = paired.judge_pair(table, method, polish, DEFAULT_METHOD, "walk")
    ours, theirs = (
        summary.rows_of(table, *each) for each in ((method, polish), (DEFAULT_METHOD, "walk"))
    )
    seconds = ours.merge(theirs, on=["graph", "seed"])[["seconds_x", "seconds_y"]].dropna().sum()
    if verdict.gain is None or not seconds.all():
        return ""
    slower = seconds["seconds_x"] / seconds["seconds_y"]
    return (
        f"It reads the edges, as the walk does: it gains {percent(verdict.gain)} over "
        f"{verdict.rival}, and takes {slower:.1f} times as long."
    )


def _gains(polish: str, table: pd.DataFrame, method: str) -> View:
    if (rows := _featured(table, method, polish, "gain")) is None:
        return _lacking(f"method beside RR with `--polish {polish}`")
    wins, ties, losses = summary.record(rows)
    sentence = (
        f"{_subject(rows)} gains **{with_margin(summary.overall(rows, 'gain'))}** over RR"
        f"{' after the walk' if polish == 'walk' else ''}: {counted(wins, 'win')}, "
        f"{counted(ties, 'tie')} and {counted(losses, 'loss', 'losses')} in "
        f"{counted(rows['seed'].nunique(), 'seed')}."
    )
    figure, lines = plots.gains_figure(rows), method_summary(table, polish)
    return _beside_means(sentence, figure, table, rows, ("gain", plots.GAIN), lines)


def _alphas(table: pd.DataFrame, method: str) -> View:
    if (rows := _featured(table, method, "none", "alpha")) is None:
        return _lacking("α of a method beside RR with `--polish none`")
    ours, rrs = (reproduction.mean_alpha(rows, column) for column in ("alpha", "rr_alpha"))
    sentence = f"{_subject(rows)} reaches a mean α of **{ours}**; RR's is {rrs}."
    if rows["alpha"].mean() <= 0:
        sentence = (
            f"{_subject(rows)} has a mean α below 0, so **nothing is proved**; RR's is {rrs}."
        )
    shown = (
        "alpha",
        plots.ALPHA._replace(describe=lambda a: fixed(a, 4) if a > 0 else "none"),
    )
    return _beside_means(
        sentence, plots.alphas_figure(rows), table, rows, shown, method_summary(table)
    )


def _gap(rows: pd.DataFrame) -> float:
    return 1 - summary.per_graph(rows, "best_known_ratio")["mean"].mean()


def _best_known(table: pd.DataFrame, method: str) -> View:
    polish = next((p for p in ("walk", "none") if table["polish"].eq(p).any()), "anneal")
    if (rows := _featured(table, method, polish, "best_known_ratio")) is None:
        return _lacking("method beside RR on a graph with a best known cut")
    sentence = (
        f"{_subject(rows)}{paired.POLISHED[polish]} ends **{percent(_gap(rows))} below** the best "
        "known cuts."
    )
    series = [(BASELINE, polish), (rows["method"].iloc[0], polish)]
    annealed = _featured(table, method, "anneal", "best_known_ratio")
    if annealed is not None and polish != "anneal":
        series.append((annealed["method"].iloc[0], "anneal"))
        sentence += f" Annealing, beyond the paper, leaves **{percent(_gap(annealed), 3)}**."
    figure, shown = plots.best_known_figure(table, series), ("best_known_ratio", plots.RATIO)
    return _beside_means(sentence, figure, table, rows, shown, method_summary(table, polish))


def _equal_time(table: pd.DataFrame, method: str) -> View:
    column = "equal_time_gain"
    if (rows := _featured(table, method, "none", column)) is None:
        return _lacking("times for RR: sweep with `--equal-time`")
    timed, plain = (with_margin(summary.overall(rows, c)) for c in (column, "gain"))
    sentence = (
        f"{_subject(rows)} gains **{timed}** over RR given the same time, against {plain} with "
        "the same number of runs."
    )
    figure, lines = plots.gains_figure(rows, column), reproduction.equal_time_summary(table)
    return _beside_means(sentence, figure, table, rows, (column, plots.GAIN), lines)


def _split(table: pd.DataFrame, method: str) -> View:
    rows = summary.rows_of(table, method)
    if rows.empty and (other := _featured(table, method, "none", "cut")) is not None:
        rows, method = other, other["method"].iloc[0]
    if (parts := gap_split.split_gaps(rows, gap_split.stored_bounds())).empty:
        return _lacking("graph with a stored bound that is tighter than the relaxation's")
    lost, undecided, overstated = (percent(share, 1) for share in parts.mean())
    sentence = (
        f"On the {counted(len(parts), 'graph')} with a tighter proof, {_named(method)} loses "
        f"**{lost}** of the relaxation's bound in rounding, and **{overstated}** is overstated."
    )
    if parts["open"].any():
        sentence += f" Another {undecided} is open."
    return View(sentence, Scene("Benchmark", [[plots.split_figure(parts, method)]]))


def _verdict(table: pd.DataFrame, method: str) -> View:
    polish = next((p for p in ("none", "walk") if table["polish"].eq(p).any()), "anneal")
    if (rows := _featured(table, method, polish, "cut")) is None:
        return _lacking("method beside RR")
    method, names = rows["method"].iloc[0], summary.methods_in(table)
    figures, outcomes = [], []
    for rival in paired.RIVALS:
        found = {n: paired.judge_pair(table, n, polish, rival, polish) for n in names if n != rival}
        if means := [Mean(n, v.gain, v.margin) for n, v in found.items() if v.gain is not None]:
            title = f"Against {rival}{paired.POLISHED[polish]}"
            figures.append([means_figure(title, means, plots.GAIN, 0, method)])
        if method != rival:
            outcomes.append(f"**{found[method].outcome} {rival}**")
    return View(
        f"{_subject(rows)} {' and '.join(outcomes)}.",
        Scene("Benchmark", figures) if figures else None,
        reproduction.verdict_summary(reproduction.paired_verdicts(table, method)),
        notes_on(names),
    )


def _claims(table: pd.DataFrame, method: str) -> View:
    rows = judge(table)
    counts = Counter(row["Verdict"].split(":")[0] for row in rows)
    holds, fails, untested = counts[HOLDS], counts[FAILS], counts[UNTESTED]
    sentence = (
        f"Of the paper's {len(rows)} statements on its 64 graphs, **{holds} hold**, "
        f"{len(rows) - holds - fails - untested} depend on the seed and **{fails} do not hold**."
    )
    if untested:
        sentence += f" These results cannot test {untested}."
    return View(sentence, rows=rows)


VIEWS: dict[str, Callable[[pd.DataFrame, str], View]] = {
    "Gain": partial(_gains, "none"),
    "Alpha": _alphas,
    "Walk": partial(_gains, "walk"),
    "Best known": _best_known,
    "Equal time": _equal_time,
    "Verdict": _verdict,
    "Gap": _split,
    "Claims": _claims,
}
