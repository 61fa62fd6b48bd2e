import numpy as np

from maxcut_core import Graph, load_graph
from maxcut_core.exact.record import Record
from maxcut_core.search.clusters import recombined
from maxcut_core.search.evolution import Evolution
from maxcut_core.search.first_cut import first_cut
from maxcut_core.search.pool import Pool
from maxcut_core.search.population import Landscape
from tests.support.graphs import brute_force, random_graph


def words_of(cuts):
    return sum(np.uint32(cuts[r % len(cuts)]) << np.uint32(r) for r in range(32))


def test_reaches_the_optimum():
    for seed, weights in enumerate(["normal", "signs", "unit"]):
        graph = random_graph(16, 0.5, seed, weights)
        record, optimum = Record(graph), brute_force(graph)
        search = Evolution(
            graph, lambda r=record: r.side, record.offer_cut, np.random.default_rng(0)
        )
        assert any(search.advance(1) or record.cut >= optimum - 1e-9 for _ in range(1000))


def test_cluster_moves_turn_groups_that_no_parent_has_right():
    """Four tight groups in a row, whose weak links all want cutting. Each parent cuts one."""
    weights = [1 if place % 5 == 4 else -50 for place in range(19)]
    landscape = Landscape(Graph.from_edges(20, [(i, i + 1) for i in range(19)], weights), tie=False)
    parents = words_of([landscape.bits(np.arange(20) >= start) for start in (5, 10, 15)])
    children = recombined(landscape, parents, np.random.default_rng(0))
    assert landscape.value(children & 1) == 3


def test_the_pool_drops_near_copies_until_its_time_runs_out():
    random = np.random.default_rng(0)
    unrelated = random.integers(2, size=(32, 400))
    near_copies = unrelated[0] ^ np.eye(32, 400, dtype=int) ^ (np.arange(32) % 2)[:, None]
    for spacing, copies_kept in ((1, 1), (0, 32)):
        pool = Pool(400)
        pool.add(words_of(unrelated), np.zeros(32), spacing)
        pool.add(words_of(near_copies), np.ones(32), spacing)
        kept = pool.some(32, random) >> np.arange(32)[:, None] & 1
        assert (np.abs((kept != unrelated[0]).sum(axis=1) - 200) > 190).sum() == copies_kept


def test_the_first_cut_is_perfect_where_that_is_possible_and_fair_elsewhere():
    random = np.random.default_rng(0)
    for name, least in (("G48", 6000), ("G14", 2850)):
        graph = load_graph(name)
        assert graph.cut_value(first_cut(graph, random)) >= least
