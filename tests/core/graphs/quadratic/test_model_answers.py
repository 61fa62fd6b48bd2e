import itertools
import json
import unittest
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import dimod
import dimod.testing
import numpy as np
import pytest

from maxcut_core import InputError, best_cut, check_cut, export, load_graph
from maxcut_core.best.answer import answer_of
from maxcut_core.cli import main
from maxcut_core.cuts import read_assignment
from maxcut_core.dimod import MaxCutSampler
from maxcut_core.graphs.quadratic.conversion import equivalent_graph
from maxcut_core.graphs.quadratic.model import Model
from maxcut_core.store import shares

FIXTURES = Path(__file__).parents[3] / "fixtures"
TERMS = {("a", "a"): -1, ("b", "b"): -2, ("c", "c"): 3, ("a", "b"): 4, ("a", "c"): -7}
COEFFICIENTS = {
    "whole": lambda rng, k: rng.integers(-9, 10, k).astype(float),
    "decimal": lambda rng, k: rng.integers(-30, 31, k) / 10,
    "real": lambda rng, k: rng.normal(size=k),
    "penalties": lambda rng, k: rng.normal(size=k) + rng.integers(-1, 2, k) * 1e9,
    "swallowed": lambda rng, k: rng.integers(-3, 4, k) * rng.choice([1, 1e17], k),
}


def exactly(model, values):
    terms = zip(model.pairs.tolist(), model.coefficients.tolist(), strict=True)
    products = (Fraction(c) * values[i] * (1 if i == j else values[j]) for (i, j), c in terms)
    return sum(products, Fraction(model.offset))


@pytest.mark.parametrize("numbers", COEFFICIENTS)
@pytest.mark.parametrize("kind", ["qubo", "ising"])
def test_bounds_and_proofs_hold_in_exact_arithmetic(kind, numbers):
    for seed in range(12):
        rng, sign = np.random.default_rng(seed), (-1) ** seed
        pairs, coefficients = rng.integers(0, 5, (14, 2)), COEFFICIENTS[numbers](rng, 14)
        model = Model(kind, tuple("abcde"), pairs, coefficients, 0.1 * (seed % 3), sign < 0)
        best = best_cut(equivalent_graph(model), 60, threads=1)
        answer = answer_of(best)
        optimum = min(sign * exactly(model, x) for x in itertools.product(model.levels, repeat=5))
        assert answer.objective == float(exactly(model, answer.values.tolist()))
        assert sign * answer.bound <= optimum + (0 if answer.tolerance else 1e-14)
        assert answer.optimal or numbers in ("penalties", "swallowed")
        if answer.optimal:
            assert sign * answer.objective == pytest.approx(float(optimum), rel=1e-6, abs=1e-14)
        unproved = answer_of(replace(best, optimal=False, upper_bound=best.upper_bound + 1))
        assert not unproved.optimal
        assert sign * unproved.bound <= optimum


def test_a_coefficient_lost_in_a_weight_gives_no_proof():
    lost = {(0, 0): -1, (1, 1): -0.5, (0, 1): 1e18}
    assert not answer_of(best_cut(load_graph(lost, problem="qubo"), 60)).optimal


@dimod.testing.load_sampler_bqm_tests(MaxCutSampler)
class TestAsDimodAsks(unittest.TestCase):
    def test_interface(self):
        dimod.testing.assert_sampler_api(MaxCutSampler())
        with pytest.warns(dimod.exceptions.SamplerUnknownArgWarning):
            MaxCutSampler().sample_qubo({(0, 1): 1}, num_reads=5)


@pytest.mark.parametrize("seed", range(10))
def test_the_sampler_agrees_with_dimods_exact_solver(seed):
    labels = [*range(seed), "1", ("x", 2), frozenset("q")]
    bqm = dimod.generators.gnp_random_bqm(
        labels, 0.7, ("SPIN", "BINARY")[seed % 2], random_state=seed
    )
    bqm.add_linear_from((label, -1) for label in labels)
    found = MaxCutSampler().sample(bqm, time_limit=60, seed=seed)
    lowest = dimod.ExactSolver().sample(bqm).first.energy
    assert found.first.energy == pytest.approx(lowest)
    assert found.info["optimal"]
    assert lowest - 1e-5 <= found.info["bound"] <= lowest


