import csv
import os
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
import scipy.stats

from maxcut_core import InputError, load_graph, solve, write_graph
from maxcut_core.experiments import paired, table
from maxcut_core.experiments.runner import run_sweep
from tests.support.methods import broken, hyperplane, power_steps
from tests.support.server import ROOT

MINE = "register_method('Mine', lambda v, rng: v @ rng.standard_normal(v.shape[1]) < 0)"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.csv"


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_a_sweep_resumes_with_the_same_plugin_and_refuses_a_changed_one(plugin, maxcut, out):
    def sweep(method, seeds):
        return maxcut("sweep", "K5", "--method", method, "--seeds", seeds, "--out", out, "--jobs=1")

    out.write_bytes((ROOT / "tests/fixtures/sweep-v1.csv").read_bytes())
    for seeds in (1, 2):
        plugin(MINE)
        assert sweep("Mine", seeds)[0] == 0
    before = out.read_bytes()
    plugin(MINE.replace("< 0", "< 0.1"))
    status, _, errors = sweep("Mine", 3)
    assert (status, out.read_bytes()) == (2, before)
    assert "another version of Mine" in errors
    assert sweep("MST", 1)[0] == 0
    assert [row["method"] for row in rows(out)[4:]] == ["Mine", "Mine", "MST"]


def test_two_versions_pasted_into_one_file_are_refused(out):
    run_sweep(["K5"], [hyperplane], out, seeds=2, jobs=1)
    *start, end = out.read_text().rpartition("+")
    with pytest.raises(InputError, match="Line 3 comes from another version of hyperplane"):
        table.read_sweep("".join([*start, "0", end]).encode())


def test_a_failing_method_costs_only_its_own_rows(out):
    failures = run_sweep(["K5", "petersen"], [broken, "Fuzzy"], out, seeds=2, jobs=1)
    assert [text.split(" failed")[0] for text in failures] == [
        f"{graph}: The method broken" for graph in ("K5", "petersen")
    ]
    assert [row["method"] for row in rows(out)] == ["Fuzzy"] * 4


def test_two_nameless_methods_are_not_confused(out):
    with pytest.raises(InputError, match="Two methods are called lambda"):
        run_sweep(["K5"], [lambda v, rng: v[:, 0] < 0, lambda v, rng: v[:, 1] < 0], out)


def test_a_sweep_with_an_old_record_resumes_and_is_read_with_the_new(maxcut, out):
    words = "sweep", "G14", "--method", "RR", "--jobs", 1, "--out", out
    maxcut(*words)
    out.write_text(out.read_text().replace(",3064,", ",3060,"))
    assert maxcut(*words, "--seeds", 2)[0] == 0
    assert [row["best_known"] for row in rows(out)] == ["3060", "3064"]
    assert list(table.read_sweep(out.read_bytes())["best_known"]) == [3064, 3064]


class TestVerdict:
    def test_pairs_with_stored_rows_and_is_what_the_command_prints(self, maxcut, out, tmp_path):
        (copy := tmp_path / "copy.txt").write_bytes(write_graph(load_graph("G14")))
        run_sweep(["G11", copy, "karate"], [power_steps], out, seeds=2, jobs=1)
        results = table.read_sweep(out.read_bytes())
        over_rr, over_kmeans = paired.verdicts(results, "power_steps")
        assert (over_rr.graphs, over_kmeans.graphs, over_kmeans.seeds) == (3, 2, 2)
        stored = table.stored().set_index(table.KEY)["cut"]
        gains = [
            solve(graph, power_steps, seed=seed).cut / stored[graph, "K-MeansNM", "none", seed] - 1
            for graph in ("G11", "G14")
            for seed in (0, 1)
        ]
        assert over_kmeans.gain == pytest.approx(np.mean(gains))
        assert f"{over_kmeans.outcome} K-MeansNM" in (report := maxcut("claims", out)[1])
        assert over_kmeans.interval in report

    def test_stored_rows_of_other_settings_are_no_rival(self, out):
        run_sweep(["G11"], [hyperplane], out, seeds=2, runs=3, jobs=1)
        _, verdict = paired.verdicts(table.read_sweep(out.read_bytes()), "hyperplane")
        assert str(verdict).startswith("hyperplane is not tested against K-MeansNM")

    @pytest.mark.parametrize("shape", [(7, 1), (1, 7)])
    def test_along_one_direction_the_interval_is_students(self, shape):
        values = np.random.default_rng(0).normal(size=7)
        _, high = scipy.stats.ttest_1samp(values, 0).confidence_interval()
        margin = paired.crossed_margin(pd.DataFrame(values.reshape(shape)))
        assert values.mean() + margin == pytest.approx(high)

    @pytest.mark.parametrize("spreads", [(1, 0, 0.3), (0, 1, 0.3), (1, 1, 1)])
    def test_the_interval_covers_whether_graphs_or_seeds_vary(self, spreads):
        rng, shapes, covered = np.random.default_rng(1), [(12, 1), (1, 5), (12, 5)], []
        for _ in range(250):
            values = sum(rng.normal(0, s, shape) for s, shape in zip(spreads, shapes, strict=True))
            covered.append(abs(values.mean()) <= paired.crossed_margin(pd.DataFrame(values)))
        assert 0.92 <= np.mean(covered) < 1

    def test_a_gain_on_one_graph_of_many_is_no_win_however_many_seeds(self):
        lines = ["graph,method,polish,seed,cut,alpha,upper_bound,rr_cut"] + [
            f"g{graph},Mine,none,{seed},{150 if graph == 0 else 100},0.9,200,100"
            for graph in range(6)
            for seed in range(30)
        ]
        verdict, _ = paired.verdicts(table.read_sweep("\n".join(lines).encode()), "Mine")
        assert (verdict.outcome, verdict.record) == (paired.UNCLEAR, (30, 150, 0))


@pytest.mark.slow
class TestExamples:
    def test_the_plugin_gives_its_stored_rows_in_workers_and_resumes(self, out):
        command = [sys.executable, "-m", "maxcut_core", "sweep", "G11", "G14", "--out", out]
        command += ["--method", "Ward", "--method", "GMM", "--jobs", "2"]
        environment = os.environ | {"MAXCUT_PLUGINS": "examples/clusterers.py"}
        subprocess.run(command, env=environment, cwd=ROOT, check=True)
        finished = out.read_bytes()
        subprocess.run(command, env=environment, cwd=ROOT, check=True)
        assert out.read_bytes() == finished
        stored = table.read_sweep((ROOT / "examples/clusterers.csv").read_bytes())
        both = table.read_sweep(out.read_bytes()).merge(stored, on=table.KEY)
        assert len(both) == 4
        # Another processor's last bits, or another scikit-learn, can change a cluster.
        np.testing.assert_allclose(both["cut_x"], both["cut_y"], rtol=0.03)

    def test_the_notebook_reaches_a_verdict(self, tmp_path, monkeypatch):
        import nbformat
        from nbclient import NotebookClient

        monkeypatch.setenv("PYTHONPATH", str(ROOT))
        notebook = nbformat.read(ROOT / "examples/idea_to_verdict.ipynb", as_version=4)
        NotebookClient(notebook, timeout=600, resources={"metadata": {"path": tmp_path}}).execute()
        printed = "".join(output.text for output in notebook.cells[-2].outputs)
        results = table.read_sweep((tmp_path / "emptiest.csv").read_bytes())
        assert printed.splitlines() == list(map(str, paired.verdicts(results, "Emptiest")))
        assert printed.count("over 8 graphs and 3 seeds") == 2
