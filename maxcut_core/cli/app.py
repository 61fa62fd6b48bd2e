"""`maxcut app`"""

import argparse
import os
import subprocess
import sys
from typing import Any

from maxcut_core.runtime.paths import site_folder


def register(commands: Any) -> None:
    summary = "open the dashboard; further flags go to Streamlit"
    parser = commands.add_parser("app", help=summary, description=summary, allow_abbrev=False)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    script = str(site_folder() / "app.py")
    command = [sys.executable, "-P", "-m", "streamlit", "run", script, *arguments.extra]
    if os.name == "posix":  # become the server, so that signals reach it
        os.execv(sys.executable, command)
    return subprocess.call(command)
