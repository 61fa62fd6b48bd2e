import csv
import os
import subprocess
import sys

import psutil
import pytest

from maxcut_core import solve
from maxcut_core.experiments import sweep
from maxcut_core.experiments.journal import open_journal
from tests.support.server import ROOT, background, free_port, wait_until

MAXCUT = (sys.executable, "-m", "maxcut_core")
SMALL = ["petersen", "karate", "--method", "Fuzzy", "--method", "MST", "--runs", 4, "--seeds", 3]


def rows(path):
    """Without the one column that depends on the clock, in a fixed order."""
    with path.open(encoding="utf-8", newline="") as file:
        return sorted(({**row, "seconds": ""} for row in csv.DictReader(file)), key=str)


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.csv"


@pytest.fixture
def run(maxcut, out):
    return lambda *words: maxcut("sweep", *words, "--jobs", 1, "--out", out)


def test_rows_are_what_solve_gives_and_carry_their_settings(run, out):
    assert run(*SMALL, "--polish", "none", "--polish", "walk")[0] == 0
    assert len(rows(out)) == 2 * 2 * 2 * 3
    for row in rows(out):
        settings = {"runs": 4, "seed": int(row["seed"]), "polish": row["polish"]}
        solution = solve(row["graph"], row["method"], **settings)
        assert (float(row["cut"]), float(row["alpha"])) == (solution.cut, solution.alpha)
        assert float(row["rr_cut"]) == solve(row["graph"], "RR", **settings).cut
        assert (row["runs"], row["solver"], row["tol"]) == ("4", "lowrank", "0.0001")
        assert row["version"]


def test_paper_and_gset_stand_for_their_graphs():
    assert len(sweep.expand(["PAPER", "G1"])) == 64
    assert len(sweep.expand(["paper", "gset"])) == 71


def test_a_file_cut_short_at_any_byte_keeps_just_its_whole_rows(out, monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)  # a thousand would take seconds
    whole = (ROOT / "tests/fixtures/sweep-v1.csv").read_bytes()
    header, *lines = whole.splitlines(keepends=True)
    for length in range(len(whole) + 1):
        out.write_bytes(whole[:length])
        kept = max(0, whole[: length + 1].count(b"\n") - 1)  # a row may lack its line end
        with open_journal(out) as journal:
            assert len(journal.earlier) == kept
        assert out.read_bytes() == b"".join([header, *lines[:kept]])


@pytest.mark.slow
def test_a_file_cut_short_resumes_to_the_same_rows(run, out):
    run(*SMALL)
    whole, expected = out.read_bytes(), rows(out)
    line_end = whole.index(b"\n", 500)
    for length in [*range(0, len(whole), 97), line_end - 1, line_end, line_end + 1, len(whole)]:
        out.write_bytes(whole[:length])
        assert run(*SMALL)[0] == 0
        assert rows(out) == expected


@pytest.mark.slow
def test_a_killed_sweep_takes_its_workers_along_and_resumes(maxcut, out, tmp_path):
    words = ["sweep", *(f"G{i}" for i in range(1, 13)), "--seeds", 3, "--method", "K-Means2N"]
    with background([*MAXCUT, *words, "--jobs", 2, "--out", out], cwd=ROOT) as process:
        wait_until(lambda: out.exists() and out.read_text().count("\n") > 1, 200)
        workers = psutil.Process(process.pid).children()
        process.kill()
    assert workers
    assert len(rows(out)) < 36
    wait_until(lambda: not any(w.is_running() and w.status() != "zombie" for w in workers))
    maxcut(*words, "--jobs", 1, "--out", out)
    maxcut(*words, "--jobs", 1, "--out", tmp_path / "straight.csv")
    assert rows(out) == rows(tmp_path / "straight.csv")


def test_bad_graphs_are_reported_and_the_rest_go_on(run, out):
    status, _, errors = run("G99", "G1", "K5", "--solver", "scs", "--method", "RR")
    assert status == 2
    assert "'G99' is neither" in errors
    assert "G1: SCS takes" in errors
    assert [row["graph"] for row in rows(out)] == ["K5"]


@pytest.mark.parametrize("change", [["--runs", 5], ["--tol", 1e-3], ["--equal-time"]])
def test_other_settings_do_not_pass_for_finished_work(run, out, change):
    run(*SMALL)
    before = out.read_bytes()
    status, _, errors = run(*SMALL, *change)
    assert (status, out.read_bytes()) == (2, before)
    assert change[0].strip("-") in errors


def test_a_foreign_or_busy_file_is_left_alone(run, out):
    with open_journal(out):
        assert "Another sweep" in run("K5")[2]
    out.write_text("my notes")
    assert (run("K5")[0], out.read_text()) == (2, "my notes")


def test_files_with_one_name_stay_apart_and_names_stay_text(run, out, tmp_path):
    files = [tmp_path / "=1+1.txt", tmp_path / "=1+1.dat"]
    for weight, file in enumerate(files, 1):
        file.write_text(f"2 1\n1 2 {weight}\n")
    for _ in range(2):
        run(*files, "--method", "RR")
    assert sorted(row["cut"] for row in rows(out)) == ["1", "2"]
    assert all(row["graph"].startswith("'=1+1") for row in rows(out))


def test_format_1_resumes(run, out):
    released = (ROOT / "tests/fixtures/sweep-v1.csv").read_bytes()
    out.write_bytes(released)
    assert run("K5", "--method", "RR", "--method", "K-MeansNM", "--seeds", 3)[0] == 0
    assert out.read_bytes().startswith(released)
    assert len(rows(out)) == 6


@pytest.mark.slow
def test_a_dask_cluster_without_our_files_gives_the_same_rows(run, out, tmp_path, plugin):
    client, remote, address = tmp_path / "client", tmp_path / "remote", f"127.0.0.1:{free_port()}"
    client.mkdir(), remote.mkdir()
    (client / "mine.txt").write_text("4 4\n1 2 1.5\n2 3 -1\n3 4 2\n1 3 1\n")
    (tmp_path / "far_axis.py").write_text("def heights(vectors): return vectors[:, 0]")
    mine = "import far_axis\nregister_method('Mine', lambda v, rng: far_axis.heights(v) < 0)"
    dask = (sys.executable, "-m", "dask")
    local = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")
    worker = (*dask, "worker", address, *local, "--no-nanny", "--nthreads", 1)
    quiet = {"cwd": remote, "stderr": subprocess.DEVNULL}
    with (
        background([*dask, "scheduler", *local, "--port", address.split(":")[1]], **quiet),
        background(worker, **quiet),
        background(worker, **quiet),
    ):
        from distributed import Client

        with Client(address, timeout=60) as watcher:
            watcher.wait_for_workers(2, 60)
            plugin(mine)  # after the workers have started, so that they know nothing of it
            words = ["sweep", "mine.txt", *map(str, SMALL), "--method=Mine", "--scheduler", address]
            subprocess.run([*MAXCUT, *words, "--out", "far.csv"], cwd=client, check=True)
            assert all(watcher.run(lambda dask_worker: dask_worker.state.executed_count).values())
    run(client / "mine.txt", *SMALL, "--method=Mine")
    assert rows(client / "far.csv") == rows(out)


def test_a_bad_scheduler_address_is_a_message(maxcut, out):
    status, _, errors = maxcut("sweep", "K5", "--scheduler", "nonsense://", "--out", out)
    assert status == 2
    assert "No Dask scheduler" in errors
