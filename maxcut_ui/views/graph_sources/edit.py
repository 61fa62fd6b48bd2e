"""A small graph's edges in a table. Changes go at once to a copy, and never to the original."""

import secrets
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
import streamlit as st

from maxcut_core import Graph, InputError
from maxcut_core.graphs.reading.building.merging import merged_graph
from maxcut_core.graphs.reading.collecting.vertices import composed, lookalikes
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.text.formatting import counted
from maxcut_ui.panels import graph_choice, own_graphs
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets.text import literal, refusal

MOST_EDGES = 1_000
_ORIGIN = "Edited in the table."


@dataclass
class _Editing:
    """The table's widget holds changes to `base`, which must stay put while they are made.

    `shown` is the graph that the table stands for, and `table` its cells.
    """

    base: Graph
    shown: str
    table: pd.DataFrame
    widget: str = field(default_factory=lambda: f"edges_{secrets.token_hex(4)}")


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
    editing = st.session_state.get("editing")
    if not (editing and editing.shown == graph.identity and editing.widget in st.session_state):
        editing = st.session_state["editing"] = _Editing(graph, graph.identity, _frame(graph))
    text = st.column_config.TextColumn()
    weight = st.column_config.TextColumn(default="1", alignment="right")  # so that 2,5 arrives
    table = st.data_editor(
        _frame(editing.base),
        num_rows="dynamic",
        hide_index=True,
        height=388,
        column_config={"Source": text, "Target": text, "Weight": weight},
        key=editing.widget,
    )
    message = st.container()
    st.caption(
        "Add an edge in the last row. To delete one, tick its row and press Delete. "
        + literal(own_graphs.terms())
    )
    if table.equals(editing.table):
        return
    try:
        edited = graph_from_table(table, editing.base)
    except InputError as error:
        with message:
            refusal(error.message)
        return
    editing.shown, editing.table = _adopted(edited, settings).identity, table
    st.rerun()


def _adopted(edited: Graph, settings: Settings) -> Graph:
    """A copy is changed in place. Any other graph gets a copy, unless it has this very one."""
    if own_graphs.is_private(settings.graph_name) and settings.graph.origin == _ORIGIN:
        key, name = settings.graph_name, settings.graph.name
    else:
        key, name = own_graphs.new_key(), own_graphs.unused_name(edited.name)
        for its_key, copy in own_graphs.held().items():
            same = replace(edited, name=copy.name).identity == copy.identity
            if same and copy.name.startswith(edited.name):
                key, name = its_key, copy.name
    graph = replace(edited, name=name)
    graph_choice.adopt(graph, key)
    return graph


def _frame(graph: Graph) -> pd.DataFrame:
    labels = np.array(graph.labels, dtype=object)
    weights = [repr(weight).removesuffix(".0") for weight in graph.weights.tolist()]
    columns = {"Source": labels[graph.u], "Target": labels[graph.v], "Weight": weights}
    return pd.DataFrame(columns, dtype="string")


def graph_from_table(table: pd.DataFrame, base: Graph) -> Graph:
    """Vertices keep `base`'s order, and those that it had alone are kept."""
    known = {composed(label): label for label in base.labels} | {x: x for x in base.labels}

    def label(cell: str) -> str:
        tidy = composed(cell.strip())
        return known.get(cell) or known.get(tidy, tidy)

    pairs, weights = [], []
    for row, (source, target, weight) in enumerate(table.fillna("").to_numpy(), 1):
        if label(source) and label(target) and weight.strip():
            pairs.append((label(source), label(target)))
            weights.append(_weight(weight.strip(), row))
    named = dict.fromkeys(end for pair in pairs for end in pair)
    degrees = zip(base.labels, base.degrees, strict=True)
    kept = [vertex for vertex, degree in degrees if vertex in named or not degree]
    labels = list(dict.fromkeys([*kept, *named]))
    places = {vertex: place for place, vertex in enumerate(labels)}
    ends = np.array([(places[u], places[v]) for u, v in pairs], dtype=np.int64).reshape(-1, 2)
    name = f"{base.name.removesuffix(' edited')} edited"
    graph = merged_graph(len(labels), ends, np.array(weights), name, labels)
    unfinished = len(table) - len(pairs)
    notes = [f"Left out {counted(unfinished, 'unfinished row')}."] if unfinished else []
    return replace(graph, warnings=(*notes, *lookalikes(labels), *graph.warnings), origin=_ORIGIN)


def _weight(cell: str, row: int) -> float:
    """Each on its own, as a typed 2,5 stands among the table's decimal points."""
    weights = Weights(None, "Row")
    weights.add_texts([cell], [row])
    try:
        return float(weights.values()[0])
    except Doubt as doubt:
        raise InputError(f"{doubt} Type one of the two.") from None
