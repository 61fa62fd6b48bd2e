"""Ctrl-C, sent at chosen moments by code that Python runs before the command."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from maxcut_core.cli import catalog
from tests.support.server import ROOT, free_port

pytestmark = pytest.mark.slow

MODULE, SCRIPT = (sys.executable, "-m", "maxcut_core"), (Path(sys.executable).with_name("maxcut"),)
PRELUDE = """\
import os, signal, sys, time
def press(*_):
    os.killpg(0, signal.SIGINT)  # as a terminal does; the command has a group of its own
    time.sleep(0.5)
def when(wanted, first, then):
    def hook(event, arguments):
        if event == wanted and arguments[0] == first and not done:
            done.append(True)
            then()
    done = []
    sys.addaudithook(hook)
def swallowed():
    try:
        press()
    except BaseException:
        pass
def disguised():
    try:
        press()
    except KeyboardInterrupt as error:
        raise SystemError from error
class InCallback:
    __del__ = press
"""


@pytest.fixture
def ending(tmp_path):
    """The status and the errors of a command in whose every process `moment` has run first."""

    def run(moment, *command, ctrl_c=signal.SIG_DFL):
        (tmp_path / "sitecustomize.py").write_text(PRELUDE + moment)
        ended = subprocess.run(
            command,
            cwd=tmp_path,
            env=os.environ | {"PYTHONPATH": f"{tmp_path}{os.pathsep}{ROOT}"},
            start_new_session=True,
            preexec_fn=lambda: signal.signal(signal.SIGINT, ctrl_c),
            capture_output=True,
            text=True,
            timeout=120,
        )
        return ended.returncode, ended.stderr

    return run


@pytest.mark.parametrize("program", [MODULE, SCRIPT], ids=["module", "script"])
@pytest.mark.parametrize("module", ["argparse", "numpy", "numba", "openpyxl"])
def test_during_an_import(ending, program, module):
    words = "graph", "K5", "--out", "k5.xlsx"
    assert ending(f"when('import', {module!r}, press)", *program, *words) == (130, "")


@pytest.mark.parametrize("how", ["swallowed", "disguised", "InCallback"])
def test_during_an_import_that_mishandles_it(ending, how):
    assert ending(f"when('import', 'numpy', {how})", *MODULE, "catalog") == (130, "")


@pytest.mark.parametrize("how", ["press", "disguised", "InCallback"])
def test_during_the_work(ending, tmp_path, how):
    (tmp_path / "edges.txt").write_text("a b\n")
    assert ending(f"when('open', 'edges.txt', {how})", *MODULE, "solve", "edges.txt") == (130, "")


def test_while_the_dashboard_loads(ending):
    flags = "--server.headless=true", f"--server.port={free_port()}"
    assert ending("when('import', 'streamlit.config', press)", *MODULE, "app", *flags) == (130, "")


def test_while_a_sweeps_workers_load(ending):
    moment = "if '--process-name' in sys.orig_argv: when('import', 'numpy', press)"
    words = "sweep", "K5", "karate", "--jobs", "2", "--out", "out.csv"
    status, errors = ending(moment, *MODULE, *words)
    assert status == 130
    assert "Traceback" not in errors


def test_a_background_job_goes_on(ending):
    moment = "when('import', 'numpy', press)"
    assert ending(moment, *MODULE, "catalog", ctrl_c=signal.SIG_IGN) == (0, "")


def test_a_program_that_calls_main_keeps_its_own_handling(maxcut, monkeypatch):
    def interrupt(arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(catalog, "run", interrupt)
    before = signal.getsignal(signal.SIGINT), sys.unraisablehook
    assert maxcut("catalog") == (130, "", "")
    assert (signal.getsignal(signal.SIGINT), sys.unraisablehook) == before
