"""Play's two dealings with the server: the graph that it is offered, and the one that it sends."""

import json
from dataclasses import replace
from typing import Any

import streamlit as st

from maxcut_core import Graph, InputError, load_graph
from maxcut_core.teaching.play import MOST_VERTICES, play_data
from maxcut_ui.compute import jobs
from maxcut_ui.panels import graph_choice, own_graphs, sidebar
from maxcut_ui.widgets import navigation

DESTINATIONS = ("solve", "trajectory", "compare", "vectors")
_NAME, _ORIGIN = "Drawing", "Drawn in Play."


def data() -> str:
    graph = sidebar.last_graph()
    key = ("play", graph and graph.identity)
    return jobs.result(key, lambda progress: json.dumps(play_data(graph)))


def take_to(page: str, sent: Any) -> None:
    """Keep the drawing, and give Play a link to follow: see `follow` in web/play/exits.js."""
    if page not in DESTINATIONS:
        raise InputError("A drawing opens in Solve, Trajectory, Compare or Vectors.")
    key = _chosen(drawn_graph(sent))
    with st.container(key="unseen_onward"):
        st.page_link(navigation.page(page), query_params={"graph": key})


def _chosen(graph: Graph) -> str:
    """A drawing that the visitor already has takes up no second place."""
    for key, held in own_graphs.held().items():
        if replace(graph, name=held.name).identity == held.identity:
            graph_choice.select(key)
            return key
    key = own_graphs.new_key()
    graph_choice.adopt(replace(graph, name=own_graphs.unused_name(_NAME)), key)
    return key


def drawn_graph(sent: Any) -> Graph:
    """From nodes and links, as in the file that Play saves. Text would be taken for a path."""
    parts = [sent.get(name) if isinstance(sent, dict) else None for name in ("nodes", "links")]
    nodes, links = parts
    if not (isinstance(nodes, list) and isinstance(links, list) and nodes):
        raise InputError("The drawing has no vertices.")
    if len(nodes) > MOST_VERTICES or len(links) > MOST_VERTICES**2:
        raise InputError(f"A drawing has at most {MOST_VERTICES} vertices.")
    graph = load_graph({"nodes": nodes, "links": links}, format="lists")
    return replace(graph, name=_NAME, origin=_ORIGIN, custom_nodes=None)
