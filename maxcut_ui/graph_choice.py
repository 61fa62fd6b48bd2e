"""Which graph the pages show. An address can name one, but never a path."""

import streamlit as st

from maxcut_core import Graph
from maxcut_core.formatting import number
from maxcut_core.graphs import catalog
from maxcut_ui import controls, jobs

DEFAULT_GRAPH = "G43"


def select(name: str) -> None:
    """For callbacks, which run before the sidebar is drawn."""
    st.session_state["graph"] = name


def choose() -> Graph:
    with st.container(key="address_only"):
        asked = controls.hidden("graph", DEFAULT_GRAPH)
    entry = catalog.find(asked)
    if entry is None:
        controls.complain(f"There is no graph “{asked[:40]}”, so {DEFAULT_GRAPH} is shown.")
        entry = catalog.entries()[DEFAULT_GRAPH]
    # A bound list would put its descriptive labels in the address.
    st.session_state["graph_list"] = entry.name
    st.selectbox(
        "Graph",
        list(catalog.entries()),
        format_func=_label,
        key="graph_list",
        on_change=lambda: select(st.session_state["graph_list"]),
    )
    graph = from_catalog(entry.name)
    st.caption(describe(graph))
    return graph


def from_catalog(name: str) -> Graph:
    return jobs.result(("graph", name), lambda progress: catalog.build(catalog.entries()[name]))


def describe(graph: Graph) -> str:
    return f"{graph.n:,} vertices, {graph.m:,} edges, {weight_kind(graph)}."


def weight_kind(graph: Graph) -> str:
    low, high = graph.weights.min(initial=1e300), graph.weights.max(initial=-1e300)
    if not graph.m or low == high == 1:
        return "unit weights"
    if (abs(graph.weights) == 1).all() and high == 1:
        return "weights\u00a0±1"
    return f"weights {number(low, 3)} to {number(high, 3)}"


def _label(name: str) -> str:
    entry = catalog.entries()[name]
    return f"{name} · {entry.family} · {entry.n:,}"
