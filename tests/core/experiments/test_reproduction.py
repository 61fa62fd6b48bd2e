from itertools import product

import numpy as np
import pandas as pd
import pytest
import scipy.stats

from maxcut_core import METHODS, InputError, load_graph, solve
from maxcut_core.analysis.equal_time import race_hyperplanes
from maxcut_core.experiments import summary, table, verdicts
from maxcut_core.experiments.claims import judge
from maxcut_core.experiments.trial import COLUMNS, Cell, Conditions, trial
from maxcut_core.graphs.catalog import gset
from maxcut_core.text.formatting import fixed
from maxcut_core.text.spreadsheets import frame_csv
from tests.support.graphs import random_graph, relaxed
from tests.support.server import ROOT

LEAST = (
    "graph,method,polish,seed,cut,alpha,upper_bound\n"
    "G1,RR,none,0,100,0.9,110.5\n"
    "G1,Fuzzy,none,0,102,0.92,110.5\n"
)


class TestStoredResults:
    def test_cover_every_graph_method_polish_and_seed(self):
        rows = table.stored().query("polish != 'anneal'")
        wanted = product(gset(), METHODS, ("none", "walk"), range(10))
        assert sorted(rows[table.KEY].itertuples(index=False, name=None)) == sorted(wanted)
        assert (table.stored()["cut"] <= table.stored()["upper_bound"]).all()

    @pytest.mark.parametrize(("graph", "seed"), [("G1", 0), ("G18", 4), ("G43", 9)])
    def test_can_be_recomputed(self, graph, seed):
        cells = [Cell(method, polish, seed) for polish in ("none", "walk") for method in METHODS]
        fresh = table.from_rows(trial(load_graph(graph), cells, Conditions()))
        both = fresh.merge(table.stored(), on=table.KEY)
        assert len(both) == len(cells)
        np.testing.assert_allclose(both["upper_bound_x"], both["upper_bound_y"], rtol=1e-4)
        # Another processor's last bits can change a run here and there.
        assert (both["cut_x"] == both["cut_y"]).mean() >= 0.8

    @pytest.mark.parametrize(
        ("method", "independent"),
        {
            "K-MeansNM": 1.55,
            "K-Means2N": 1.54,
            "K-MeansRand": 1.49,
            "Fuzzy": 1.32,
            "K-MedRand": 0.90,
            "K-MeansDet": 0.57,
            "K-MedDet": -1.1,
        }.items(),
    )
    def test_agree_with_an_independent_implementation(self, method, independent):
        rows = summary.rows_of(table.stored().query("in_paper"), method)
        assert 100 * summary.overall(rows, "gain").mean == pytest.approx(independent, abs=0.25)

    @pytest.mark.slow
    def test_annealing_reaches_the_stored_cuts_again(self):
        stored = table.stored().query("polish == 'anneal'").set_index("graph")["cut"]
        assert len(stored) == 71
        for name in ("G1", "G11", "G43"):
            assert solve(relaxed(name), polish="anneal", sweeps=2000).cut == stored[name]

    def test_are_what_the_docs_report(self, maxcut):
        page = (ROOT / "docs/reproduction.md").read_text(encoding="utf-8")
        assert page.endswith(maxcut("claims")[1])
        assert all(command in page for command in table.STORED_COMMANDS.values())
        assert maxcut("claims", ROOT / "examples/clusterers.csv")[1].split("\n\n")[1] in page


class TestVerdicts:
    def test_the_interval_is_students(self):
        values = pd.Series([1.0, 1.4, 0.9, 1.3])
        _, high = scipy.stats.ttest_1samp(values, 0).confidence_interval()
        assert sum(summary.estimate(values)[:2]) == pytest.approx(high)

    def test_a_figure_holds_within_one_seeds_spread(self):
        values = pd.Series([1.0, 1.4, 0.9, 1.3])
        assert verdicts.figure(values, 1.8, fixed).verdict == "Holds"
        assert verdicts.figure(values, 2.1, fixed).verdict == "Does not hold"
        assert verdicts.figure(values[:1], 1.0, fixed).verdict.startswith("Not tested")

    @pytest.mark.slow
    def test_follow_the_data(self):
        def verdict(results):
            wanted = "Graphs on which K-MeansNM loses to RR"
            return next(row["Verdict"] for row in judge(results) if row["Statement"] == wanted)

        changed = table.stored().copy()
        assert verdict(changed) == "Holds"
        changed.loc[changed.eval("graph == 'G7' and seed < 3"), "gain"] = -0.01
        assert verdict(changed) == "Holds for 7 of 10 seeds"
        assert verdict(changed.query("seed < 3")) == "Does not hold"
        assert verdict(changed.query("graph != 'G7'")) == "Not tested"


class TestReadingSweeps:
    @pytest.mark.parametrize(
        "data",
        [
            LEAST.encode(),
            LEAST.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("utf-8-sig"),
            ("My sweep\n\n" + LEAST.upper().replace(",", "\t") + "\t\t\n").encode("utf-16"),
        ],
    )
    def test_the_least_columns_do_however_saved(self, data):
        row = table.read_sweep(data).iloc[1]
        assert (row["method"], row["rr_alpha"], row["family"]) == ("Fuzzy", 0.9, "random")
        assert row["gain"] == pytest.approx(0.02)

    @pytest.mark.parametrize(
        ("text", "cause"),
        [
            ("a,b\n1,2\n", "not a sweep"),
            (LEAST.replace(",alpha", ",a"), "lacks the column.* alpha"),
            (LEAST.replace("102", "many"), "Line 3: the cut “many”"),
            (LEAST.replace("102", '"6,555"'), "thousands separator"),
            (LEAST.replace("Fuzzy", "RR"), "Line 3 repeats"),
            (LEAST + "G2,RR\n", "Line 4 has 2 cells"),
        ],
    )
    def test_a_bad_file_names_its_fault(self, text, cause):
        with pytest.raises(InputError, match=cause):
            table.read_sweep(text.encode())

    def test_format_1_opens_and_survives_a_download(self):
        released = table.read_sweep((ROOT / "tests/fixtures/sweep-v1.csv").read_bytes())
        assert list(released["cut"]) == [6] * 4
        pd.testing.assert_frame_equal(
            table.read_sweep(frame_csv(released[list(COLUMNS)]).encode()), released
        )


@pytest.mark.parametrize("polish", ["none", "walk"])
@pytest.mark.parametrize("graph", ["G14", "G70", random_graph(40, 0.3, 1)])
def test_the_race_is_rr_with_more_runs(graph, polish):
    race = race_hyperplanes(solve(relaxed(graph), "RR", runs=200, polish=polish), seconds=0)
    plain = solve(relaxed(graph), "RR", runs=int(race.runs[-1]), polish=polish)
    np.testing.assert_allclose(race.best, np.maximum.accumulate(plain.run_cuts)[race.runs - 1])
