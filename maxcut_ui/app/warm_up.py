"""Compile and import ahead of the first visitor."""

import gc
import logging

from maxcut_core import best, relax
from maxcut_core.analysis.comparison import load_kernels
from maxcut_core.projection import principal_components
from maxcut_core.rounding.registry import plugin_problems
from maxcut_core.runtime.configuration import limit
from maxcut_core.runtime.progress import silent
from maxcut_ui.compute import processes
from maxcut_ui.compute.helper import load_search_kernels


def run() -> None:
    """In the order of need."""
    for problem in plugin_problems():  # this loads the operator's plug-ins
        logging.getLogger(__name__).error(problem)
    load_kernels()
    principal_components(relaxation := relax("G11"))
    processes.start(limit("MAXCUT_WORKERS"))
    # Compiling holds the GIL, so a helper does it, and the server loads what it left on disk.
    processes.run(load_search_kernels, relaxation, silent)
    best.load_kernels()
    gc.collect()
    gc.freeze()  # later collections then skip all that was imported and compiled
