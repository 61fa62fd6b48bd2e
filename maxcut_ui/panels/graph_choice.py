"""Which graph the pages show. An address can name or describe one, but is never a path."""

import streamlit as st

from maxcut_core import Graph, InputError
from maxcut_core.graphs import catalog, generators
from maxcut_core.graphs.quadratic.model import Model
from maxcut_core.runtime.configuration import limit
from maxcut_core.store import shares
from maxcut_core.text.formatting import counted, number
from maxcut_ui.compute import jobs
from maxcut_ui.panels import own_graphs
from maxcut_ui.widgets import controls

SHARED = "shared-"
_EQUIVALENT = "Solve speaks of the model. Other pages show its equivalent graph"
# The address holds the choice. Only this module writes it, and only before its widget is drawn.
_ADDRESS, _REQUEST, _LIST = "graph", "graph_request", "graph_list"


def select(name: str) -> None:
    """Show this graph: in this run if called from a callback, and otherwise from the next."""
    st.session_state[_REQUEST] = name


def adopt(graph: Graph, key: str) -> None:
    """Keep a visitor's graph for their browser alone, and `select` it."""
    own_graphs.keep(key, graph)
    select(key)


def public_source(name: str) -> str | None:
    """What `load_graph` would make this graph from, on any machine."""
    return name if catalog.find(name) or generators.is_description(name) else None


def choose() -> tuple[str, Graph]:
    if requested := st.session_state.pop(_REQUEST, None):
        st.session_state[_ADDRESS] = requested
    default = _default()
    with st.container(key="unseen"):
        name = controls.hidden(_ADDRESS, default)
    try:
        name, graph = _resolve(name)
    except InputError as error:
        controls.complain(f"{error} {default} is shown instead.")
        name, graph = default, from_catalog(default)
        select(default)  # so that the complaint is made once
    own = own_graphs.held() | ({} if name in catalog.entries() else {name: graph})
    labels = {key: f"{each.name} · {each.family} · {each.n:,}" for key, each in own.items()}
    for place, key in enumerate(labels, 1):  # the list tells options apart by their text
        if list(labels.values()).count(labels[key]) > 1:
            labels[key] += f" ({place})"
    labels |= {key: f"{key} · {e.family} · {e.n:,}" for key, e in catalog.entries().items()}
    # A bound list would put its descriptive labels in the address.
    st.session_state[_LIST] = name
    st.selectbox(
        "Graph",
        list(labels),
        format_func=labels.__getitem__,
        key=_LIST,
        on_change=lambda: select(st.session_state[_LIST]),
    )
    st.caption(f"{_EQUIVALENT}: {describe(graph)}" if graph.problem else describe(graph))
    return name, graph


def _default() -> str:
    """The graph of the paper's Figure 1, unless the operator's limits rule it out."""
    usual = catalog.gset()["G43"]
    fits = usual.n <= limit("MAXCUT_MAX_VERTICES") and usual.m <= limit("MAXCUT_MAX_EDGES")
    return usual.name if fits else "lesson"


def _resolve(name: str) -> tuple[str, Graph]:
    if entry := catalog.find(name):
        return entry.name, from_catalog(entry.name)
    if generators.is_description(name):
        return name, generated(name)
    if name.startswith(SHARED):
        identifier = name.removeprefix(SHARED)
        shares.check_exists(identifier)  # a removed graph may still be in memory
        return name, jobs.result(("graph", name), lambda progress: shares.load(identifier))
    if name in own_graphs.held():
        return name, own_graphs.held()[name]
    if own_graphs.is_private(name):
        raise InputError(
            "That graph is private to the browser that loaded it, or the server no longer holds "
            "it. Load it again, or have it shared."
        )
    raise InputError(f"There is no graph “{name[:40]}”.")


def from_catalog(name: str) -> Graph:
    return jobs.result(("graph", name), lambda progress: catalog.build(catalog.entries()[name]))


def generated(text: str) -> Graph:
    heavy = text.lower().lstrip().startswith(generators.RECIPE)
    heavy = heavy or jobs.is_heavy(*generators.parse(text).size)
    return jobs.result(("graph", text), lambda progress: generators.generate(text, progress), heavy)


def objective(model: Model) -> str:
    """The model's statement, with the signs that a console may lack."""
    return model.statement.replace("sum ", "Σ ").replace("-1", "−1").replace(" - ", " − ")


def describe(graph: Graph) -> str:
    vertices = counted(graph.n, "vertex", "vertices")
    return f"{vertices}, {counted(graph.m, 'edge')}, {weight_kind(graph)}."


def weight_kind(graph: Graph) -> str:
    low, high = graph.weights.min(initial=1e300), graph.weights.max(initial=-1e300)
    if not graph.m or low == high == 1:
        return "unit weights"
    if (abs(graph.weights) == 1).all() and high == 1:
        return "weights\u00a0±1"
    return f"weights {number(low, 3)} to {number(high, 3)}"
