"""The rule itself: a further field never gives the same answer without a word, in any format."""

import json

import dimod
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.io

from maxcut_core import InputError, load_graph
from maxcut_core.graphs.reading.registry import FILE_FORMATS, FORMATS
from tests.support.reading import KITE, NUMBERS, as_networkx, matrix, read, workbook, written

EDGES = [[u, v, w] for u, v, w in KITE]
PER_EDGE, PER_VERTEX = [3, 1, 4, 1.5, 9], [2, 7, -1, 8]
COULD_MATTER = [
    *((name, PER_EDGE) for name in ("capacity", "strengths", "J2", "zugabe")),
    *((name, PER_VERTEX) for name in ("h", "node_weights", "demand")),
    *((name, 12) for name in ("offset", "constant", "Scale", "energyOffset")),
]
HARMLESS = [("title", "A kite"), ("color", "red"), ("x", PER_VERTEX), ("seed", 7), ("offset", 0)]


def decorated(name, value):
    graph = as_networkx(NUMBERS)
    if not isinstance(value, list):
        graph.graph[name] = value
        return graph
    items = graph.edges if len(value) == len(PER_EDGE) else graph.nodes
    for item, each in zip(items, value, strict=True):
        items[item][name] = float(each)
    return graph


def gexf(name, value):
    """Its writer drops a graph's own attributes."""
    if isinstance(value, list):
        return written(nx.write_gexf, decorated(name, value), ...)
    text = written(nx.write_gexf, as_networkx(NUMBERS), ...).decode()
    return text.replace("<graph ", f'<graph {name}="{value}" ')


def frame(name, value):
    table = pd.DataFrame(EDGES, columns=["source", "target", "weight"])
    return table.assign(**{name: np.resize(value, len(table))})


def beside(fields, write=json.dumps):
    return lambda name, value: write(fields | {name: value})


def statements(variables):
    return "".join(f"{name} = {value!r}\n" for name, value in variables.items())


def arrays(save):
    return lambda variables: written(save, ..., variables)


def savez(file, variables):
    np.savez(file, **variables)


BQP = {
    "variable_domain": "spin",
    "variable_ids": [0, 1, 2, 3],
    "linear_terms": [],
    "quadratic_terms": [{"id_tail": u, "id_head": v, "coeff": w} for u, v, w in KITE],
}
BQM = dimod.BQM({}, {(u, v): w for u, v, w in KITE}, 0, "SPIN").to_serializable()
PAULIS = [["".join("IZ"[k in (u, v)] for k in range(4)), w] for u, v, w in KITE]
QAOA = {"terms": [[u, v] for u, v, _ in KITE], "weights": [w for *_, w in KITE]}
ISING = {"problem": "ising"}
SOURCES = {
    "networkx": (decorated, {}),
    "frame": (frame, {}),
    "lists": (beside({"edges": EDGES}, dict), {}),
    "json": (beside({"edges": EDGES}), {}),
    "json node-link": (lambda *more: json.dumps(nx.node_link_data(decorated(*more))), {}),
    "json adjacency": (lambda *more: json.dumps(nx.adjacency_data(decorated(*more))), {}),
    "json Cytoscape": (lambda *more: json.dumps(nx.cytoscape_data(decorated(*more))), {}),
    "json matrix": (beside({"adjacency": matrix().tolist()}), {}),
    "json model": (beside({"J": np.triu(matrix()).tolist()}), ISING),
    "python": (beside({"edges": KITE}, statements), {}),
    "python model": (beside({"J": {(u, v): w for u, v, w in KITE}}, statements), ISING),
    "npz": (beside({"A": matrix()}, arrays(savez)), {}),
    "npz model": (beside({"J": np.triu(matrix())}, arrays(savez)), ISING),
    "mat": (beside({"A": matrix()}, arrays(scipy.io.savemat)), {}),
    "mat model": (beside({"J": np.triu(matrix())}, arrays(scipy.io.savemat)), ISING),
    "graphml": (lambda *more: written(nx.write_graphml, decorated(*more), ...), {}),
    "gml": (lambda *more: written(nx.write_gml, decorated(*more), ...), {}),
    "gexf": (gexf, {}),
    "edges": (lambda *more: frame(*more).to_csv(index=False), {}),
    "edges xlsx": (lambda *m: workbook(One=[list(frame(*m)), *frame(*m).to_numpy().tolist()]), {}),
    "dimod": (beside(BQM), {}),
    "bqpjson": (beside(BQP), {}),
    "pauli": (beside({"paulis": PAULIS}), {}),
    "openqaoa": (beside(QAOA), ISING),
}


