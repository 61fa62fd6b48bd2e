"""The kite as lists and arrays, and what must never be added to a graph without a word."""

import numpy as np
import pytest

from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.reading import FROM_ZERO, KITE, NUMBERS, content, kite, matrix

PAIRS = [[u, v] for u, v, _ in KITE]
WEIGHTS = [weight for _, _, weight in KITE]
EDGE_INDEX = np.array(PAIRS + [pair[::-1] for pair in PAIRS]).T
LAPLACIAN = np.diag(matrix().sum(axis=1)) - matrix()

COULD_MATTER = {
    "offset": 3,
    "scale": 0.5,
    "fields": [1, -2, 3, 4],
    "gains": [9, 8, 7, 6, 5],
    "second_edges": [[0, 1], [1, 3]],
}
CANNOT_MATTER = {
    "title": "A kite",
    "seed": 7,
    "pos": [[0.5, 1], [1, 2], [2, 3], [0, 0]],
    "colors": [1, 2, 3, 4],
}


def assert_is_kite(graph, labels=FROM_ZERO):
    assert content(graph) == kite(labels)
    assert not graph.warnings


def assert_is_named(name, load):
    """In a warning, or in a question."""
    try:
        words = " ".join(load().warnings)
    except AmbiguousInput as question:
        words = str(question)
    assert name in words


def assert_reads_laplacian(load, format, labels=NUMBERS):
    """With a warning, whose suggestion is the `format` that takes the numbers as they stand."""
    graph = load()
    assert content(graph) == kite(labels)
    assert "Laplacian" in graph.warnings[0]
    assert [each.options for each in graph.warnings[0].suggestions] == [{"format": format}]
    assert load(format=format).total_weight == -graph.total_weight
    assert_is_kite(load(format="laplacian"), labels)


def offered(load):
    """Each reading's overrides, once it is seen that they give a graph of the size promised."""
    with pytest.raises(AmbiguousInput) as doubt:
        load()
    for reading in doubt.value.readings:
        graph = load(**reading.overrides)
        assert (graph.n, graph.m, graph.total_weight) == (
            reading.n,
            reading.m,
            reading.total_weight,
        )
    return [dict(reading.overrides) for reading in doubt.value.readings]
