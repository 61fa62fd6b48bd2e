import subprocess
import sys
import threading

import numba
import pytest

from maxcut_core import best_cut
from maxcut_core.best import piece
from maxcut_core.best.warming import paused_by_compiling
from maxcut_core.runtime import clock
from maxcut_core.runtime.clock import Clock

# Between them, these graphs reach every prover and every move of the search.
NOTHING_NEW = """
import gc, threading
import numpy as np
from numba.core.dispatcher import Dispatcher
from maxcut_core import Graph, best_cut, check_cut, load_graph
from maxcut_core.best import load_kernels

def loaded():
    kernels = [each for each in gc.get_objects() if isinstance(each, Dispatcher)]
    return {(each.__name__, str(types)) for each in kernels for types in each.signatures}

load_kernels()
before, random = loaded(), np.random.default_rng(0)
assert len(before) > 15
names = ["K5", "karate", "G11", "G14", "G43", "G70", "regular:n=200,degree=3"]
for graph in map(load_graph, [*names, *(f"regular:n={n},degree=14" for n in (30, 70, 200, 400))]):
    real = random.normal(size=graph.m)
    for weights in (graph.weights, np.where(np.arange(graph.m) < 3, -1e9 * abs(real), real)):
        weighted = Graph.from_edges(graph.n, np.c_[graph.u, graph.v], weights)
        best = best_cut(weighted, 1.2)
        check_cut(weighted, random.random(graph.n) < 0.5, known=best)
print(sorted(loaded() - before))
"""


@pytest.mark.slow
def test_nothing_compiles_after_the_kernels_are_loaded():
    done = subprocess.run([sys.executable, "-c", NOTHING_NEW], capture_output=True, text=True)
    assert done.stdout.strip() == "[]", done.stderr


def test_a_paused_clock_stands_still_until_the_last_thread_resumes(monkeypatch):
    now = [0.0]
    monkeypatch.setattr(clock.time, "perf_counter", lambda: now[0])
    search = Clock(10)
    turn, watch = search.within(3), search.stopwatch
    for seconds, action in ((1, watch.pause), (50, watch.pause), (50, watch.resume)):
        now[0] += seconds
        action()
    now[0] += 50
    assert (watch.paused, search.left(), turn.left()) == (True, 9, 2)
    watch.resume()
    now[0] += 2
    assert (watch.paused, search.left(), turn.is_over()) == (False, 7, True)


def test_only_the_searchs_own_compiling_pauses_it():
    calls = []

    class Watch:
        def pause(self):
            calls.append("pause")

        def resume(self):
            calls.append("resume")

    with paused_by_compiling(Watch()):
        (other := threading.Thread(target=numba.njit(lambda: 1))).start()
        other.join()
        assert not calls
        numba.njit(lambda: 2)()
    numba.njit(lambda: 3)()
    assert calls == ["pause", "resume"]


def test_compiling_shows_as_progress_and_outlasts_the_limit(monkeypatch):
    """The compiler is held until the search has reported on it for longer than its limit."""
    reports, enough, search = [], threading.Event(), piece.Piece._search

    def compile_first(*arguments):
        if not enough.is_set():
            with numba.core.event.trigger_event("numba:compile"):
                assert enough.wait(600)
        search(*arguments)

    def progress(message):
        reports.append(message.startswith("Compiling"))
        if sum(reports) > 30:  # they come 0.05 s apart
            enough.set()

    piece.load_once(piece.load_search)
    monkeypatch.setattr(piece.Piece, "_search", compile_first)
    assert best_cut("G43", 1, threads=1, progress=progress).cut > 6500
    assert enough.is_set()