def outcome(source, name, value):
    write, options = SOURCES[source]
    data = write(name, value)
    graph = (read if isinstance(data, str | bytes) else load_graph)(data, **options)
    return (graph.fingerprint, graph.problem and graph.problem.model.identity), graph.warnings


@pytest.mark.parametrize(("name", "value"), COULD_MATTER, ids=[name for name, _ in COULD_MATTER])
@pytest.mark.parametrize("source", SOURCES)
def test_what_could_matter_is_used_or_asked_about_or_named(source, name, value):
    plain = outcome(source, "note", "none")[0]
    try:
        answer, warnings = outcome(source, name, value)
    except InputError as error:
        assert name.lower() in str(error).lower()
    else:
        assert answer != plain or name.lower() in " ".join(warnings).lower()


@pytest.mark.parametrize(("name", "value"), HARMLESS, ids=[name for name, _ in HARMLESS])
@pytest.mark.parametrize("source", SOURCES)
def test_layout_colours_and_titles_pass_quietly(source, name, value):
    if name == "offset" and source.startswith(("frame", "edges")):
        name = "label"  # a column of zeros is not looked into
    assert outcome(source, name, value) == (outcome(source, "note", "none")[0], ())


@pytest.mark.parametrize("source", [s for s in SOURCES if not s.startswith(("frame", "edges"))])
def test_a_constraint_is_never_dropped(source):
    with pytest.raises(InputError, match="constraint"):
        outcome(source, "cardinality", 2)


def test_every_row_of_the_table_is_named_once_described_and_tested(request):
    names = [each.name for each in FORMATS if each.name]
    assert len(set(names)) == len(names)
    assert all(each.title and each.about for each in FILE_FORMATS)
    tested = {path.stem for path in (request.path.parent / "formats").glob("test_*.py")}
    assert {f"test_{name}" for name in names} <= tested


@pytest.mark.parametrize(
    ("name", "value"),
    [("modelsense", "max"), ("mode", "maximize"), ("objcon", 3), ("d", 3), ("alpha", 3), ("k", 2)],
)
@pytest.mark.parametrize("source", [source for source in SOURCES if source.endswith(" model")])
def test_beside_a_model_any_number_or_sense_could_matter(source, name, value):
    test_what_could_matter_is_used_or_asked_about_or_named(source, name, value)


def test_pandas_header_is_no_term_of_a_model():
    text = pd.DataFrame([(0, 1, 3), (1, 2, -2), (2, 3, 5), (3, 0, 7)]).to_csv(index=False)
    with pytest.raises(InputError, match="pandas' column names, or a term"):
        read(text, **ISING)
    assert read(text, header=True, **ISING).problem.model.coefficients.sum() == 13
    floats = pd.DataFrame([(0, 1, 3.0), (1, 2, -2.0), (2, 3, 5.0), (3, 0, 7.0)]).to_csv(index=False)
    assert read(floats, **ISING).problem.model.coefficients.sum() == 13


def test_a_minus_in_a_comment_or_before_an_array_is_not_passed_over():
    assert "minus" in read("# H = -sum J_ij s_i s_j\n1 2 3\n2 3 4", **ISING).warnings[0]
    with pytest.raises(InputError, match="would have to be run"):
        read("Q = -np.array([[1, 2], [0, 3]])", problem="qubo")


def test_a_pasted_multigraph_keeps_edges_that_run_both_ways():
    calls = "".join(f"G.add_edge({u}, {v})\n" for u, v in [(0, 1), (1, 0), (1, 2), (2, 1)])
    assert read("G = nx.MultiGraph()\n" + calls).total_weight == 4
