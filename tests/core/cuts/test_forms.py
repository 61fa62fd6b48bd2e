"""Which reading is taken, when the user is asked, and what is said about it."""

import itertools
import json

import dimod
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp

from maxcut_core import Graph, InputError, best_cut, check_cut, export, load_graph, solve
from maxcut_core.best.answer import answer_of
from maxcut_core.cuts import AmbiguousPartition, read_cut
from maxcut_core.graphs.nodes import SideNodes

UNSORTED = nx.Graph([(2, 10), (10, 0), (0, 7), (7, 2), (7, 10)])
MATRIX = nx.to_numpy_array(nx.path_graph(5))
BQM = dimod.BQM({"a": 1, "b": -2, "c": 4}, {("a", "b"): 8, ("b", "c"): -16}, 32, "SPIN")


def nodes_of(source, given, form=None):
    graph = load_graph(source)
    return set(graph.nodes_on(read_cut(graph, given, form).side))


def values_of(graph, given, form=None):
    values = graph.problem.values(read_cut(graph, given, form).side).tolist()
    return dict(zip(graph.nodes, values, strict=False))


@pytest.mark.parametrize(
    "spelt", [list, tuple, np.array, lambda bits: [bit == 1 for bit in bits], json.dumps]
)
def test_it_asks_just_when_the_orders_give_different_cuts(spelt):
    everyone, asked = set(UNSORTED), 0
    orders = {"sides": list(UNSORTED), "sorted": [0, 2, 7, 10], "reversed": [10, 7, 2, 0]}
    for bits in itertools.product([0, 1], repeat=4):
        meant = {form: set(itertools.compress(order, bits)) for form, order in orders.items()}
        for form in orders:
            assert nodes_of(UNSORTED, spelt(bits), form) == meant[form]
        if meant["sorted"] in (meant["sides"], everyone - meant["sides"]):
            assert nodes_of(UNSORTED, spelt(bits)) == meant["sides"]
            continue
        with pytest.raises(AmbiguousPartition, match='form="sides" or form="sorted" or form="rev'):
            nodes_of(UNSORTED, spelt(bits))
        asked += 1
    assert 0 < asked < 16


def test_the_order_is_said_whenever_it_mattered():
    graph, ordered = load_graph(UNSORTED), load_graph(nx.path_graph(4))
    own = np.array([True, False, False, False])
    assert "the graph's order (2, 10, 0, 7)" in read_cut(graph, own, "sides").reading
    assert read_cut(graph, own).reading == ""
    assert nodes_of(graph, own) == {2}
    assert nodes_of(graph, own, "sorted") == {0}
    assert "Qiskit writes bits (10, 7, 2, 0)" in read_cut(graph, "1000", "reversed").reading
    assert list(read_cut(ordered, "1000").forms) == ["sides", "reversed"]
    for given in (own, "0110", "0011", {2}, {0: 1, 1: 0, 2: 0, 3: 0}):
        assert read_cut(ordered, given).reading == ""


@pytest.mark.parametrize(
    "ascending",
    [["x2", "x10", "y1"], [-10, -2, 3], [-1.5, 0.25, 0.5], [(-2, 0), (-1, 0), (0, 0)]],
)
def test_sorting_goes_by_number(ascending):
    graph = nx.path_graph([ascending[1], ascending[2], ascending[0]])
    for place, bits in enumerate(["100", "010", "001"]):
        assert nodes_of(graph, bits, "sorted") == {ascending[place]}
        assert nodes_of(graph, bits[::-1], "reversed") == {ascending[place]}


@pytest.mark.parametrize("source", [MATRIX, sp.csr_array(MATRIX), MATRIX.tolist()])
def test_a_matrix_has_rows_from_0_and_labels_from_1(source):
    for given in ([1, 2, 4], {1, 2, 4}, np.array([1, 2, 4]), "1 2 4", b"[1, 2, 4]"):
        with pytest.raises(AmbiguousPartition, match=r'from 1.*from 0.*form="nodes"'):
            nodes_of(source, given)
        assert nodes_of(source, given, "nodes") == {1, 2, 4}
        assert nodes_of(source, given, "labels") == {0, 1, 3}
    assert nodes_of(source, ["1", "2", "4"]) == {0, 1, 3}
    assert nodes_of(source, SideNodes([1, 2, 4])) == {1, 2, 4}
    assert nodes_of(source, {row: row == 2 for row in range(5)}) == {2}
    assert nodes_of(source, ({0, 1, 3}, {2, 4})) == {2, 4}
    for given, rows, start in (([0, 2], {0, 2}, 0), ([2, 5], {1, 4}, 1)):
        assert nodes_of(source, given) == rows
        assert f"counted from {start}" in read_cut(load_graph(source), given).reading
    for given, form in (([0, 5], None), ([5], "nodes"), ([0], "labels"), ([True, False], None)):
        with pytest.raises(InputError, match=r"Not in the graph|2 sides"):
            nodes_of(source, given, form)


