"""`maxcut app`"""

import argparse
import os
import subprocess
import sys
from typing import Any

from maxcut_core.runtime.paths import site_folder

# `python -m streamlit`, but for a Ctrl-C before the server takes the signal over.
_STREAMLIT = """\
import os, signal
signal.signal(signal.SIGINT, lambda *_: os._exit(130))
import runpy
runpy.run_module("streamlit", run_name="__main__", alter_sys=True)
"""


def register(commands: Any) -> None:
    summary = "open the dashboard; further flags go to Streamlit"
    parser = commands.add_parser("app", help=summary, description=summary, allow_abbrev=False)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    script = str(site_folder() / "app.py")
    command = [sys.executable, "-P", "-c", _STREAMLIT, "run", script, *arguments.extra]
    if os.name == "posix":  # become the server, so that signals reach it
        os.execv(sys.executable, command)
    return subprocess.call(command)
