"""The slow imports, which wait until the server listens, so that the browser loads meanwhile.

One thread imports at a time: Plotly, for one, fails if it meets pandas half imported by another.
"""

import threading
from functools import cache
from importlib import import_module
from types import ModuleType

FRAME = "maxcut_ui.app.frame"  # all that Home needs
OTHER_PAGES = ("pandas", "maxcut_ui.results")

_lock = threading.Lock()


@cache
def load(*names: str) -> ModuleType:
    """Returns the last of the modules."""
    with _lock:
        return [import_module(name) for name in names][-1]
