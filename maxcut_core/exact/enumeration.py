"""The true maximum cut of a small graph, by trying every cut of each component.

The cuts are visited in Gray code order (Knuth, The Art of Computer Programming, 7.2.1.1), so that
each differs from the last in one vertex. Its sums are in integers, and exact for any weights.
"""

import math
from collections.abc import Iterator

import numpy as np
from scipy.sparse.csgraph import connected_components

from maxcut_core.errors import InputError
from maxcut_core.graphs import Graph
from maxcut_core.numerics.jit import kernel
from maxcut_core.runtime.progress import Progress, silent

MOST_VERTICES = 36
_TABLE_BITS = 9  # the table and the row that changes it stay in the first-level cache
_BATCH_VERTICES, _BATCH_CUTS = 12, 2**20  # such components are tried many at once, by a product
_STEPS_PER_REPORT = 2**19
# Weights are split into digits. These sizes keep sums over 36 × 35/2 edges within an int64.
_FIRST_DIGIT_BITS = 60  # for all weights together
_DIGIT_BITS = 50  # for each weight


def is_within(graph: Graph, vertices: int) -> bool:
    """Whether `exact_cut` is no more work than on a connected graph of this many vertices."""
    sizes = np.bincount(connected_components(graph.active_adjacency, directed=False)[1])
    set_up = 2.0**21  # what a component costs however small it is
    return bool((2.0 ** np.minimum(sizes, 99) + set_up).sum() <= 2.0**vertices + set_up)


def exact_cut(graph: Graph, progress: Progress = silent) -> tuple[float, np.ndarray]:
    """The optimum, and a side for each vertex that reaches it.

    No component of `graph` may have over MOST_VERTICES vertices: each one more doubles the time.
    `progress` is called with a line of text, and raising from it cancels the work.

    >>> exact_cut(Graph.from_edges(3, [(0, 1), (1, 2), (0, 2)], [3, 2, 1]))[0]
    5.0
    """
    if not is_within(graph, MOST_VERTICES):
        raise InputError(
            f"The exact solver tries every cut, so it takes up to {MOST_VERTICES} connected "
            f"vertices. This graph has {graph.n:,}."
        )
    side = np.zeros(graph.n, dtype=bool)
    for members, weights in _components(graph):
        settled = np.zeros(len(members), dtype=bool)
        if members.shape[1] <= _BATCH_VERTICES:
            progress("Trying every cut")
            side[members], settled = _best_in_floats(weights, graph.has_integer_weights)
        for place in np.flatnonzero(~settled):
            side[members[place]] = _best_signs(weights[place], progress) < 0
    return graph.cut_value(side), side


def load_kernels() -> None:
    _best_signs(1 - np.eye(3), silent)


def _components(graph: Graph) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Batches of components of one size: their vertices, and their weight matrices."""
    component = connected_components(graph.adjacency, directed=False)[1]
    sizes = np.bincount(component)[component]
    order = np.lexsort((component, sizes))
    for size in np.unique(sizes[sizes > 1]).tolist():
        rows, count = order[sizes[order] == size].reshape(-1, size), max(_BATCH_CUTS >> size, 1)
        for first in range(0, len(rows), count):
            members = rows[first : first + count]
            place = np.full(graph.n, -1)
            place[members.ravel()] = np.arange(members.size)
            edges = np.flatnonzero((place[graph.u] >= 0) & (graph.weights != 0))
            (row, u), v = np.divmod(place[graph.u[edges]], size), place[graph.v[edges]] % size
            weights = np.zeros((len(members), size, size))
            weights[row, u, v] = weights[row, v, u] = graph.weights[edges]
            yield members, weights


def _best_in_floats(weights: np.ndarray, are_whole: bool) -> tuple[np.ndarray, np.ndarray]:
    """Each matrix's best sides, and whether rounding cannot have hidden better ones."""
    size = weights.shape[1]
    u, v = np.triu_indices(size, 1)
    sides = _signs(np.arange(2 ** (size - 1))[:, None], size) < 0
    cuts = weights[:, u, v] @ (sides[:, u] != sides[:, v]).T
    error = 2 * len(u) * math.ulp(1) * np.abs(weights).sum(axis=(1, 2))
    rivals = (cuts >= (cuts.max(axis=1) - error)[:, None]).sum(axis=1) - 1
    return sides[cuts.argmax(axis=1)], are_whole | (rivals == 0)


