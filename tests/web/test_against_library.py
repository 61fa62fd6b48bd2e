"""The browser's mathematics, run under Node, with the library as the reference."""

import itertools
import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest

from maxcut_core import Graph, relax
from maxcut_core.rounding import round_vectors
from maxcut_core.search.walk import walk_flips
from maxcut_core.text import formatting

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not shutil.which("node"), reason="needs Node, which `make test` installs"),
]

WEIGHTS = {
    "unit": lambda rng: 1,
    "signed": lambda rng: int(rng.choice([-1, 1])),
    "whole": lambda rng: int(rng.choice([-3, 2, 4, 6, 9])),
    "decimal": lambda rng: float(rng.choice([0.1, 0.2, -0.3, 0.7, 1.25])),
    "far apart": lambda rng: int(rng.choice([-1, 1, 1]) * 10 ** rng.uniform(0, 6)) / 1000,
    "all different": lambda rng: int(rng.choice([-1, 1, 1]) * rng.integers(500, 3000)) / 1000,
}


def in_node(task, questions):
    command = ["node", Path(__file__).with_name("driver.js"), task]
    done = subprocess.run(command, input=json.dumps(questions), capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def drawn(rng, n, density, kind):
    pairs = [pair for pair in itertools.combinations(range(n), 2) if rng.random() < density]
    return {"n": n, "edges": [[u, v, WEIGHTS[kind](rng)] for u, v in pairs]}


def in_library(graph):
    edges = np.array(graph["edges"], dtype=float).reshape(-1, 3)
    return Graph.from_edges(graph["n"], edges[:, :2].astype(int), edges[:, 2])


def edited(rng, graph, kind):
    """The graph after one edit, and each vertex's number before it."""
    n, edges, choice = graph["n"], graph["edges"], rng.random()
    if choice < 0.2 or n < 3:
        joined = [[int(rng.integers(n)), n, WEIGHTS[kind](rng)]] * int(rng.integers(2))
        return {"graph": {"n": n + 1, "edges": edges + joined}, "was": [*range(n), None]}
    if choice < 0.35:
        gone = int(rng.integers(n))
        kept = [[u - (u > gone), v - (v > gone), w] for u, v, w in edges if gone not in (u, v)]
        return {"graph": {"n": n - 1, "edges": kept}, "was": [i for i in range(n) if i != gone]}
    pair = sorted(rng.choice(n, 2, replace=False).tolist())
    added = [[*pair, WEIGHTS[kind](rng)]] if choice < 0.9 else []
    others = [edge for edge in edges if edge[:2] != pair]
    return {"graph": {"n": n, "edges": others + added}, "was": list(range(n))}


def histories(kind):
    """44 fresh graphs, from no edges to complete, and two runs of 25 edits."""
    rng = np.random.default_rng(list(WEIGHTS).index(kind))
    shapes = itertools.product([1, 2, 3, 4, 5, 7, 9, 12, 14], [0, 0.2, 0.5, 1])
    large = itertools.product([30, 60], [0.04, 0.1, 0.5, 1])
    fresh = [[{"graph": drawn(rng, *shape, kind), "was": []}] for shape in (*shapes, *large)]
    runs = [[{"graph": drawn(rng, n, 0.3, kind), "was": []}] for n in (2, 8)]
    for run, _ in itertools.product(runs, range(25)):
        run.append(edited(rng, run[-1]["graph"], kind))
    return fresh + runs


@pytest.fixture(scope="module", params=WEIGHTS)
def solved(request):
    asked = histories(request.param)
    answers = itertools.chain(*in_node("solve", asked))
    graphs = [in_library(each["graph"]) for each in itertools.chain(*asked)]
    return list(zip(graphs, answers, strict=True))


def test_score_and_bound_enclose_the_librarys_optimum(solved):
    for graph, answer in solved:
        reference, size = relax(graph), np.abs(graph.weights).sum()
        assert answer["converged"]
        assert reference.value - 1e-6 * size <= answer["bound"]
        assert answer["score"] <= reference.upper_bound + 1e-12 * size
        assert 0 <= answer["bound"] - answer["score"] <= 1.001e-5 * size
        vectors = np.array(answer["vectors"])
        cosines = (vectors[graph.u] * vectors[graph.v]).sum(axis=1)
        assert np.linalg.norm(vectors, axis=1) == pytest.approx(1)
        assert answer["score"] == pytest.approx(graph.weights @ (1 - cosines) / 2, abs=1e-9)


def test_the_duals_prove_the_bound(solved):
    for graph, answer in solved:
        adjacency, duals = graph.adjacency.toarray(), np.array(answer["duals"])
        matrix = adjacency + np.diag(4 * duals - adjacency.sum(axis=1))
        assert np.linalg.eigvalsh(matrix)[0] >= -1e-13 * np.abs(matrix).max()
        assert duals.sum() == pytest.approx(answer["bound"], rel=1e-12, abs=1e-12)


def test_the_optimum_and_the_verdict_agree_with_every_cut(solved):
    for graph, answer in solved:
        if graph.n > 16:
            continue
        sides = (np.arange(2 ** (graph.n - 1))[:, None] >> np.arange(graph.n) & 1).astype(bool)
        optimum, found = round(graph.cut_values(sides).max(), 3), answer["found"]
        assert answer["optimum"]["value"] == optimum <= found["ceiling"] <= answer["bound"]
        assert round(graph.cut_value(np.array(answer["optimum"]["side"], bool)), 3) == optimum
        assert found["value"] == optimum
        assert found["optimal"] == (found["ceiling"] == optimum)


@pytest.fixture(scope="module")
def rounded():
    """The library's vectors and first hyperplane, and what the browser makes of them."""
    rng, relaxations, asked = np.random.default_rng(7), [], []
    for kind, n, degree, _ in itertools.product(WEIGHTS, [6, 12, 20, 30, 60], [2, 5], range(4)):
        graph = drawn(rng, n, degree / n, kind)
        relaxations.append(relax(in_library(graph)))
        first = round_vectors(relaxations[-1], "RR", runs=1).runs[0]
        vectors, normal = relaxations[-1].vectors.tolist(), first.centroids[0, 0].tolist()
        side = first.best_side.astype(int).tolist()
        asked.append({"graph": graph, "vectors": vectors, "normal": normal, "side": side})
    return list(zip(relaxations, in_node("round", asked), strict=True))


def test_expected_cut(rounded):
    for relaxation, answer in rounded:
        graph, vectors = relaxation.graph, relaxation.vectors.astype(float)
        vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
        angles = np.arccos((vectors[graph.u] * vectors[graph.v]).sum(axis=1).clip(-1, 1))
        size = np.abs(graph.weights).sum()
        assert answer["expected"] == pytest.approx(graph.weights @ angles / np.pi, abs=1e-6 * size)


def test_the_walk_flips_the_same_vertices(rounded):
    for relaxation, answer in rounded:
        start, *steps = answer["walk"]
        flips = walk_flips(relaxation.graph, np.array(start["side"], dtype=bool))
        assert [step["vertex"] for step in steps] == flips.tolist()
        for step in steps:
            side = np.array(step["side"], dtype=bool)
            assert step["cut"] == round(relaxation.graph.cut_value(side), 3)


def agrees(relaxation, method, steps):
    rounding = round_vectors(relaxation, method, runs=1)
    run = rounding.runs[0]
    return (
        [step["side"] for step in steps] == rounding.sides(0).tolist()
        and [step["cut"] for step in steps] == run.cut.round(3).tolist()
        and [step["distortion"] for step in steps] == pytest.approx(run.distortion, abs=1e-4)
    )


def test_two_means_takes_the_same_steps(rounded):
    for relaxation, answer in rounded:
        assert agrees(relaxation, "K-MeansNM", answer["K-MeansNM"])


def test_squeeze_takes_the_same_steps(rounded):
    """In the library's single precision, a vector that grazes the hyperplane can tip a run."""
    differing = [(r, a["Squeeze"]) for r, a in rounded if not agrees(r, "Squeeze", a["Squeeze"])]
    assert len(differing) <= 0.03 * len(rounded)
    for relaxation, steps in differing:
        early = round_vectors(relaxation, "Squeeze", runs=1).sides(0)[: min(5, len(steps))]
        assert [step["side"] for step in steps[: len(early)]] == early.tolist()


def optimum_can_move(graph):
    """Whether some symmetric D keeps every vᵀDv at 0 and yet changes an edge's uᵀDv."""
    vectors = relax(graph, tol=1e-6).vectors.astype(float)
    left, spreads, _ = np.linalg.svd(vectors[graph.active], full_matrices=False)
    rows = np.zeros((graph.n, (spreads > 0.05).sum()))
    rows[graph.active] = left[:, spreads > 0.05]
    lengths = [np.outer(row, row).ravel() for row in rows]
    products = [np.outer(rows[u], rows[v]) for u, v in zip(graph.u, graph.v, strict=True)]
    both = lengths + [(each + each.T).ravel() for each in products]
    return np.linalg.matrix_rank(both, 1e-4) > np.linalg.matrix_rank(lengths, 1e-4)


def test_many_optima():
    """Neither search finds them all, so one that the library misses needs other evidence."""
    rng = np.random.default_rng(3)
    shapes = itertools.product([3, 4, 5, 6, 7, 8, 10, 14], [0.3, 0.5, 0.7] * 5 + [1])
    asked = [drawn(rng, n, density, "unit") for n, density in shapes]
    for graph, many in zip(map(in_library, asked), in_node("manyOptima", asked), strict=True):
        assert many == relax(graph).has_many_optima or (many and optimum_can_move(graph))


def test_numbers_read_the_same():
    rng = np.random.default_rng(0)
    values = (rng.standard_normal(600) * 10.0 ** rng.integers(-7, 15, 600)).tolist()
    values += [round(value, 3) for value in values] + [k / 16 for k in range(-40, 40)]
    values += [None, 0.3, 0.001, 0.00099999, 0.99999, 999.96, 1000.0, 12.500001, 1e12, 1e-4]
    ways = {
        "number": formatting.number,
        "bound": formatting.bound,
        "provedShare": formatting.proved_share,
        "percent": formatting.percent,
        "fixed": formatting.fixed,
    }
    asked = list(itertools.product(ways, values))
    assert in_node("format", asked) == [ways[name](value) for name, value in asked]
