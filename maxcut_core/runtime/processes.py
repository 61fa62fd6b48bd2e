"""What a worker process needs, in a sweep and in the dashboard."""

import os
import threading
import time


def exit_with_parent(parent: int) -> None:
    """Without this, the workers of a killed process would compute on."""

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
