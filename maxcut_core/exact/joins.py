"""Minimum-weight T-joins by PyMatching, which uses the sparse blossom of Higgott and Gidney.

It holds the GIL, cannot be interrupted, and on some graphs takes minutes. So large problems go to
a child process, which runs this file and can be killed. It imports nothing else of ours.
"""

import faulthandler
import importlib.util
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import reverse_cuthill_mckee

MOST_EDGES_IN_PROCESS = 4_000  # these take a tenth of a second; a child takes longer to start
_OUTER_FACE_EDGES = 10  # a small face as the boundary slows a torus down tenfold
_POLL_SECONDS = 0.02
_LONGEST_WATCH = 1e6  # seconds; the watchdog takes no infinite time

Join = Callable[[sp.csc_array, np.ndarray, np.ndarray], np.ndarray]


class MatchingDied(RuntimeError):
    """The child process ended or never began, with time left. The message is for users."""


def warm_up() -> None:
    """Do ahead of time what would delay the first matching."""
    if can_match():
        importlib.import_module("pymatching")


def can_match() -> bool:
    """Whether PyMatching is installed. Some platforms have no build of it."""
    return importlib.util.find_spec("pymatching") is not None


def lightest_join(checks: sp.csc_array, sizes: np.ndarray, like: np.ndarray) -> np.ndarray:
    """The lightest edges that meet each row of `checks` as oddly or evenly as those in `like`."""
    import pymatching  # slow to import, as it loads Matplotlib

    # With neighbours close in memory it takes half the time.
    rows = reverse_cuthill_mckee(sp.csr_matrix(checks @ checks.T), symmetric_mode=True)
    if len(rows) > 2 and (lengths := checks.sum(axis=1)).max() >= _OUTER_FACE_EDGES:
        # One row follows from the others. An outer face, as a boundary, ends long searches early.
        rows = rows[rows != lengths.argmax()]
    checks = sp.csc_array(checks[rows])
    order = np.argsort(checks.T @ np.arange(len(rows)), kind="stable")
    matching = pymatching.Matching.from_check_matrix(
        sp.csc_matrix(checks[:, order]), weights=sizes[order]
    )
    return matching.decode(checks @ like.astype(np.uint8) % 2).astype(bool)[np.argsort(order)]


@contextmanager
def joins(edges: int, seconds_left: Callable[[], float]) -> Iterator[Join]:
    """`lightest_join` for up to this many edges. A child's raises TimeoutError when time is up."""
    if edges <= MOST_EDGES_IN_PROCESS:
        yield lightest_join
        return
    pipe, command = subprocess.PIPE, [sys.executable, "-P", __file__]
    child = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL)
    requests, answers = child.stdin, child.stdout
    assert requests and answers

    def exchange(problem: tuple) -> np.ndarray:
        pickle.dump((seconds_left(), problem), requests)
        requests.flush()
        return pickle.load(answers)

    def join(checks: sp.csc_array, sizes: np.ndarray, like: np.ndarray) -> np.ndarray:
        answer = messenger.submit(exchange, (checks, sizes, like))
        while seconds_left() > 0 and not answer.done():
            wait([answer], _POLL_SECONDS)
        if not answer.done() or answer.exception():  # the child also ends on Ctrl-C
            raise TimeoutError
        return answer.result()

    with suppress(BrokenPipeError), child, ThreadPoolExecutor(1, "matching") as messenger:
        try:
            yield join
        finally:
            child.kill()


def _serve() -> None:
    """The watchdog needs no GIL, and ends a matching whose parent is no longer there to kill it."""
    while True:
        seconds, problem = pickle.load(sys.stdin.buffer)
        faulthandler.dump_traceback_later(min(seconds, _LONGEST_WATCH) + 1, exit=True)
        pickle.dump(lightest_join(*problem), sys.stdout.buffer)
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    _serve()
