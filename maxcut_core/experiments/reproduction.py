"""Summaries of a sweep as tables of text, for the page and for docs/reproduction.md."""

from collections.abc import Callable

import pandas as pd

from maxcut_core.experiments import summary
from maxcut_core.experiments.claims import judge
from maxcut_core.experiments.summary import Estimate
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.text.formatting import UNDEFINED, fixed, number, percent

TextRows = list[dict[str, str]]


def with_margin(found: Estimate | None, describe: Callable[[float], str] = percent) -> str:
    if found is None:
        return UNDEFINED
    if found.margin is None:
        return describe(found.mean)
    return f"{describe(found.mean).removesuffix('%').rstrip()}\u00a0±\u00a0{describe(found.margin)}"


def method_summary(table: pd.DataFrame, polish: str = "none") -> TextRows:
    table = table[table["polish"].eq(polish)]
    lines = []
    for method in summary.methods_in(table):
        rows = summary.rows_of(table, method, polish)
        lines.append(
            {"Method": method, "Mean gain": with_margin(summary.overall(rows, "gain"))}
            | _record(rows, "rr_cut")
            | {
                title: with_margin(summary.overall(rows, column), lambda value: fixed(value, 4))
                for title, column in (("Mean α", "alpha"), ("Of best known", "best_known_ratio"))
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


def _record(rows: pd.DataFrame, against: str) -> dict[str, str]:
    counts = summary.record(rows, against)._asdict()
    return {name.title(): f"{count:,}" for name, count in counts.items()}


def markdown_report(table: pd.DataFrame) -> str:
    papers = table[table["in_paper"]]
    sections = {
        "Claims": judge(table),
        "The paper's graphs": method_summary(papers),
        "All graphs": method_summary(table),
        "All graphs, after the walk": method_summary(table, "walk"),
        "All graphs, at equal time": equal_time_summary(table),
        "All graphs, at equal time after the walk": equal_time_summary(table, "walk"),
        "Beyond the paper: annealing": annealing_summary(table),
    }
    return "\n".join(f"## {title}\n\n{_markdown(rows)}" for title, rows in sections.items() if rows)


def _markdown(rows: TextRows) -> str:
    lines = [list(rows[0]), ["---"] * len(rows[0]), *(list(row.values()) for row in rows)]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)
