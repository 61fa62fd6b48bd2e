"""The catalog as a table to pick from."""

import pandas as pd
import streamlit as st

from maxcut_core.graphs import catalog
from maxcut_ui.panels import graph_choice
from maxcut_ui.panels.sidebar import Settings


def show(settings: Settings) -> None:
    entries = list(catalog.entries().values())

    def picked() -> None:
        for row, _ in st.session_state["catalog"].selection.cells:
            if 0 <= row < len(entries):
                graph_choice.select(entries[row].name)

    rows = [(e.name, e.family, e.n, e.m, "±1" if e.signed else "1", e.best_known) for e in entries]
    titles = ["Graph", "Family", "Vertices", "Edges", "Weights", "Best known"]
    grouped = st.column_config.NumberColumn(format="%,d")
    st.dataframe(
        pd.DataFrame(rows, columns=titles),
        hide_index=True,
        height=493,
        column_config=dict.fromkeys(["Vertices", "Edges", "Best known"], grouped)
        | {"Weights": st.column_config.TextColumn(alignment="right")},
        key="catalog",
        on_select=picked,
        selection_mode="single-cell",
    )
    st.caption("Click a row to use its graph on every page, or a heading to sort.")
