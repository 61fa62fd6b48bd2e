"""Compiling, which happens once after installing, and is kept out of a search's time."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache

import numpy as np
from numba.core import event

from maxcut_core.exact import joins
from maxcut_core.exact.provers import PROVERS
from maxcut_core.exact.provers.base import octahedron
from maxcut_core.exact.reduction import reduce_graph
from maxcut_core.graphs.parts import part
from maxcut_core.runtime.clock import Stopwatch
from maxcut_core.search.evolution import Evolution
from maxcut_core.search.population import Landscape
from maxcut_core.search.walk import adaptive_walk

_this_thread = threading.local()


@cache
def load_kernels() -> None:
    """Compile every kernel that `best_cut` and `check_cut` may use, or load it from disk."""
    graph = octahedron()
    reduce_graph(graph)
    for each in (graph, part(graph.n, graph.u, graph.v, np.sqrt(np.arange(graph.m) + 1.0))):
        each.cut_values(adaptive_walk(each, np.zeros((1, graph.n), dtype=bool)))
    for load in (load_search, *(prover.load_kernels for prover in PROVERS)):
        load_once(load)
    joins.warm_up()


@cache
def load_once(load: Callable[[], None]) -> None:
    load()


def load_search() -> None:
    graph, random = octahedron(), np.random.default_rng(0)
    side = np.zeros(graph.n, dtype=bool)
    Evolution(graph, lambda: side, lambda _: False, random).advance(1)
    Landscape(graph).select(np.zeros(graph.n, dtype=np.uint32), 1.0, random)


@contextmanager
def paused_by_compiling(stopwatch: Stopwatch) -> Iterator[None]:
    """The stopwatch stands still whenever this thread compiles."""
    _this_thread.stopwatch = stopwatch
    try:
        yield
    finally:
        _this_thread.stopwatch = None


class _Compiling(event.Listener):
    """Numba calls it in the thread that compiles."""

    def on_start(self, _: event.Event) -> None:
        if stopwatch := getattr(_this_thread, "stopwatch", None):
            stopwatch.pause()

    def on_end(self, _: event.Event) -> None:
        if stopwatch := getattr(_this_thread, "stopwatch", None):
            stopwatch.resume()


event.register("numba:compile", _Compiling())
