import json

import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse as sp

from maxcut_core import InputError, load_graph
from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.models import COUPLINGS, FIELDS, SQUARE, TERMS, UPPER, VECTOR, assert_model
from tests.support.reading import read, written

TRIPLES = [[i, j, value] for (i, j), value in COUPLINGS.items()]
PAIRS, VALUES = list(map(list, COUPLINGS)), list(COUPLINGS.values())
ARRAYS = [
    {"J": UPPER, "h": VECTOR},
    {"couplings": UPPER, "fields": VECTOR, "n": 4, "title": "mine"},
    {"Q": SQUARE},
    {"M": SQUARE},
    {"quadratic": TRIPLES, "linear": VECTOR},
    {"J": [[i + 1, j + 1, value] for i, j, value in TRIPLES], "h": VECTOR},
    {"edges": PAIRS, "weights": VALUES, "local_fields": VECTOR},
    {"edges": PAIRS, "J": VALUES, "h": list(map(list, FIELDS.items()))},
    {"row": [i for i, _ in PAIRS], "col": [j for _, j in PAIRS], "data": VALUES, "h": VECTOR},
]
DICTIONARIES = [
    {"h": FIELDS, "J": {str(pair): value for pair, value in COUPLINGS.items()}},
    {"h": VECTOR, "J": {f"{i},{j}": value for (i, j), value in COUPLINGS.items()}},
    {"h": FIELDS, "J": UPPER},
    {"linear": FIELDS, "quadratic": {0: {1: -3, 3: 1.5}, 1: {2: 4}, 2: {3: -2}}},
    {"h": FIELDS, "J": [[pair, value] for pair, value in zip(PAIRS, VALUES, strict=True)]},
    {"h": VECTOR, "couplings": [{"i": i, "j": j, "value": value} for i, j, value in TRIPLES]},
    {"terms": [{"ids": sorted(set(pair)), "c": value} for pair, value in TERMS.items()]},
    {
        "nodes": [{"id": i, "h": field, "x": 0.5} for i, field in FIELDS.items()],
        "links": [{"source": i, "target": j, "weight": value} for i, j, value in TRIPLES],
    },
    {"model": {"h": VECTOR, "J": UPPER}},
    {"variables": list("abcd"), "J": UPPER, "h": dict(zip("dcba", VECTOR[::-1], strict=True))},
    {f"{i} {j}": value for (i, j), value in TERMS.items()},
]


def as_python(parts):
    return "\n".join(f"{name} = {value!r}" for name, value in parts.items())


def as_npz(parts):
    return written(np.savez, ..., **parts)


def as_mat(parts):
    return written(scipy.io.savemat, ..., parts)


WRITERS = [json.dumps, as_python, as_npz, as_mat]


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize("parts", ARRAYS, ids=range(len(ARRAYS)))
@pytest.mark.parametrize("kind", ["qubo", "ising"])
def test_parts_count_under_their_usual_names(write, parts, kind):
    graph = read(write(parts | {"constant": 7, "scale": 2}), problem=kind)
    assert_model(graph, kind, offset=7, scale=2)


@pytest.mark.parametrize("parts", DICTIONARIES, ids=range(len(DICTIONARIES)))
def test_dictionaries_in_json_and_in_python(parts):
    parts = parts | {"offset": 7}
    assert_model(read(json.dumps(parts), problem="ising"), "ising", offset=7)
    assert_model(load_graph(parts, problem="ising"), "ising", offset=7)


@pytest.mark.parametrize(
    "given",
    [
        (FIELDS, COUPLINGS),
        (np.array(VECTOR), sp.csr_array(UPPER), 0),
        {"h": pd.Series(FIELDS), "J": pd.DataFrame(UPPER)},
        {(i,): field for i, field in FIELDS.items()} | COUPLINGS | {(): 0},
        [*TRIPLES, *FIELDS.items()],
        pd.DataFrame([(q, i, j) for (i, j), q in TERMS.items()], columns=["bias", "i", "j"]),
    ],
    ids=range(6),
)
def test_the_callers_own_values(given):
    assert_model(load_graph(given, problem="ising"), "ising")


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize(
    "extra", [{"extra": VECTOR}, {"K": UPPER}, {"c": 3}, {"shift": 3}, {"linear": VECTOR}]
)
def test_what_is_not_used_is_named(write, extra):
    graph = read(write({"J": UPPER, "h": VECTOR} | extra), problem="ising")
    assert_model(graph, "ising", warnings=1)
    assert f"“{next(iter(extra))}”" in graph.warnings[0]


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize("sense", [{"sense": "max"}, {"maximize": True}, {"minimize": False}])
def test_a_stated_sense_is_used(write, sense):
    assert read(write({"Q": SQUARE} | sense), problem="qubo").problem.model.maximize


