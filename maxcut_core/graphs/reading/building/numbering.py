"""The order of the vertices, and the caller's own objects for them."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

import numpy as np

from maxcut_core.graphs.reading.contents import Contents


def in_order(contents: Contents) -> Contents:
    """With labels that are all numbers in their order, if the reader asked for that."""
    labels = contents.labels
    if not (contents.sort_numbered and labels):
        return contents
    if not all(label.isdecimal() and len(label) < 100 for label in labels):
        return contents
    return with_vertices(contents, sorted(range(len(labels)), key=lambda i: int(labels[i])))


def with_vertices(contents: Contents, kept: Sequence[int]) -> Contents:
    """Only these vertices, in this order, and the edges among them."""
    place = np.full(contents.n, -1)
    place[kept] = np.arange(len(kept))
    ends, weights, nodes = place[contents.ends], contents.weights, contents.nodes
    if len(kept) < contents.n:
        stays = (ends >= 0).all(axis=1)
        ends, weights = ends[stays], weights[stays]
    if nodes or not contents.labels:
        nodes = dict(enumerate(map(own_nodes(contents).__getitem__, kept)))
    labels = [contents.labels[vertex] for vertex in kept] if contents.labels else ()
    return replace(contents, ends=ends, weights=weights, n=len(kept), labels=labels, nodes=nodes)


def own_nodes(contents: Contents) -> Sequence[Hashable]:
    """An array's are its rows, from 0."""
    names: Sequence[Hashable] = contents.labels or range(contents.n)
    if not contents.nodes:
        return names
    return [contents.nodes.get(vertex, name) for vertex, name in enumerate(names)]
