"""Tables of measures, with undefined figures named as such."""

from collections.abc import Callable
from typing import Any

import pandas as pd
import streamlit as st

from maxcut_core.experiments.verdicts import FAILS, HOLDS
from maxcut_core.text.formatting import duration, fixed, number, percent, proved_share
from maxcut_ui.widgets.text import literal

_MEASURES: dict[str, tuple[str, Callable[[Any], str]]] = {
    "cut": ("Best cut", number),
    "gain": ("Gain", percent),
    "alpha": ("α, the proved share", proved_share),
    "bound_ratio": ("Ratio to bound", fixed),
    "mean_run_cut": ("Mean of runs", number),
    "g_in": ("g in", number),
    "g_cut": ("g cut", number),
    "seconds": ("Time", duration),
}


def show(rows: list[dict[str, str]], left_aligned: int = 1) -> None:
    """Text cells, which a data frame never reads as Markdown. Figures align to the right."""
    frame = pd.DataFrame(rows)
    right = st.column_config.TextColumn(alignment="right")
    figures = dict.fromkeys(frame.columns[left_aligned:], right)
    st.dataframe(frame, hide_index=True, height="content", column_config=figures)


def show_measures(rows: list[dict[str, Any]]) -> None:
    show(
        [
            {"Method": row["method"]}
            | {title: text(row[field]) for field, (title, text) in _MEASURES.items()}
            for row in rows
        ]
    )


def show_claims(rows: list[dict[str, str]]) -> None:
    """As Markdown, in which long cells wrap."""
    lines = [list(rows[0]), ["---"] * len(rows[0])]
    for *cells, verdict in (row.values() for row in rows):
        colour = {HOLDS: "green", FAILS: "red"}.get(verdict, "gray")
        lines.append([*map(literal, cells), f":{colour}[**{literal(verdict)}**]"])
    st.container(key="claims").markdown("\n".join(f"| {' | '.join(line)} |" for line in lines))
