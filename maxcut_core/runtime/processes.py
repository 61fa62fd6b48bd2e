"""What a worker process needs, in a sweep and in the dashboard."""

import contextlib
import os
import threading
import time

import psutil

_SECONDS_BETWEEN_LOOKS = 0.2


def exit_with_parent(parent: int) -> None:
    """End this process when the one with the id `parent` has ended, even by a kill.

    `os.getppid` cannot tell: on Windows it goes on naming a parent that has ended.
    """

    def watch() -> None:
        with contextlib.suppress(psutil.NoSuchProcess):
            process = psutil.Process(parent)
            while process.is_running() and process.status() != psutil.STATUS_ZOMBIE:
                time.sleep(_SECONDS_BETWEEN_LOOKS)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
