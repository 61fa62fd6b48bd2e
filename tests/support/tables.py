"""A graph with six vertices for the formats that are rows of cells, and checks on reading it."""

import networkx as nx
import numpy as np
import pytest

from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.reading import content, read

PRISM = [
    *((0, 2, 4), (0, 1, 3), (1, 2, 8)),
    *((3, 4, 6), (3, 5, 2), (4, 5, 7)),
    *((0, 3, 5), (1, 4, 9), (2, 5, 1)),
]
FROM_ONE, FROM_ZERO = list("123456"), list("012345")
RIVERS = ["Elbe", "Oder", "Main", "Saar", "Isar", "Lech"]
WEIGHTS = nx.to_numpy_array(nx.Graph([(u, v, {"weight": w}) for u, v, w in PRISM]), range(6))
LAPLACIAN = np.diag(WEIGHTS.sum(axis=1)) - WEIGHTS


def prism(labels=FROM_ONE, weighted=True):
    edges = {frozenset({labels[u], labels[v]}): w if weighted else 1 for u, v, w in PRISM}
    return set(labels), edges


def edge_lines(template="{u} {v} {w}", labels=FROM_ONE):
    rows = (
        template.format(i=i, u=labels[u], v=labels[v], w=w) for i, (u, v, w) in enumerate(PRISM)
    )
    return "\n".join(rows) + "\n"


def matrix_lines(matrix=WEIGHTS, above=None, beside=None, separator=","):
    rows = [[f"{entry:g}" for entry in row] for row in matrix]
    if beside:
        rows = [[label, *row] for label, row in zip(beside, rows, strict=True)]
    return "".join(separator.join(row) + "\n" for row in ([above] if above else []) + rows)


def quietly(data, **options):
    """The content of a file that is read without a warning."""
    graph = read(data, **options)
    assert not graph.warnings
    return content(graph)


def warning(data, **options):
    (only,) = read(data, **options).warnings
    return only


def asked(data, **options):
    """The question, and the overrides of each reading that is offered."""
    with pytest.raises(AmbiguousInput) as raised:
        read(data, **options)
    return raised.value.question, [each.overrides for each in raised.value.readings]
