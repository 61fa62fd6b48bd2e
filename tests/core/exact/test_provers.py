"""What every row of the table of provers promises."""

import networkx as nx
import numpy as np
import pytest

from maxcut_core import best_cut, load_graph
from maxcut_core.best.verdict import _SOURCES
from maxcut_core.exact.joins import MatchingDied
from maxcut_core.exact.provers import PROVERS, Turn, matching, provers_for
from maxcut_core.exact.record import Record
from maxcut_core.runtime.clock import Clock
from tests.support.awkward import awkward_graphs, true_cut, true_optimum

SHAPES = {
    "torus": lambda _: nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, 5, True)),
    "planar": lambda _: nx.icosahedral_graph(),
    "dense": lambda _: nx.complete_graph(9),
}


def turn_on(record, search):
    return Turn(search, search, lambda: False, record)


@pytest.mark.parametrize("kind", PROVERS)
def test_findings_are_true_and_the_pieces_record_is_left_alone(kind):
    tried = 0
    for name, shape in SHAPES.items():
        for graph in awkward_graphs(3, len(name), shape, ("signs", "real", "large")):
            if kind.suits(graph) or kind.__name__ == "RelaxationProver":
                record, optimum = Record(graph), true_optimum(graph)[0]
                before = record.cut, record.ceiling
                for found in kind(graph, 0).take_turn(turn_on(record, Clock(600))):
                    assert max(found.bound, true_cut(graph, found.side)) >= optimum
                    assert found.proof in _SOURCES
                    tried += found.bound < before[1]
                assert (record.cut, record.ceiling) == before
    assert tried


@pytest.mark.parametrize(
    ("graph", "names"),
    [
        ("K5", "SmallBlocks"),
        ("regular:n=30,degree=10", "Packing Enumeration Branching"),
        ("G11", "Packing Torus Branching"),
        ("G1", "Packing Relaxation"),
    ],
)
def test_which_provers_suit(graph, names):
    chosen = [kind.__name__.removesuffix("Prover") for kind in provers_for(load_graph(graph))]
    assert chosen == names.split()


def test_a_turn_that_ran_out_is_taken_again_by_the_next_search_only():
    graph = load_graph("K5")
    prover, record, late, later = PROVERS[0](graph, 0), Record(graph), Clock(600), Clock(600)
    late.end()
    assert [found.proof for found in prover.take_turn(turn_on(record, late))] == [record.proof]
    assert (prover.wanted_share(late), prover.wanted_share(later)) == (0, 1)
    assert [found.bound for found in prover.take_turn(turn_on(record, later))] == [6]
    assert not list(prover.take_turn(turn_on(record, Clock(600))))


def test_a_matching_that_dies_is_a_warning_and_other_provers_go_on(monkeypatch):
    def die(*_):
        raise MatchingDied("The matching died.")

    monkeypatch.setattr(matching.Matching, "bound", die)
    best = best_cut("G11", 600, start=np.zeros(800, dtype=bool))
    assert (best.cut, best.optimal, best.warnings) == (564, True, ("The matching died.",))
