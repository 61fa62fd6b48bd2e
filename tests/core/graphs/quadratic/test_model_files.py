import gzip
import io
import itertools
import json

import dimod
import numpy as np
import pandas as pd
import pytest
import scipy.io
import scipy.sparse as sp
from dimod.serialization import coo

from maxcut_core import InputError, load_graph
from maxcut_core.graphs.reading import AmbiguousInput, read_graph
from maxcut_core.graphs.reading.options import ReadOptions

Q = np.array([[2, -3, 0, 1.5], [0, -1, 4, 0], [0, 0, 0, -2], [0, 0, 0, 0.5]])
SYMMETRIC = Q + np.triu(Q, 1).T
OR_LIBRARY = "2\n2 2\n1 1 5\n1 2 -1\n3 1\n2 3 7\n"


def read(text, **options):
    return read_graph(text.encode() if isinstance(text, str) else text, "m", ReadOptions(**options))


def terms(matrix, first, separator=" "):
    entries = zip(*np.nonzero(matrix), strict=True)
    rows = ([i + first, j + first, matrix[i, j]] for i, j in entries)
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def saved(save, matrix):
    save(file := io.BytesIO(), matrix)
    return file.getvalue()


def assert_objective(graph, expected):
    """Both the model and the cuts of its graph, mirrored or not, give `expected`."""
    problem = graph.problem
    for ones in itertools.product((False, True), repeat=problem.model.n):
        values, side = np.take(problem.model.levels, ones), problem.side(np.array(ones))
        assert problem.values(side).tolist() == problem.values(~side).tolist() == values.tolist()
        assert problem.model.objective(values) == pytest.approx(expected(values))
        assert problem.objective_at(graph.cut_value(side)) == pytest.approx(expected(values))


@pytest.mark.parametrize(
    ("data", "matrix"),
    [
        ("c mine\np qubo 0 4 3 4\n" + terms(Q, 0), Q),
        ("# vartype=BINARY\n" + terms(Q, 0), Q),
        (terms(Q, 0), Q),
        (terms(SYMMETRIC, 1), SYMMETRIC),
        ("i;j;q\n" + terms(Q, 1, ";").replace(".", ","), Q),
        ("bias,i,j\n2,0,0\n3,0,1\n1,1,1\n5,1,0\n", np.array([[2, 3], [5, 1]])),
        (saved(np.savetxt, np.loadtxt(io.StringIO(terms(Q, 0)))), Q),
        ("4 7\n" + terms(Q, 1), SYMMETRIC),
        ("4 7\n" + terms(Q.T, 0), SYMMETRIC),
        ("My model\n4 11\n" + terms(SYMMETRIC, 1), SYMMETRIC),
        (gzip.compress(("1\n4 7\n" + terms(Q, 1)).encode(), mtime=0), SYMMETRIC),
        (saved(np.savetxt, Q), Q),
        (saved(np.savetxt, SYMMETRIC), SYMMETRIC),
        (pd.DataFrame(Q, list("abcd"), list("abcd")).to_csv(), Q),
        (pd.DataFrame(Q).to_csv(), Q),
        (pd.DataFrame(Q).to_csv(index=False), Q),
        (json.dumps(Q.tolist()), Q),
        ("{(0, 0): 2, (1, 0): -3, (0, 1): 1}", np.array([[2, 1], [-3, 0]])),
        ("1 -2\n0 3", np.array([[1, -2], [0, 3]])),
        ("2 1\n1 3", np.array([[2, 1], [1, 3]])),
        (",a,b\na,1,2\nb,0,3", np.array([[1, 2], [0, 3]])),
        ("-1 2 0\n0 -1 2\n0 0 -1", np.array([[-1, 2, 0], [0, -1, 2], [0, 0, -1]])),
        (
            "1,,,\n2,1,,\n1,2,3,\n4,5,6,7",
            np.tril([[1] * 4, [2, 1] * 2, [1, 2, 3, 0], [4, 5, 6, 7]]),
        ),
        (saved(np.save, Q), Q),
        (saved(scipy.io.mmwrite, sp.coo_array(Q)), Q),
        (saved(scipy.io.mmwrite, sp.coo_array(SYMMETRIC)), SYMMETRIC),
    ],
    ids=range(26),
)
@pytest.mark.parametrize("maximize", [False, True])
def test_each_layout_gives_its_quadratic_form(data, matrix, maximize):
    graph = read(data, problem="qubo", maximize=maximize)
    assert_objective(graph, lambda x: x @ matrix @ x)
    assert (graph.problem.slope > 0) == maximize


@pytest.mark.parametrize("data", [terms(Q, 0), "4 7\n" + terms(Q, 1), saved(np.savetxt, Q)])
def test_an_ising_model_has_its_fields_on_the_diagonal(data):
    assert_objective(read(data, problem="ising"), lambda s: s @ np.triu(Q, 1) @ s + np.diag(Q) @ s)


