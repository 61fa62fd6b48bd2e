"""Minimum-weight T-joins by PyMatching, which uses the sparse blossom of Higgott and Gidney.

It holds the GIL, cannot be interrupted, and on some graphs takes minutes. So it runs only in a
child process, which can be killed.
"""

import importlib.util
import logging
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

import numpy as np
import scipy.sparse as sp
from scipy.sparse.csgraph import reverse_cuthill_mckee

from maxcut_core.exact import blossom
from maxcut_core.exact.children import ChildDied, child_running

_MOST_EDGES_TO_KEEP = 100_000  # after more, an idle child would hold too much memory
_OUTER_FACE_EDGES = 10  # a small face as the boundary slows a torus down tenfold
_WARM_UP_SECONDS = 10

# From checks, sizes and `like`: the lightest edges that meet each row of the checks as oddly or
# evenly as those in `like`. The sizes must be whole and in range, as `whole_sizes` makes them.
Join = Callable[[sp.csc_array, np.ndarray, np.ndarray], np.ndarray]

_log = logging.getLogger(__name__)


class MatchingDied(RuntimeError):
    """The child process ended or never began, with time left. The message is for users."""


def can_match() -> bool:
    """Whether PyMatching is installed. Some platforms have no build of it."""
    return importlib.util.find_spec("pymatching") is not None


def warm_up() -> None:
    """Start a child for the next matching. A failure is left for that matching to report."""
    if can_match():
        deadline = time.monotonic() + _WARM_UP_SECONDS
        with suppress(ChildDied, TimeoutError), child_running(blossom.__file__) as child:
            child.wait_until_ready(lambda: deadline - time.monotonic())


@contextmanager
def joins(edges: int, seconds_left: Callable[[], float]) -> Iterator[Join]:
    """A `Join` for up to this many edges. Raises TimeoutError when time is up, or MatchingDied."""

    def join(checks: sp.csc_array, sizes: np.ndarray, like: np.ndarray) -> np.ndarray:
        rows, order = _arrangement(checks)
        odd = checks @ like.astype(np.uint8) % 2
        problem = sp.csc_matrix(checks[rows][:, order]), sizes[order], odd[rows]
        return child.ask(problem, seconds_left).astype(bool)[np.argsort(order)]

    try:
        with child_running(blossom.__file__, keep=edges <= _MOST_EDGES_TO_KEEP) as child:
            yield join
    except ChildDied as death:
        _log.warning("The process for a matching on %d edges %s", edges, death)
        raise MatchingDied(
            "The process that proves planar graphs and tori by matching failed, "
            "so the bound may be weaker than it could be."
        ) from death


def _arrangement(checks: sp.csc_array) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns with neighbours close in memory, which halves PyMatching's time."""
    rows = reverse_cuthill_mckee(sp.csr_matrix(checks @ checks.T), symmetric_mode=True)
    if len(rows) > 2 and (lengths := checks.sum(axis=1)).max() >= _OUTER_FACE_EDGES:
        # One row follows from the others. An outer face, as a boundary, ends long searches early.
        rows = rows[rows != lengths.argmax()]
    return rows, np.argsort(checks[rows].T @ np.arange(len(rows)), kind="stable")