def _best_signs(weights: np.ndarray, progress: Progress) -> np.ndarray:
    """Minimise Σ w_ij s_i s_j. The last vertex keeps +1, as mirror images are the same cut."""
    digits = _digits(weights)
    low = min(_TABLE_BITS, len(weights) - 1)
    high = len(weights) - low
    low_signs = _signs(np.arange(2**low)[:, None], low)
    couplings = np.ascontiguousarray((low_signs @ digits[:, :low, low:]).transpose(0, 2, 1))
    among_low = (low_signs @ np.triu(digits[:, :low, :low]) * low_signs).sum(axis=2)
    tables = among_low + couplings.sum(axis=1)
    offsets, codes = np.zeros((2, len(digits)), dtype=np.int64)
    place = tables[0].argmin()
    best = np.array([*tables[:, place], place, 0])
    # Later digits move the difference of two energies by at most a unit for each edge.
    doubt = np.count_nonzero(weights) // 2 if len(digits) > 1 else -1
    state = 2 * couplings, digits[:, low:, low:].copy(), tables, offsets, codes, best
    steps, stride = 2 ** (high - 1), _STEPS_PER_REPORT // len(digits) ** 2
    for first in range(0, steps, stride):
        progress(f"Trying every cut: {first / steps:.0%}")
        _gray_steps(*state, doubt, first, min(first + stride, steps))
    return np.concatenate([low_signs[best[-2]], _signs(best[-1], high)])


def _signs(code: np.ndarray, count: int) -> np.ndarray:
    """−1 for each bit that is set, and +1 for the others."""
    return 1 - 2 * ((code >> np.arange(count)) & 1)


def _digits(weights: np.ndarray) -> np.ndarray:
    """The weights in fixed point, as signed digits, largest first. Whole weights need only one."""
    rest, digits = weights, []
    shift = _FIRST_DIGIT_BITS - math.frexp(float(np.abs(weights).sum()))[1]
    while rest.any():  # it keeps its own scale, as tiny weights would vanish on a smaller one
        digits.append(np.rint(np.ldexp(rest, shift)))
        rest, shift = rest - np.ldexp(digits[-1], -shift), shift + _DIGIT_BITS
    return np.array(digits, dtype=np.int64)


@kernel
def _gray_steps(
    changes: np.ndarray,
    among_high: np.ndarray,
    tables: np.ndarray,
    offsets: np.ndarray,
    codes: np.ndarray,
    best: np.ndarray,
    doubt: int,
    first: int,
    last: int,
) -> None:
    """Flip one high vertex a step. table + offset is the energy for every sign of the low ones.

    Each digit has its own table, offset and code (the high signs that those are for). Later digits
    catch up only when the first cannot rule a step out. `best` holds the least energy's digits,
    its place in the table, and its code.
    """
    digits, high, places = changes.shape
    for step in range(first, last):
        code, least = step ^ (step >> 1), np.int64(-(2**62))
        for digit in range(digits):
            while codes[digit] != code:
                vertex = 0
                while not (codes[digit] ^ code) >> vertex & 1:
                    vertex += 1
                codes[digit] ^= 1 << vertex
                mask = -(codes[digit] >> vertex & 1)
                opposed, pull = codes[digit] ^ mask, 0
                for other in range(high):
                    pull += among_high[digit, vertex, other] * (1 - 2 * (opposed >> other & 1))
                offsets[digit] += 2 * pull
                least = np.int64(2**62)
                for i in range(places):
                    # Times the sign, without a multiply.
                    tables[digit, i] += (changes[digit, vertex, i] ^ mask) - mask
                    least = min(least, tables[digit, i])
            if digit == 0 and least + offsets[0] - best[0] > doubt:
                break
        else:
            _keep_least(tables, offsets, code, best, doubt)


@kernel
def _keep_least(
    tables: np.ndarray, offsets: np.ndarray, code: int, best: np.ndarray, doubt: int
) -> None:
    digits, places = tables.shape
    for i in range(places - 1, -1, -1):
        lead = 0
        for digit in range(digits):
            lead = (lead << _DIGIT_BITS) + (tables[digit, i] + offsets[digit] - best[digit])
            if abs(lead) > doubt:
                break
        if lead < 0:
            for digit in range(digits):
                best[digit] = tables[digit, i] + offsets[digit]
            best[digits], best[digits + 1] = i, code
