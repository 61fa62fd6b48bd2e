import subprocess
import sys
from pathlib import Path

import pytest

from maxcut_core.runtime import processes
from tests.support.server import background


@pytest.mark.slow
def test_a_worker_ends_with_the_process_that_it_was_given():
    """That is not its own parent here, as under a Windows virtual environment's launcher."""
    with background([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as parent:
        code = (
            f"import processes; processes.exit_with_parent({parent.pid})\nwhile 1: print(input())"
        )
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
        folder = Path(processes.__file__).parent
        with background([sys.executable, "-uc", code], cwd=folder, **pipes) as worker:
            worker.stdin.write(b"alive\n")
            assert worker.stdout.readline().strip() == b"alive"
            assert worker.poll() is None
            parent.kill()
            assert worker.wait(60) == 1