@pytest.mark.parametrize("kind", ["qubo", "ising"])
@pytest.mark.parametrize(
    "text",
    [
        "110",
        "++-",
        "1 1 -1",
        "1\n1\n0",
        "x\n1\n1\n0",
        "[1, 1, 0]",
        "[ 1  1 -1]",
        "a, b",
        "c,0\na,1\nb,1",
        "name;value\nc;-1\na;+1\nb;1",
        "c,b,a,energy\n0,1,1,7",
        "{'c': np.int8(0), 'b': 1, 'a': 1}",
    ],
)
def test_assignments_are_read_unmirrored(kind, text):
    graph = load_graph(TERMS, problem=kind)
    assert (graph.problem.values(read_assignment(graph, text)) == 1).tolist() == [True, True, False]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1100", "4 values"),
        ("1 0 -1", "mixes"),
        ("a,1\nb,0\nz,1", "Line 3: “z” is not a variable"),
        ("a,1\nb,0\nc,1\nref,0", "“ref” is not a variable"),
        ("a,1\nb,0", "no value for “c”"),
        ("a,1\na,0\nb,1\nc,1", "twice"),
        ("a,A\nb,B\nc,A", "has the value “A”"),
    ],
)
def test_unfit_assignments_are_refused(text, message):
    with pytest.raises(InputError, match=message):
        read_assignment(load_graph(TERMS, problem="qubo"), text)


@pytest.mark.parametrize("format", ["csv", "xlsx", "json"])
@pytest.mark.parametrize("names", [("=1+1", "007", "a, b"), ("0", "1", "2"), ("0", "1")])
def test_exported_assignments_read_back(names, format):
    graph = load_graph({(names[0], names[0]): -1, names[:2]: 2, names[-2:]: 2}, problem="qubo")
    best = best_cut(graph, 60)
    side = read_assignment(graph, export(best, "partition", format))
    assert graph.problem.values(side).tolist() == answer_of(best).values.tolist()


def test_the_commands_speak_of_the_model(tmp_path, capsys):
    def run(*words):
        assert not main([str(word) for word in words])
        return capsys.readouterr()

    model, mine = tmp_path / "model.json", tmp_path / "mine.txt"
    model.write_text(json.dumps(dimod.BQM.from_qubo(TERMS, 10).to_serializable()))
    problem = json.loads(run("best", model, "--json").out)["problem"]
    assert (problem["kind"], problem["objective"], problem["bound"]) == ("qubo", 5, 5)
    assert problem["assignment"] == {"a": 1, "b": 0, "c": 1}
    printed = run("best", model, "--maximize").out
    assert "Maximise" in printed
    assert "objective 13, proved optimal" in printed
    mine.write_text("100")
    checked = json.loads(run("check", model, mine, "--json").out)
    assert (checked["problem"]["objective"], checked["optimal"]) == (9, False)
    assert (checked["improving_flips"], checked["gains"]) == (["c"], [4])
    assert "Your objective is 9" in run("check", model, mine).out
    written = run("graph", model)
    assert written.out.startswith("4 ")
    assert "objective = 10 - 0.5 * cut" in written.err
    assert "equivalent graph" in json.loads(run("solve", model, "--json").out)["warnings"][-1]


def test_a_shared_model_opens_as_that_model(tmp_path, monkeypatch):
    monkeypatch.setenv("MAXCUT_HOME", str(tmp_path))
    graph = load_graph(dimod.BQM.from_qubo(TERMS, 10), maximize=True)
    assert shares.load(shares.save(graph)).identity == graph.identity
    (tmp_path / "shares" / f"{'a' * 32}.npz").write_bytes((FIXTURES / "share-v2.npz").read_bytes())
    opened = shares.load("a" * 32)
    assert answer_of(best_cut(opened, 60)).objective == 13
    assert opened.labels == ("a", "b", "c", "ref")


def test_measured_bits_score_as_qiskit_would_also_after_sharing(tmp_path, monkeypatch):
    monkeypatch.setenv("MAXCUT_HOME", str(tmp_path))
    graph = load_graph([("IZ", 2), ("ZI", -5), ("ZZ", 1)])
    again = shares.load(shares.save(graph))
    (tmp_path / "shares" / f"{'a' * 32}.npz").write_bytes((FIXTURES / "share-v3.npz").read_bytes())
    z, one = np.diag([1, -1]), np.eye(2)
    diagonal = np.diag(2 * np.kron(one, z) - 5 * np.kron(z, one) + np.kron(z, z))
    for each in (graph, again, shares.load("a" * 32)):
        for state, energy in enumerate(diagonal):
            checked = check_cut(each, f"{state:02b}", form="reversed")
            assert answer_of(checked).objective == energy
            own = answer_of(checked).assignment
            assert answer_of(check_cut(each, own)).objective == energy
