"""The triangle prover past 100 vertices, where it adds pentagons and dimensions."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from maxcut_core.exact.enumeration import exact_cut
from maxcut_core.exact.record import Record
from maxcut_core.exact.tree import Tree
from maxcut_core.exact.triangles.node import triangle_root
from maxcut_core.graphs import Graph


def never():
    return False


def random_qubo(n, density, seed):
    """As a graph: the last vertex carries each variable's field."""
    rng = np.random.default_rng(seed)
    weights = np.triu(rng.integers(-50, 51, (n, n)) * (rng.random((n, n)) < density), 1)
    weights[:-1, -1] = rng.integers(-100, 101, n - 1) - (weights + weights.T)[:-1, :-1].sum(axis=1)
    return Graph.from_edges(n, np.argwhere(weights), weights[weights != 0])


@pytest.mark.parametrize("seed", [0, *(pytest.param(k, marks=pytest.mark.slow) for k in (1, 2, 3))])
def test_the_optimum_of_enumerated_blocks_is_proved(seed):
    """The prover is not told that the graph falls apart, and the blocks' vertices are mixed."""
    blocks = [random_qubo(16, 1, [seed, k]) for k in range(7)]
    places = np.random.default_rng(seed).permutation(7 * 16).reshape(7, 16)
    edges = [place[np.c_[block.u, block.v]] for place, block in zip(places, blocks, strict=True)]
    weights = np.concatenate([block.weights for block in blocks])
    record = Record(Graph.from_edges(places.size, np.concatenate(edges), weights))
    optimum = sum(exact_cut(block)[0] for block in blocks)
    tree = Tree(record, triangle_root(record, seed), "test")
    while not record.proved:
        assert tree.advance(never)
        assert record.bound >= optimum
    assert record.cut == optimum


@pytest.mark.slow
@pytest.mark.parametrize(("n", "interrupted"), [(200, False), (200, True), (500, False)])
def test_the_rank_grows_until_the_bound_is_near_the_estimate(n, interrupted):
    nodes = [root := triangle_root(Record(random_qubo(n, 0.8, 0)))]
    while len(nodes) == 1:
        nodes = nodes[0].visit(lambda: interrupted)
    estimate = root.problem.unscaled(nodes[0].estimates[-1])
    assert nodes[0].iterate.rank > root.iterate.rank
    assert len(nodes[0].iterate.rows[1]) > n
    assert nodes[0].bound == pytest.approx(estimate, rel=0.006)


@pytest.mark.slow
def test_nothing_compiles_after_the_kernels_are_loaded():
    script = """
import sys
from maxcut_core.exact import branching
from tests.core.exact.test_branching_large import Record, Tree, never, random_qubo, triangle_root

def signatures():
    modules = [module for name, module in sys.modules.items() if ".triangles." in name]
    return [len(getattr(each, "signatures", ())) for m in modules for each in vars(m).values()]

branching.load_kernels()
loaded, record = signatures(), Record(random_qubo(200, 0.8, 0))
tree = Tree(record, triangle_root(record), "test")
while tree.branchings < 2:
    assert tree.advance(never)
assert signatures() == loaded and sum(loaded) > 0
"""
    subprocess.run([sys.executable, "-c", script], check=True, cwd=Path(__file__).parents[3])
