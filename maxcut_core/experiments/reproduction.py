"""Summaries of a sweep as tables of text, for the page and for docs/reproduction.md."""

from collections.abc import Callable

import pandas as pd

from maxcut_core.experiments import paired, summary
from maxcut_core.experiments.claims import judge
from maxcut_core.experiments.summary import Estimate
from maxcut_core.experiments.table import with_stored_rows
from maxcut_core.rounding.built_in import SQUEEZE
from maxcut_core.rounding.registry import BASELINE, DEFAULT_METHOD
from maxcut_core.text.formatting import UNDEFINED, fixed, number, percent, proved_share

TextRows = list[dict[str, str]]


def with_margin(found: Estimate | None, describe: Callable[[float], str] = percent) -> str:
    if found is None:
        return UNDEFINED
    if found.margin is None:
        return describe(found.mean)
    return f"{describe(found.mean).removesuffix('%').rstrip()}\u00a0±\u00a0{describe(found.margin)}"


def mean_alpha(rows: pd.DataFrame, column: str = "alpha") -> str:
    found = summary.overall(rows, column)
    return proved_share(found.mean) if found and found.mean <= 0 else with_margin(found, _ratio)


def _ratio(value: float) -> str:
    return fixed(value, 4)


def method_summary(table: pd.DataFrame, polish: str = "none") -> TextRows:
    table = table[table["polish"].eq(polish)]
    lines = []
    for method in summary.methods_in(table):
        rows = summary.rows_of(table, method, polish)
        lines.append(
            {"Method": method, "Mean gain": with_margin(summary.overall(rows, "gain"))}
            | _record(rows, "rr_cut")
            | {
                "Mean α": mean_alpha(rows),
                "Of best known": with_margin(summary.overall(rows, "best_known_ratio"), _ratio),
            }
        )
    return lines


def equal_time_summary(table: pd.DataFrame, polish: str = "none") -> TextRows:
    table = table[table["polish"].eq(polish) & table["equal_time_rr_cut"].notna()]
    lines = []
    for method in summary.methods_in(table[table["method"].ne(BASELINE)]):
        rows = summary.rows_of(table, method, polish)
        hyperplanes = rows["equal_time_rr_runs"].dropna()
        lines.append(
            {
                "Method": method,
                "Gain, equal runs": with_margin(summary.overall(rows, "gain")),
                "Gain, equal time": with_margin(summary.overall(rows, "equal_time_gain")),
            }
            | _record(rows, "equal_time_rr_cut")
            | {"RR's hyperplanes": number(hyperplanes.median() // 1 if len(hyperplanes) else None)}
        )
    return lines


def annealing_summary(table: pd.DataFrame) -> TextRows:
    table = table[table["polish"].eq("anneal")].dropna(subset="best_known_ratio")
    lines = []
    for method in summary.methods_in(table):
        ratios = summary.rows_of(table, method, "anneal")["best_known_ratio"]
        lines.append(
            {
                "Method": method,
                "Mean gap to the best known cut": percent(1 - ratios.mean(), 3),
                "Largest gap": percent(1 - ratios.min()),
                "Best known cut reached": f"{(ratios >= 1).sum()} of {len(ratios)}",
            }
        )
    return lines


def paired_verdicts(table: pd.DataFrame, method: str) -> list[paired.Verdict]:
    """Against RR and K-MeansNM, with each polish that the method has."""
    found = []
    for polish in ("none", "walk"):
        if len(summary.rows_of(table, method, polish)):
            rivals = [(rival, polish) for rival in paired.RIVALS if rival != method]
            if (method, polish) == (SQUEEZE, "none"):  # it reads the edges, as the walk does
                rivals.append((DEFAULT_METHOD, "walk"))
            found += [paired.judge_pair(table, method, polish, *rival) for rival in rivals]
    return found


def verdict_summary(verdicts: list[paired.Verdict]) -> TextRows:
    return [
        {
            "Method": each.method,
            "Verdict": f"{each.outcome} {each.rival}",
            "Mean gain": percent(each.gain, signed=True),
            "95 % interval": each.interval,
        }
        | _counts(each.record)
        for each in verdicts
    ]


def _record(rows: pd.DataFrame, against: str) -> dict[str, str]:
    return _counts(summary.record(rows, against))


def _counts(record: summary.Record) -> dict[str, str]:
    return {name.title(): f"{count:,}" for name, count in record._asdict().items()}


def markdown_report(table: pd.DataFrame) -> str:
    """Users' own methods come first, as they are what such a sweep was made for."""
    papers, beside = table[table["in_paper"]], with_stored_rows(table)
    own = [v for name in summary.own_methods_in(table) for v in paired_verdicts(beside, name)]
    sections = {
        "Your own methods": verdict_summary(own),
        "Claims": judge(table),
        "The paper's graphs": method_summary(papers),
        "All graphs": method_summary(table),
        "All graphs, after the walk": method_summary(table, "walk"),
        "All graphs, at equal time": equal_time_summary(table),
        "All graphs, at equal time after the walk": equal_time_summary(table, "walk"),
        "Beyond the paper: Squeeze": verdict_summary(paired_verdicts(table, SQUEEZE)),
        "Beyond the paper: annealing": annealing_summary(table),
    }
    return "\n".join(f"## {title}\n\n{_markdown(rows)}" for title, rows in sections.items() if rows)


def _markdown(rows: TextRows) -> str:
    lines = [list(rows[0]), ["---"] * len(rows[0]), *(list(row.values()) for row in rows)]
    escaped = ([cell.replace("|", "\\|") for cell in cells] for cells in lines)
    return "".join(f"| {' | '.join(cells)} |\n" for cells in escaped)
