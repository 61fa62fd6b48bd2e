"""The command spells options as flags, wherever Python spells them as keywords."""

import json
import re
from dataclasses import fields

import pytest

from maxcut_core import InputError, load_graph
from maxcut_core.cli import main
from maxcut_core.experiments.runner import run_sweep
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.registry import FILE_FORMATS
from maxcut_core.store import shares

NAMES = [field.name for field in fields(ReadOptions)]
KEYWORD, FLAG = re.compile(rf"\b({'|'.join(NAMES)})="), re.compile(r"--[a-z]")
WITH_A_LOOP = "a b 1\nb c 2\nc c 1\nc d 4\n"
DOUBTFUL = "4 5 1\n1 2 2\n2 3 3\n1 3 4\n3 4 5\n1 4 6\n"
COMMANDS = {
    "best": [],
    "check": ["cut.txt"],
    "solve": ["--runs", 2],
    "graph": [],
    "sweep": ["--method", "RR", "--runs", 2, "--jobs", 1, "--out", "out.csv"],
}


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"loop": WITH_A_LOOP, "doubt": DOUBTFUL, "cut": "a c"}.items():
        (tmp_path / f"{name}.txt").write_text(text)


@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["loop.txt"], "give --problem qubo"),
        (["doubt.txt"], "give --format gset"),
        (["loop.txt", "--maximize"], "--maximize cannot apply"),
    ],
)
def test_errors_and_warnings_quote_flags(maxcut, command, words, expected):
    errors = maxcut(command, words[0], *COMMANDS[command], *words[1:])[2]
    assert expected in errors
    assert not KEYWORD.search(errors)


@pytest.mark.parametrize("command", ["best", "check", "solve"])
def test_json_warnings_quote_flags(maxcut, command):
    report = json.loads(maxcut(command, "loop.txt", *COMMANDS[command], "--json")[1])
    assert "give --problem qubo" in report["warnings"][0]


def test_python_is_told_no_flag(capsys):
    run_sweep(["loop.txt"], ["RR"], "out.csv", runs=2, jobs=1)
    assert 'give problem="qubo"' in capsys.readouterr().err
    faults = [{"seeds": 0}, {"jobs": 0}, {"runs": 3}, {"equal_time": True}, {"out": "cut.txt"}]
    for fault in faults:
        with pytest.raises(InputError) as raised:
            run_sweep(["K5"], ["RR"], **{"out": "out.csv", "runs": 2, "jobs": 1} | fault)
        assert not FLAG.search(str(raised.value))


def test_a_share_keeps_a_warning_without_its_advice():
    shared = shares.load(shares.save(load_graph("loop.txt")))
    assert shared.warnings == ("Dropped 1 loop: a loop is never cut.",)


@pytest.mark.parametrize("command", COMMANDS)
def test_help_ends_in_the_reading_options(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    usage, _, body = capsys.readouterr().out.partition("\n\n")
    for listed in (re.findall(r"--([a-z-]+)", usage), re.findall(r"^  --([a-z-]+)", body, re.M)):
        is_reading = [name.removeprefix("no-") in NAMES for name in listed]
        assert is_reading == sorted(is_reading)
        assert set(NAMES) < set(listed)
    assert {format.name for format in FILE_FORMATS} <= set(re.findall(r"\w+", body))