@pytest.mark.parametrize("vartype", ["BINARY", "SPIN"])
def test_dimods_own_files_and_objects(vartype):
    labels = [("a", (1, 2)), "ref", 1, "1", "alone"]
    bqm = dimod.generators.gnp_random_bqm(labels[:4], 0.9, vartype, random_state=1)
    bqm.add_variable("alone")
    serialised = bqm.to_serializable()
    for graph in (
        read(json.dumps(serialised)),
        read(json.dumps(serialised, indent=1, sort_keys=True)),
        load_graph(bqm),
        load_graph(bqm.to_serializable(use_bytes=True)),
    ):
        order = [labels[list(map(repr, labels)).index(name)] for name in graph.labels[:-1]]
        assert_objective(graph, lambda values, order=order: bqm.energy((values, order)))
    text = f"# vartype={vartype}\n9 2 1.5\n2 9 -4\n2 2 1\n2 2 2\n10 10 -1\n"
    assert read(text).labels == ("2", "9", "10", "ref")
    assert_objective(read(text), lambda values: coo.loads(text).energy((values, [2, 9, 10])))


def test_objects_take_the_keywords():
    for source in (Q, sp.csr_array(Q), Q.tolist(), pd.DataFrame(Q)):
        assert_objective(load_graph(source, problem="qubo"), lambda x: x @ Q @ x)


def test_variables_without_a_coefficient_stay_and_none_is_the_reference():
    assert read("p qubo 0 3 1 0\n1 1 -2").problem.model.names == ("0", "1", "2")
    assert read("ref ref_ 1", problem="qubo").labels == ("ref", "ref_", "ref__")


def test_the_user_chooses_among_several_problems():
    with pytest.raises(AmbiguousInput, match='member="2"') as doubt:
        read(OR_LIBRARY, problem="qubo")
    assert doubt.value.readings[1].size == "3 variables, 1 coupling"
    assert_objective(read(OR_LIBRARY, problem="qubo", member="2"), lambda x: 14 * x[1] * x[2])
    assert "maximize=True" in read(OR_LIBRARY, problem="qubo", member="1").warnings[0]


def test_an_undeclared_model_stays_a_graph_and_names_the_option():
    graph = read("4 7\n" + terms(Q, 1))
    assert graph.problem is None
    assert 'problem="qubo"' in graph.warnings[0]
    assert load_graph("petersen", problem="maxcut", maximize=False).n == 10


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("p qubo 0 2 1 1\n0 0 nan\n0 1 1", {}, "Line 2.*not a finite"),
        ("p qubo 0 2 2 1\n0 0 1\n0 1 1", {}, "Line 1 promises 2 diagonal"),
        ("p qubo 0 2 1 1\n0 0 1\n0 2 1", {}, "Line 3: “2” is not one"),
        ("p qubo 0 2 0 2\n0 1 1\n1 0 1", {}, "Line 3 repeats.*line 2"),
        ("p qubo 0 2 0 1\n0 1 1", {"problem": "maxcut"}, "contradicts"),
        ("# vartype=SPIN\n0 1 1", {"problem": "qubo"}, "contradicts"),
        ("# vartype=SPIN\n0 1 1\n1 2 1e999", {}, "Line 3.*not a finite"),
        ("# vartype=SPIN\n0 1 1\n1 2", {}, "Line 3 is not two variables"),
        ("1.5 0 0\n2 0 1\n-3 1 1\n1 1 2", {"problem": "qubo"}, "Line 1: “1.5” is no variable"),
        ("3 3\n1 1 1\n1 2 1", {"problem": "qubo"}, "Line 1 promises 3"),
        ("3 2\n1 1 1\n1 4 1", {"problem": "qubo"}, "Line 3: “4”"),
        ("3 2\n1 2 1\n2 1 5", {"problem": "qubo"}, 'repeats="sum"'),
        ("0 0 1\n0 1 2\n1 1 3", {"problem": "qubo"}, "a matrix or three terms"),
        (OR_LIBRARY, {"problem": "qubo", "member": "3"}, "no problem “3”"),
        ("3" + OR_LIBRARY[1:], {"problem": "qubo", "member": "1"}, "promises 3 problems"),
        ("a b 1\nb c 2", {"maximize": True}, 'problem="qubo"'),
        ("p edge 2 1\ne 1 2", {"problem": "qubo"}, "cannot apply to DIMACS"),
    ],
)
def test_refusals_name_the_cause(text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"num_variables": 3}, "num_variables is 3"),
        ({"quadratic_tail": [5]}, "Interaction 1"),
        ({"linear_biases": [1, float("nan")]}, "Entry 2 of linear_biases"),
        ({"offset": "x"}, "offset must hold"),
        ({"variable_type": "INTEGER"}, "BINARY or SPIN"),
    ],
)
def test_damaged_json_is_refused(change, message):
    model = dimod.BQM({0: 1}, {(0, 1): 2}, 0, "SPIN").to_serializable()
    with pytest.raises(InputError, match=message):
        read(json.dumps(model | change))
