from functools import partial

import networkx as nx
import pandas as pd
import pytest

from maxcut_core import load_graph
from tests.support.reading import KITE, TOWNS
from tests.support.values import (
    LAPLACIAN,
    PAIRS,
    assert_is_kite,
    assert_is_named,
    assert_reads_laplacian,
    offered,
)

EDGES = pd.DataFrame(KITE, columns=["source", "target", "weight"])


@pytest.mark.parametrize("gain", [[1, 2, 3, 4, 5], [None, None, None, None, 2], list("12345")])
def test_another_column_of_numbers_is_named(gain):
    frame = EDGES.assign(gain=gain)
    assert_is_named("gain", partial(load_graph, frame))
    assert_is_kite(load_graph(frame, weight="weight"))


def test_the_frames_own_attributes_are_named():
    frame = EDGES.copy()
    frame.attrs["offset"] = 3
    assert_is_named("offset", partial(load_graph, frame))


def test_drawing_and_bookkeeping_pass_quietly():
    frame = EDGES.assign(color="red", id=range(5), width=2)
    assert_is_kite(load_graph(frame))
    assert_is_kite(load_graph(frame, format="frame"))


def test_a_laplacian():
    frame = pd.DataFrame(LAPLACIAN, TOWNS, TOWNS)
    assert_reads_laplacian(partial(load_graph, frame), "frame", TOWNS)


@pytest.mark.parametrize("more", [[], [(0, 1)]])
def test_a_multigraphs_keys_are_asked_about(more):
    frame = pd.DataFrame(list(nx.MultiGraph([*map(tuple, PAIRS), *more]).edges))
    assert offered(partial(load_graph, frame))[0] == {"columns": "1,2"}
