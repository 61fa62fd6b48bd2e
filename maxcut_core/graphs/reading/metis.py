"""METIS: `n m [fmt [ncon]]`, then a line for each vertex with its neighbours.

The format is defined in section 4.1.1 of the METIS manual (Karypis). Each edge stands at both its
ends, and that is what tells the format from any other.
"""

from array import array
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbered import sizes_in

_CHECKED_AT_ONCE = 2_000  # of the first vertices, so that other formats fail early
METIS_FLAGS = (0, 1, 10, 11, 100, 101, 110, 111)


class _Header(NamedTuple):
    n: int
    m: int
    leading: int  # how many numbers on each line describe the vertex itself
    weighted: bool


class Metis(NamedTuple):
    n: int
    ends: np.ndarray
    weights: np.ndarray
    has_vertex_weights: bool

    def add_to(self, edges: Edges) -> None:
        edges.unlabelled = self.n
        edges.extend(self.ends, self.weights)
        if self.has_vertex_weights:
            edges.details.append("vertex weights left out")


def parse_metis(text: Text) -> Metis:
    """A blank line is an isolated vertex, unless only ignoring them makes sense of the file."""
    try:
        return _parsed(_vertex_lines(text, blanks_count=True))
    except InputError as error:
        try:
            return _parsed(_vertex_lines(text, blanks_count=False))
        except InputError:
            raise error from None


def _vertex_lines(text: Text, blanks_count: bool) -> Iterator[tuple[int, int, list[str]]]:
    """The vertex (0 for the header), the line's number and its words."""
    vertex, previous = -1, 0
    for number, line in text.lines():
        if blanks_count and vertex >= 0:
            vertex += number - previous - 1
        previous = number
        if words := line.partition("%")[0].partition("#")[0].split():
            vertex += 1
            yield vertex, number, words


def _header(words: list[str]) -> _Header:
    sizes = sizes_in(words)
    if not 2 <= len(sizes) <= 4 or (flags := sizes[2] if len(sizes) > 2 else 0) not in METIS_FLAGS:
        raise InputError(
            "METIS starts with the numbers of vertices and edges, and a code like 001."
        )
    n, m = sizes[:2]
    check_size(n, m)
    per_vertex = max(sizes[3], 1) if len(sizes) == 4 else 1
    return _Header(n, m, flags // 100 + flags // 10 % 10 * per_vertex, flags % 10 == 1)


def _parsed(lines: Iterator[tuple[int, int, list[str]]]) -> Metis:
    n, m, leading, weighted = _header(next(lines, (0, 0, []))[2])
    sources, targets, weights, seen = array("q"), array("q"), array("d"), {}
    for vertex, line, words in lines:
        listed = words[leading:]
        if vertex > n or len(words) < leading or (weighted and len(listed) % 2):
            raise InputError(f"Line {line} does not fit the METIS header.")
        try:
            neighbours = list(map(int, listed[:: 1 + weighted]))
            weights.extend(map(float, listed[1::2] if weighted else ()))
        except ValueError:
            raise InputError(f"Line {line} holds something other than vertex numbers.") from None
        if neighbours and (vertex in neighbours or min(neighbours) < 1 or max(neighbours) > n):
            raise InputError(f"Line {line} lists its own vertex, or one outside 1 to {n:,}.")
        if len(targets) + len(neighbours) > 2 * m:
            raise InputError(f"The header promises {m:,} edges and more follow.")
        if vertex < _CHECKED_AT_ONCE and len(targets) < 50 * _CHECKED_AT_ONCE:
            seen[vertex] = set(neighbours)
            if lone := [v for v in neighbours if v < vertex and vertex not in seen.get(v, ())]:
                raise InputError(f"Line {line} lists vertex {lone[0]}, whose line lacks {vertex}.")
        sources.extend([vertex] * len(neighbours))
        targets.extend(neighbours)
    if len(targets) != 2 * m:
        raise InputError(f"The header promises {m:,} edges and {len(targets) / 2:,g} follow.")
    ends = np.stack([np.array(sources), np.array(targets)], axis=1) - 1
    values = np.array(weights) if weighted else np.ones(len(ends))
    upper = ends[:, 0] < ends[:, 1]
    there, back = ends[upper] @ (n, 1), ends[~upper] @ (1, n)
    if len(there) != m or not (
        np.array_equal(
            there[one := there.argsort(kind="stable")], back[other := back.argsort(kind="stable")]
        )
        and np.array_equal(values[upper][one], values[~upper][other])
    ):
        raise InputError("METIS lists each edge at both its ends with one weight; this does not.")
    return Metis(n, ends[upper], values[upper], bool(leading))
