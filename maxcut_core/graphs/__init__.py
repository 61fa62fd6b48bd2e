"""Graphs: the type, the catalog, generators, readers and writers."""

from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.loading import load_graph

__all__ = ["Graph", "load_graph"]
