from functools import partial

import networkx as nx
import pytest

from maxcut_core import InputError
from tests.support.reading import FROM_ZERO, KITE, content, kite, lines, read
from tests.support.values import (
    CANNOT_MATTER,
    COULD_MATTER,
    EDGE_INDEX,
    PAIRS,
    WEIGHTS,
    assert_is_kite,
    assert_is_named,
    offered,
)

PROGRAMS = {
    "bare": f"{KITE}",
    "assigned": f"edges = {KITE}",
    "converted": f"rows = {KITE}\nrows = list(rows)\nrows",
    "weights beside": f"edge_list = {PAIRS}\nedge_weights = np.array({WEIGHTS}, dtype=float)",
    "weights beside any name": f"roads = {PAIRS}\nw = {WEIGHTS}",
    "two at once": f"E, W = {PAIRS}, {WEIGHTS}",
    "add_edge": "G = nx.Graph()\n" + lines("G.add_edge({u}, {v}, weight={w})", FROM_ZERO),
    "rustworkx": f"n = 4\ng = rx.PyGraph()\ng.add_nodes_from(range(n))\ng.add_edges_from({KITE})",
    "PyG": (
        f"index = torch.tensor({EDGE_INDEX.T.tolist()}, dtype=torch.long)\n"
        f"data = Data(edge_index=index.t().contiguous(), edge_weight={2 * WEIGHTS})"
    ),
}


def assignments(values):
    return "".join(f"\n{name} = {value!r}" for name, value in values.items())


@pytest.mark.parametrize("program", PROGRAMS)
def test_programs_pass_over_what_cannot_matter(program):
    assert_is_kite(read(PROGRAMS[program]))
    assert_is_kite(read(PROGRAMS[program], format="python"))
    assert_is_kite(read('name = "kite"\n' + PROGRAMS[program] + assignments(CANNOT_MATTER)))


@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize("name", COULD_MATTER)
def test_nothing_is_left_unused_in_silence(program, name):
    text = PROGRAMS[program] + assignments({name: COULD_MATTER[name]})
    assert_is_named(name, partial(read, text))


@pytest.mark.parametrize(
    ("before", "name"),
    [
        ("offset = -2.5", "offset"),
        ("# constant: 4", "constant"),
        ("G = nx.Graph(scale=2)", "scale"),
        ("G.add_node(0, field=3)", "field"),
        ("G.add_edge(7, 8)\nG = nx.Graph()", "variable “G”"),
    ],
)
def test_what_comes_before_the_edges_is_named(before, name):
    assert_is_named(name, partial(read, f"{before}\nG.add_weighted_edges_from({KITE})"))


def test_the_last_assignment_counts_and_the_first_is_named():
    graph = read(f"edges = [(7, 8)]\nedges = {KITE}")
    assert content(graph) == kite(FROM_ZERO)
    assert "variable “edges”" in graph.warnings[0]
    assert "repeated key “(0, 1)”" in read("{(0, 1): 2, (1, 2): 1, (0, 1): 3}").warnings[0]


def test_two_graphs_are_a_choice():
    text = f"G = nx.Graph()\nH = nx.Graph()\nG.add_edge(7, 8)\nH.add_weighted_edges_from({KITE})"
    assert offered(partial(read, text)) == [{"member": "G"}, {"member": "H"}]
    assert_is_kite(read(text, member="H"))


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_an_edge_added_again_does_what_it_does_in_networkx(kind):
    calls = [(0, 1, 2), (1, 2, 5), (1, 0, 3)]
    graph = kind()
    graph.add_weighted_edges_from(calls)
    loaded = read(f"G = nx.{kind.__name__}()\nG.add_weighted_edges_from({calls})")
    assert loaded.total_weight == graph.size("weight")
    assert loaded.warnings


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("h = {0: 1}\nJ = {(0, 1): 2}", "ising"),
        ("Q = {(0, 1): 2, (1, 1): -3}\noffset = 4", "qubo"),
        ("({0: 1}, {(0, 1): 2}, 3.0)", "ising"),
    ],
)
def test_a_models_parts_are_asked_about(text, problem):
    assert offered(partial(read, text))[0] == {"problem": problem}


def test_a_number_beside_a_bare_model_counts():
    graph = read("offset = 4\n{(0, 1): 2, (1, 1): -3}", problem="qubo")
    assert graph.problem.model.offset == 4


def test_a_multigraphs_keys_are_asked_about():
    text = repr(nx.MultiGraph(list(map(tuple, PAIRS))).edges)
    assert offered(partial(read, text)) == [{"columns": "1,2"}, {"format": "python"}]


def test_variables_cannot_multiply_without_end():
    with pytest.raises(InputError, match="spells out too much"):
        read("a = [1]\n" + 30 * "a = [a, a, a, a]\n")
