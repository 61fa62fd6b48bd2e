"""Compile and import ahead of the first visitor."""

import ctypes
import gc
import logging
import platform
import sys
import threading
import time

import pandas  # noqa: F401  Plotly fails if it meets pandas half imported by another thread.

from maxcut_core import best, relax
from maxcut_core.analysis.comparison import load_kernels
from maxcut_core.projection import principal_components
from maxcut_core.rounding.registry import plugin_problems
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import silent
from maxcut_core.runtime.threads import blas_pools
from maxcut_ui.compute import processes
from maxcut_ui.compute.helper import load_search_kernels
from maxcut_ui.views import lesson

_M_ARENA_MAX = -8
# The browser that opens with the server needs the cores for about this long.
_FIRST_FIGURE_SECONDS = 2


def start() -> None:
    for problem in plugin_problems():  # this loads the operator's plug-ins
        logging.getLogger(__name__).error(problem)
    # Visitors bring their own threads, and idle BLAS threads would spin against them. This call
    # can deadlock with an import in another thread, so it comes before there is one.
    blas_pools().limit(limits=1)
    # A worker needs the GIL after every kernel, and would wait 5 ms for it each time.
    sys.setswitchinterval(0.001)
    if platform.libc_ver()[0] == "glibc":  # a heap for each thread would keep what it once held
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 2)
    threading.Thread(target=_warm_up, name="warm-up", daemon=True).start()


def _warm_up() -> None:
    """In the order of need. Home's figure needs none of it, and goes first."""
    time.sleep(_FIRST_FIGURE_SECONDS)
    load_kernels()
    principal_components(relaxation := relax("G11"))
    lesson.prepare()
    processes.start(limit("MAXCUT_WORKERS"))
    # Compiling holds the GIL, so a helper does it, and the server loads what it left on disk.
    processes.run(load_search_kernels, relaxation, silent)
    best.load_kernels()
    gc.collect()
    gc.freeze()  # later collections then skip all that was imported and compiled