@pytest.mark.parametrize(
    "source",
    [
        UNSORTED,
        MATRIX,
        Graph.from_edges(4, [(0, 1), (1, 2), (2, 3)]),
        nx.grid_2d_graph(2, 3),
        nx.path_graph([frozenset({8, 0}), frozenset({1}), frozenset({2, 3})]),
        nx.path_graph([1, 0]),
        "petersen",
        BQM.binary,
        BQM,
        dimod.BQM({"a": -1, "b": -2, "c": 4}, {("a", "b"): -8}, 0, "SPIN"),
        dimod.BQM({"a": 1, "b": -2, "c": 4}, {("a", "b"): 8}, 0, "SPIN"),
    ],
    ids=lambda source: type(source).__name__,
)
def test_a_results_own_side_is_never_taken_for_another(source):
    best = best_cut(source, 60)
    for result in (best, solve(source, "RR", runs=1)):
        assert read_cut(best.graph, result.side).side.tolist() == result.side.tolist()
        for given in (result.side, result.side_labels, result.side_nodes):
            assert check_cut(source, given, known=best).cut == result.cut
        assert check_cut(source, [*result.side_nodes], form="nodes", known=best).cut == result.cut


def test_masked_sides_are_refused():
    graph = load_graph(MATRIX)
    for values in ([0, 1, 0, 1, 0], [False, True, False, True, False]):
        assert nodes_of(graph, np.ma.array(values, mask=False)) == {1, 3}
        masked = np.ma.array(values, mask=[0, 0, 1, 0, 0])
        with pytest.raises(InputError, match="masked at index 2"):
            read_cut(graph, masked)
        for given in (list(masked), [masked], dict(enumerate(masked))):
            with pytest.raises(InputError):
                read_cut(graph, given)


@pytest.mark.parametrize("vartype", ["SPIN", "BINARY"])
def test_every_assignment_has_dimods_energy(vartype):
    bqm = BQM.change_vartype(vartype, inplace=False)
    best = best_cut(bqm, 60)
    for sample, energy in dimod.ExactSolver().sample(bqm).data(["sample", "energy"]):
        row, ones = [sample[v] for v in "abc"], [v for v in "abc" if sample[v] == 1]
        side = read_cut(best.graph, sample).side
        as_cuts = [side, ~side, side.tolist(), dict(zip(best.graph.labels, ~side, strict=True))]
        as_cuts.append(best.graph.nodes_on(side == side[-1]))
        for given in (sample, row, np.array(row) == 1, ones, pd.Series(dict(sample)), *as_cuts):
            assert answer_of(check_cut(bqm, given, known=best)).objective == energy


def test_a_model_takes_its_own_answer_back(tmp_path):
    best = best_cut(BQM, 60)
    answer, lowest = answer_of(best), dimod.ExactSolver().sample(BQM).first
    (path := tmp_path / "values.csv").write_bytes(export(best))
    for given in (answer.assignment, answer.values, path, str(path), pd.read_csv(path)):
        assert values_of(best.graph, given) == lowest.sample
        assert answer_of(best_cut(BQM, 60, start=given)).objective == lowest.energy


def test_a_models_variables_have_orders_and_rows_too():
    graph = load_graph({("x10", "x2"): 1, ("x2", "x1"): 2}, problem="ising")
    assert values_of(graph, "100") == {"x10": 1, "x2": -1, "x1": -1}
    assert values_of(graph, "100", "sorted") == {"x10": -1, "x2": -1, "x1": 1}
    assert values_of(graph, "011", "reversed") == {"x10": -1, "x2": 1, "x1": 1}
    assert "Each 0 was taken for -1." in read_cut(graph, "100").reading
    matrix = load_graph(np.eye(4), problem="qubo")
    assert values_of(matrix, {3: 1, 2: 0, 1: 0, 0: 1}) == {0: 1, 1: 0, 2: 0, 3: 1}
    assert values_of(matrix, [2, 3], "nodes") == {0: 0, 1: 0, 2: 1, 3: 1}
    with pytest.raises(AmbiguousPartition):
        read_cut(matrix, [2, 3])


@pytest.mark.parametrize("text", ['{"a": 1, "a": 0, "b": 1, "c": 1}', "{'a': 1, 'b': 1, 'a': 0}"])
@pytest.mark.parametrize("source", [BQM, nx.path_graph("abc")], ids=["model", "graph"])
def test_a_repeated_key_is_refused(source, text):
    with pytest.raises(InputError, match="repeats “a”"):
        read_cut(load_graph(source), text)


@pytest.mark.parametrize(
    "text", ["var,x\ny,0\nx,1", "name,side\nx,1\ny,0", "node,group\nx,A\ny,B\nref,A", "ref x"]
)
def test_a_models_tables_under_other_titles(text):
    assert values_of(load_graph({("x", "y"): 1}, problem="ising"), text) == {"x": 1, "y": -1}


def test_a_string_is_a_path_or_else_text(tmp_path):
    assert nodes_of(UNSORTED, "2, 7") == nodes_of(UNSORTED, "[np.int64(2), 7]") == {2, 7}
    for missing in ("cut.txt", str(tmp_path / "cut"), tmp_path / "cut"):
        with pytest.raises(InputError, match="Cannot read"):
            nodes_of(UNSORTED, missing)
    with pytest.raises(InputError, match="Unknown form 'backwards'"):
        nodes_of(UNSORTED, "0110", "backwards")


def test_python_may_give_a_model_a_side_for_each_vertex_as_text():
    graph = load_graph({("a", "b"): 4, ("b", "b"): -1}, problem="qubo")
    cut = read_cut(graph, "101")
    assert graph.problem.values(cut.side).tolist() == [0, 1]
    assert "equivalent graph" in cut.reading