def test_a_symmetric_j_counts_as_written_and_says_so():
    graph = read(as_npz({"J": np.add(UPPER, np.transpose(UPPER)), "h": VECTOR}), problem="ising")
    assert_model(graph, "ising", counting=2)
    assert "each coupling counts twice" in graph.origin


def test_one_number_is_a_field_on_every_spin():
    graph = read(as_python({"J": COUPLINGS, "h": 0.5}), problem="ising")
    assert_model(graph, "ising", fields=dict.fromkeys(FIELDS, 0.5))


@pytest.mark.parametrize("kind", ["qubo", "ising"])
def test_of_both_forms_the_one_that_is_asked_for_is_read(kind):
    parts = {"Q": SQUARE, "J": UPPER, "h": VECTOR, "qubo_offset": 1, "ising_offset": 2}
    assert_model(read(as_npz(parts), problem=kind), kind, 1 + (kind == "ising"), warnings=1)


@pytest.mark.parametrize("write", WRITERS)
def test_a_triangles_couplings_beside_its_fields_are_no_matrix(write):
    graph = read(write({"J": [(0, 1, 2), (1, 2, 3), (0, 2, 5)], "h": [1, 0, 0]}), problem="ising")
    assert graph.problem.model.objective(np.array([1, -1, 1])) == 1 - 2 - 3 + 5


def test_doubts_are_asked_about():
    with pytest.raises(AmbiguousInput, match="Several arrays"):
        read(as_npz({"A": SQUARE, "B": UPPER}), problem="qubo")
    chosen = read(as_npz({"A": SQUARE, "B": UPPER}), problem="qubo", member="A")
    assert_model(chosen, "qubo", warnings=1)  # which names the other matrix
    with pytest.raises(AmbiguousInput, match="a matrix or three terms"):
        read("[(0, 0, -3), (0, 1, 5), (1, 1, -2)]", problem="qubo")
    assert "three terms" in read("[[0, 0, -3], [0, 1, 5], [1, 1, -2]]", problem="qubo").warnings[0]
    unsure = read(as_python({"J": {(1, 2): 1}, "h": VECTOR}), problem="ising")
    assert "may count from 1" in unsure.warnings[0]


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({(0, 1): 1, (0, 1, 2): 2}, r"\(0, 1, 2\) has 3 variables"),
        ({"J": {"0,1": 1, "0,1,2": 2}}, "has 3 variables"),
        ([(0, 1, 1), (0, 1, 2, 2)], "has 3 variables"),
        ({"J": UPPER, "cubic": {(0, 1, 2): 1}}, "“cubic” holds terms of three"),
        ({"J": UPPER, "h": VECTOR[1:]}, "3 entries, but the matrix has 4"),
        ({"J": COUPLINGS, "h": VECTOR[1:]}, "“3” is not the number"),
        ({"J": SQUARE, "h": VECTOR}, "with itself"),
        ({"J": {"ab": 1}}, "pairs of variables"),
        ({"edges": PAIRS, "weights": VALUES[1:]}, "3 entries, but “edges” has 4"),
        ({"J": UPPER, "offset": 1, "constant": 2}, "differ"),
        ({"J": UPPER, "vartype": "BINARY"}, "contradicts"),
        ({"J": UPPER, "A_eq": [VECTOR], "b_eq": [1]}, "constraint"),
    ],
)
def test_refusals_name_the_cause(given, message):
    with pytest.raises(InputError, match=message):
        load_graph(given, problem="ising")
