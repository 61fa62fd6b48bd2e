"""A graph from the edges that were listed."""

from dataclasses import replace

import numpy as np

from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.nodes import Nodes
from maxcut_core.graphs.reading.building.laplacians import without_laplacian
from maxcut_core.graphs.reading.building.merging import MIRRORED, merged_graph
from maxcut_core.graphs.reading.building.numbering import in_order, own_nodes, with_vertices
from maxcut_core.graphs.reading.building.totals import find_totals
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.messages import Message, Options, Suggestion

AS_A_MODEL = (
    Suggestion("read it as a QUBO", {"problem": "qubo"}),
    Suggestion("read it as an Ising model", {"problem": "ising"}),
)


def plain_graph(
    contents: Contents, format: str, options: ReadOptions, name: str, could_be_model: bool
) -> Graph:
    """`format` is the name of the one that was read. Giving it says "take this as it stands"."""
    as_a_model = AS_A_MODEL if could_be_model and not options.problem else ()
    options.refuse(["maximize"], "a graph", *as_a_model)
    as_it_stands: Options = {"format": format}
    contents, laplacian_warnings = without_laplacian(contents, options.format, as_it_stands)
    contents, totals_warnings = _without_totals(contents)
    contents = in_order(contents)
    ends, labels = contents.ends, list(contents.labels)
    graph = merged_graph(contents.n, ends, contents.weights, name, labels or None, options)
    merges = [each for each in graph.warnings if each != MIRRORED or not contents.mirrored_is_usual]
    if (ends[:, 0] == ends[:, 1]).any():
        merges[0] = Message(merges[0], *as_a_model)  # which is the warning about loops
    if graph.m and not graph.weights.any():
        if not (options.format or options.columns or options.weight):
            choices = {**contents.if_weightless, "edges of weight 0": as_it_stands}
            raise Doubt("All weights would be 0, and so would every cut.", choices)
        merges.append("All weights are 0, and so is every cut.")
    warnings = (*laplacian_warnings, *totals_warnings, *merges)
    return replace(graph, warnings=warnings, custom_nodes=Nodes(own_nodes(contents)))


def _without_totals(contents: Contents) -> tuple[Contents, list[str]]:
    if not contents.is_table:
        return contents, []
    n, labels = contents.n, list(contents.labels)
    if not (totals := contents.totals or find_totals(n, contents.ends, contents.weights, labels)):
        return contents, []
    named = [f"“{labels[at][:30]}”" if labels else f"row and column {at + 1}" for at in totals]
    warnings = [f"Left out {each}, which holds the table's totals." for each in named]
    return with_vertices(contents, np.delete(np.arange(n), totals).tolist()), warnings
