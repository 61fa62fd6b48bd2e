import io
import json
import re
import sys

import pytest

from maxcut_core import InputError
from maxcut_core.cli import files, main
from maxcut_core.sdp import solvers
from tests.support import interface


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "Łódź.csv").write_text("source,target\nŁódź,東京\n東京,😀\n", encoding="utf-8")
    return tmp_path


@pytest.fixture
def piped(monkeypatch):
    """Run a command with both outputs in a narrow encoding, as on a Windows pipe."""

    def run(encoding, *words):
        streams = [io.TextIOWrapper(io.BytesIO(), encoding, write_through=True) for _ in range(2)]
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", streams[0])
            patch.setattr(sys, "stderr", streams[1])
            try:
                status = main(words)
            except SystemExit as stop:
                status = stop.code
        return status, *(stream.buffer.getvalue().decode(encoding) for stream in streams)

    return run


def test_names_that_the_output_cannot_encode_are_escaped_and_saved(piped, folder):
    status, output, _ = piped("cp1252", "solve", "Łódź.csv", "--partition", "sides.csv")
    assert status == 0
    assert output.startswith("\\u0141ód\\u017a")
    assert "東京," in (folder / "sides.csv").read_text(encoding="utf-8")


def test_json_is_unchanged_by_the_encoding(piped):
    report = json.loads(piped("cp1252", "solve", "Łódź.csv", "--json")[1])
    assert report["results"][0]["side"] in (["東京"], ["Łódź", "😀"])


def test_every_help_is_readable_in_ascii(piped):
    commands = [name.split()[1:] for name in interface.parsers()]
    assert [] in commands
    assert ["shares", "remove"] in commands
    for command in commands:
        status, output, _ = piped("ascii", *command, "--help")
        assert (status, re.findall(r"\\[ux]\w+", output)) == (0, [])


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("K5 --partition sides.txt", "must end in one of .csv, .xlsx, .json"),
        ("K5 --partition sides", "must end in one of"),
        ("K5 --vectors missing/v.csv", "folder does not exist"),
        ("K5 --vectors Łódź.csv/v.csv", "Cannot write"),
        ("K5 --vectors .", "Cannot write"),
        (f"K5 --vectors {'v' * 300}.csv", "Cannot write"),
        ("K5 --partition a.csv --vectors ./a.csv", "two outputs"),
        ("Łódź.csv --partition Łódź.csv", "is the input"),
        ("bell.gml --partition sides.xlsx", "control character"),
    ],
)
def test_a_bad_output_is_refused_before_the_work(maxcut, folder, monkeypatch, words, cause):
    monkeypatch.setitem(solvers.SOLVERS, "lowrank", lambda *_: pytest.fail("the work began"))
    nodes = 'node [ id 0 label "a&#7;" ] node [ id 1 label "b" ]'
    (folder / "bell.gml").write_text(f"graph [ {nodes} edge [ source 0 target 1 ] ]")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    status, _, errors = maxcut("solve", *words.split())
    assert status == 2
    assert cause in errors
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_one_failed_file_costs_neither_the_others_nor_the_result(maxcut, folder, monkeypatch):
    def save(path, content):
        if path.name == "a.csv":
            raise InputError("Cannot write a.csv: No space left on device.")
        path.write_bytes(content)

    monkeypatch.setattr(files, "save", save)
    status, output, errors = maxcut("solve", "K5", "--partition", "a.csv", "--vectors", "b.csv")
    assert (status, (folder / "b.csv").exists()) == (2, True)
    assert "K-MeansNM" in output
    assert "No space" in errors


def test_wide_values_keep_their_columns(maxcut, folder):
    (folder / "wide.txt").write_text("2 1\n1 2 123456789012.5\n")
    row = maxcut("solve", "wide.txt")[1].splitlines()[-1]
    assert row.split()[:3] == ["K-MeansNM", "123,456,789,012.5", "1.0000"]
