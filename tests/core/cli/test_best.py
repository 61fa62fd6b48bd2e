import json
import signal

import pytest

from maxcut_core import check_cut
from maxcut_core.best import solver
from maxcut_core.cli import best as command


def test_best_then_check(maxcut, tmp_path):
    status, out, _ = maxcut("best", "karate", "--time-limit", 600, "--json")
    report = json.loads(out)
    assert (status, report["cut"], report["upper_bound"]) == (0, 61, 61)
    assert (report["optimal"], report["certified"], report["problem"]) == (True, True, None)
    (printed := tmp_path / "printed.json").write_text(out)
    saved = tmp_path / "cut.xlsx"
    assert "61, proved optimal" in maxcut("best", "karate", "--partition", saved)[1]
    for path in (printed, saved):
        checked = json.loads(maxcut("check", "karate", path, "--json")[1])
        assert (checked["cut"], checked["optimal"], checked["improving_flips"]) == (61, True, [])


def test_check_lists_flips_and_asks_when_in_doubt(maxcut, tmp_path):
    (path := tmp_path / "cut.txt").write_text("00000")
    assert "5 moves of one vertex" in maxcut("check", "K5", path)[1]
    (graph := tmp_path / "graph.csv").write_text("source,target\n010,x\nx,y\n")
    path.write_text("010")
    status, _, errors = maxcut("check", graph, path)
    assert status == 2
    assert "--form labels or --form sides" in errors
    assert json.loads(maxcut("check", graph, path, "--form", "sides", "--json")[1])["cut"] == 2


def test_ctrl_c_prints_and_saves(maxcut, tmp_path, monkeypatch):
    def interrupt_once(*_, sent=[]):  # noqa: B006
        sent or signal.raise_signal(signal.SIGINT)
        sent.append(True)

    monkeypatch.setattr(solver, "bound", interrupt_once)  # called for each line of progress
    path, usual = tmp_path / "cut.csv", signal.getsignal(signal.SIGINT)
    status, out, _ = maxcut("best", "G14", "--time-limit", 600, "--partition", path, "--json")
    assert (status, signal.getsignal(signal.SIGINT)) == (130, usual)
    assert check_cut("G14", path, time_limit=0.01).cut == json.loads(out)["cut"] > 2500


@pytest.mark.parametrize(
    "flags", [["--partition", "no/such/cut.csv"], ["--partition", "cut.doc"], ["--time-limit", 0]]
)
def test_bad_flags_are_refused_before_the_work(maxcut, monkeypatch, tmp_path, flags):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(command, "best_cut", None)
    assert maxcut("best", "G14", *flags)[0] == 2
