"""One rule for every flag that names a file to write: the file is whole, or as it was."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from maxcut_core import load_graph, write_graph
from maxcut_core.experiments import journal
from maxcut_core.experiments.table import read_sweep
from maxcut_core.graphs.writing import WRITERS
from maxcut_core.output.exports import FORMATS, TABLES
from tests.support import interface
from tests.support.disks import closed, contents, room_for
from tests.support.server import ROOT

# The last two words are the flag and its file.
WRITES = [
    *(f"solve karate --runs 2 --{table} out.{kind}" for table in TABLES for kind in FORMATS),
    *(f"best karate --partition out.{kind}" for kind in (*FORMATS, "csv.gz")),
    *(f"graph karate --to {kind} --out out" for kind in WRITERS),
    "sweep karate --method RR --jobs 1 --out out.csv",
    "lesson --out out.html",
]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    (tmp_path / "files").mkdir()
    monkeypatch.chdir(tmp_path / "files")
    return tmp_path / "files"


def test_every_flag_that_writes_is_listed_here():
    flags = {
        (command, flag)
        for command, parser in interface.parsers().items()
        for action in parser._actions
        for flag in action.option_strings
        if action.type is Path or flag == "--out"
    }
    assert flags == {(f"maxcut {words[0]}", words[-2]) for words in map(str.split, WRITES)}


@pytest.mark.parametrize("command", WRITES)
@pytest.mark.parametrize("folder_is_closed", [False, True])
def test_a_failed_write_gives_a_message_and_leaves_the_old_file(
    maxcut, folder, command, folder_is_closed
):
    words, file = command.split(), folder / command.split()[-1]
    assert maxcut(*(word.replace("karate", "K5") for word in words))[0] == 0
    if "karate" not in words:  # it would write the same again
        file.write_text("An older file")
    before = contents(folder)
    with closed(folder, folder_is_closed):
        with room_for(len(before[file.name]) + 10 if words[0] == "sweep" else 50):
            status, output, errors = maxcut(*words)
        assert (status, contents(folder)) == (2, before)
        assert errors.endswith(f"maxcut: Cannot write {file.name}: File too large.\n")
        # The answer is not lost.
        assert "karate" in output or words[0] in ("graph", "sweep", "lesson")
        assert maxcut(*words)[0] == 0
    assert contents(folder).keys() == before.keys()
    assert contents(folder) != before


@pytest.mark.parametrize("command", WRITES)
def test_a_failed_write_leaves_no_new_file(maxcut, folder, command):
    assert maxcut(*command.split())[0] == 0  # so that all is compiled and cached
    (folder / command.split()[-1]).unlink()
    with room_for(50):
        status = maxcut(*command.split())[0]
    assert (status, contents(folder)) == (2, {})


def test_a_workbook_needs_no_temporary_file(folder, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(folder / "missing"))
    (folder / "karate.xlsx").write_bytes(write_graph(load_graph("karate"), "xlsx"))
    assert load_graph("karate.xlsx").m == 78


@pytest.mark.parametrize("on_the_table", [True, False])
def test_either_lock_keeps_a_second_sweep_out(maxcut, folder, monkeypatch, on_the_table):
    if not on_the_table:
        monkeypatch.setattr(journal, "_locks_itself", lambda file: False)
    words = "sweep", "K5", "--method", "RR", "--jobs", 1, "--out", "out.csv"
    with journal.open_journal(folder / "out.csv"):
        assert "Another sweep" in maxcut(*words)[2]
    assert maxcut(*words)[0] == 0
    assert [len(read_sweep(content)) for content in contents(folder).values()] == [1]


def run(*words, **options):
    command = [sys.executable, "-B", "-m", "maxcut_core", *words]
    return subprocess.run(command, cwd=ROOT, stderr=subprocess.PIPE, text=True, **options)


@pytest.mark.slow
def test_standard_output_can_be_named_as_the_file(folder):
    words, text = ("graph", "triangle", "--out", "/dev/stdout"), "3 3\n1 2 1\n1 3 1\n2 3 1\n"
    assert run(*words, stdout=subprocess.PIPE).stdout == text
    (folder / "log").write_text("before\n")
    with (folder / "log").open("a") as log:
        assert run(*words, stdout=log).returncode == 0
        log.write("after\n")
    assert (folder / "log").read_text() == f"before\n{text}after\n"


@pytest.mark.slow
@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize("command", ["graph karate", "catalog"])
def test_a_full_standard_output_gives_a_message(folder, command, unbuffered):
    environment = os.environ | {"PYTHONUNBUFFERED": unbuffered}
    with (folder / "out").open("w") as out, room_for(100):
        ended = run(*command.split(), stdout=out, env=environment)
    assert ended.returncode == 2
    assert ended.stderr == "maxcut: Cannot write the output: File too large.\n"


@pytest.mark.slow
def test_a_sweep_in_workers_that_fills_the_disk_says_just_that_and_resumes(maxcut, folder):
    words = ["sweep", *(f"G{number}" for number in range(11, 17)), "--out", str(folder / "s.csv")]
    assert maxcut("sweep", "G11", *words[-2:], "--jobs", 1)[0] == 0
    with room_for((folder / "s.csv").stat().st_size + 100):
        ended = run(*words, "--jobs", "2")
    assert ended.returncode == 2
    assert ended.stderr.endswith("s.csv: File too large.\n")
    assert maxcut(*words, "--jobs", 1)[0] == 0
    assert len(read_sweep((folder / "s.csv").read_bytes())) == 6 * 9
