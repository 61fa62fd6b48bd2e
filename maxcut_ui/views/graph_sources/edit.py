"""A small graph's edges in a table. Every change is a new graph at once."""

from dataclasses import replace

import numpy as np
import pandas as pd
import streamlit as st

from maxcut_core import Graph, InputError
from maxcut_core.graphs.reading.building.merging import merged_graph
from maxcut_core.text.formatting import counted
from maxcut_ui.panels import graph_choice
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets.text import literal, refusal

MOST_EDGES = 1_000


def show(settings: Settings) -> None:
    graph = settings.graph
    if max(graph.m, graph.n) > MOST_EDGES:
        st.markdown(
            f"{literal(graph.name)} is too large for a table, which takes {MOST_EDGES:,} edges. "
            "Start from a small graph:"
        )
        with st.container(horizontal=True):
            for name in ("triangle", "petersen", "lesson", "karate"):
                st.button(name, on_click=graph_choice.select, args=(name,))
        return
    # The table's widget holds changes to `base`, so `base` must stay put while they are made.
    base, shown, kept_as = st.session_state.get("editing", (graph, None, None))
    if shown != graph.identity or f"edges_{base.identity}" not in st.session_state:
        base, kept_as = graph, kept_as if shown == graph.identity else None
    st.session_state["editing"] = base, graph.identity, kept_as
    listed = _frame(base)
    text, weight = st.column_config.TextColumn(), st.column_config.NumberColumn(default=1.0)
    edited = st.data_editor(
        listed,
        num_rows="dynamic",
        hide_index=True,
        height=388,
        column_config={"Source": text, "Target": text, "Weight": weight},
        key=f"edges_{base.identity}",
    )
    st.caption("Add an edge in the last row. To delete one, tick its row and press Delete.")
    if kept_as is None and edited.equals(listed):
        return
    try:
        result = graph_from_table(edited, base)
    except InputError as error:
        refusal(str(error))
        return
    if result.identity != graph.identity:
        st.session_state["editing"] = base, result.identity, graph_choice.adopt(result, kept_as)
        st.rerun()


def _frame(graph: Graph) -> pd.DataFrame:
    labels = np.array(graph.labels, dtype=object)
    ends = {"Source": labels[graph.u], "Target": labels[graph.v]}
    return pd.DataFrame(ends, dtype="string").assign(Weight=graph.weights)


def graph_from_table(table: pd.DataFrame, base: Graph) -> Graph:
    """Vertices keep `base`'s order, and those that it had alone are kept."""
    table = table.replace("", None)
    whole = table.dropna()
    named = dict.fromkeys(whole[["Source", "Target"]].to_numpy().ravel())
    kept = [
        label
        for label, degree in zip(base.labels, base.degrees, strict=True)
        if label in named or not degree
    ]
    places = {label: i for i, label in enumerate(dict.fromkeys([*kept, *named]))}
    ends = whole[["Source", "Target"]].map(places.get).to_numpy(dtype=np.int64)
    name = f"{base.name.removesuffix(' edited')} edited"
    graph = merged_graph(
        len(places), ends, whole["Weight"].to_numpy(dtype=float), name, list(places)
    )
    unfinished = len(table) - len(whole)
    notes = [f"Left out {counted(unfinished, 'unfinished row')}."] if unfinished else []
    return replace(graph, warnings=(*notes, *graph.warnings), origin="Edited in the table.")
