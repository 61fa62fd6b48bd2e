"""Which graph the pages show. An address can name or describe one, but is never a path."""

import secrets

import streamlit as st

from maxcut_core import Graph, InputError
from maxcut_core.graphs import catalog, generators
from maxcut_core.runtime.configuration import limit
from maxcut_core.store import shares
from maxcut_core.text.formatting import counted, number
from maxcut_ui.compute import jobs
from maxcut_ui.widgets import controls

MOST_PRIVATE = 8
SHARED = "shared-"
_PRIVATE = "private-"


def select(name: str) -> None:
    """For callbacks, which run before the sidebar is drawn."""
    st.session_state["graph"] = name
    st.session_state.pop("adopted", None)


def adopt(graph: Graph, name: str | None = None) -> str:
    """Keep a visitor's graph in their session alone, and show it from the next run on."""
    name, kept = name or _PRIVATE + secrets.token_hex(4), _private_graphs()
    kept.pop(name, None)
    kept[name] = graph
    for old in list(kept)[:-MOST_PRIVATE]:
        del kept[old]
    st.session_state["adopted"] = name
    return name


def is_private(name: str) -> bool:
    return name.startswith(_PRIVATE)


def public_source(name: str) -> str | None:
    """What `load_graph` would make this graph from, on any machine."""
    return name if catalog.find(name) or generators.is_description(name) else None


def choose() -> tuple[str, Graph]:
    if adopted := st.session_state.pop("adopted", None):
        select(adopted)
    default = _default()
    with st.container(key="unseen"):
        name = controls.hidden("graph", default)
    try:
        name, graph = _resolve(name)
    except InputError as error:
        controls.complain(f"{error} {default} is shown instead.")
        name, graph = default, from_catalog(default)
        st.session_state["adopted"] = default  # so that the complaint is made once
    own = _private_graphs() | ({} if name in catalog.entries() else {name: graph})
    labels = {key: f"{each.name} · {each.family} · {each.n:,}" for key, each in own.items()}
    for place, key in enumerate(labels, 1):  # the list tells options apart by their text
        labels[key] += f" ({place})" * (list(labels.values()).count(labels[key]) > 1)
    labels |= {key: f"{key} · {e.family} · {e.n:,}" for key, e in catalog.entries().items()}
    # A bound list would put its descriptive labels in the address.
    st.session_state["graph_list"] = name
    st.selectbox(
        "Graph",
        list(labels),
        format_func=labels.__getitem__,
        key="graph_list",
        on_change=lambda: select(st.session_state["graph_list"]),
    )
    st.caption(describe(graph))
    return name, graph


def _default() -> str:
    """The graph of the paper's Figure 1, unless the operator's limits rule it out."""
    usual = catalog.gset()["G43"]
    fits = usual.n <= limit("MAXCUT_MAX_VERTICES") and usual.m <= limit("MAXCUT_MAX_EDGES")
    return usual.name if fits else "lesson"


def _private_graphs() -> dict[str, Graph]:
    return st.session_state.setdefault("private_graphs", {})


def _resolve(name: str) -> tuple[str, Graph]:
    if entry := catalog.find(name):
        return entry.name, from_catalog(entry.name)
    if generators.is_description(name):
        return name, generated(name)
    if name.startswith(SHARED):
        identifier = name.removeprefix(SHARED)
        shares.check_exists(identifier)  # a removed graph may still be in memory
        return name, jobs.result(("graph", name), lambda progress: shares.load(identifier))
    if name in _private_graphs():
        return name, _private_graphs()[name]
    if is_private(name):
        raise InputError(
            "That graph was private to the tab that loaded it. Load it again, or share it."
        )
    raise InputError(f"There is no graph “{name[:40]}”.")


def from_catalog(name: str) -> Graph:
    return jobs.result(("graph", name), lambda progress: catalog.build(catalog.entries()[name]))


def generated(text: str) -> Graph:
    heavy = text.lower().lstrip().startswith(generators.RECIPE)
    heavy = heavy or jobs.is_heavy(*generators.parse(text).size)
    return jobs.result(("graph", text), lambda progress: generators.generate(text, progress), heavy)


def describe(graph: Graph) -> str:
    vertices = counted(graph.n, "vertex", "vertices")
    return f"{vertices}, {counted(graph.m, 'edge')}, {_weight_kind(graph)}."


def _weight_kind(graph: Graph) -> str:
    low, high = graph.weights.min(initial=1e300), graph.weights.max(initial=-1e300)
    if not graph.m or low == high == 1:
        return "unit weights"
    if (abs(graph.weights) == 1).all() and high == 1:
        return "weights\u00a0±1"
    return f"weights {number(low, 3)} to {number(high, 3)}"
