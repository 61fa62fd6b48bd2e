"""McKay's graph6 and sparse6 (users.cecs.anu.edu.au/~bdm/data/formats.txt).

NetworkX reads them, once their size is known to be within limits.
"""

import itertools
import re

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import GRAPH, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.unpacking import damage_as

_LINE = re.compile(
    r"(?P<header>>>(?:graph|sparse)6<<)?(?P<sparse>:?)"
    r"(?P<size>~~[?-~]{6}|~[?-~]{3}|[?-}])(?P<bits>[?-~]*)"
)
_OFFSET = 63  # each character holds six bits, counted from "?"
_LONG = 40_000  # a line of this length may go on beyond the head


def looks_like(source: Source, options: ReadOptions) -> bool:
    """Any word could be such a line, but hardly one of just the right length."""
    head = source.head
    first, line_end, _ = head.partition("\n")
    if not (line := _LINE.fullmatch(first.strip())):
        return False
    if line["header"]:
        return True
    if " " in head.strip() or "," in head:
        return False
    n, length = _vertices(line["size"]), len(line["bits"])
    needed = (n * (n - 1) // 2 + 5) // 6
    return bool(line["sparse"]) or length == needed or (not line_end and _LONG < length < needed)


def read(source: Source, options: ReadOptions) -> Contents:
    import networkx  # slow to import

    lines = [line.strip() for _, line in itertools.islice(source.text.lines(), 2)]
    if len(lines) > 1:
        raise InputError("This graph6 file holds several graphs, one on each line. Keep one.")
    if not (line := _LINE.fullmatch(lines[0])):
        raise InputError("This is not graph6 or sparse6.")
    check_size(n := _vertices(line["size"]))
    if line["sparse"]:
        check_listed_edges(6 * len(line["bits"]) // (n.bit_length() + 1))
    else:
        sixes = np.frombuffer(line["bits"].encode(), np.uint8) - _OFFSET
        check_listed_edges(int(np.unpackbits(sixes).sum()))
    with damage_as("graph6 line is damaged or cut short"):
        parse = networkx.from_sparse6_bytes if line["sparse"] else networkx.from_graph6_bytes
        graph = parse(lines[0][line.start("sparse") :].encode())
    ends = np.array(list(graph.edges()), dtype=np.int64).reshape(-1, 2)
    return Contents(ends, np.ones(len(ends)), n, list(map(str, range(n))))


def _vertices(size: str) -> int:
    digits = size[{1: 0, 4: 1, 8: 2}[len(size)] :]
    return sum((ord(digit) - _OFFSET) << 6 * place for place, digit in enumerate(digits[::-1]))


FORMAT = Format(
    "graph6", "graph6", "One graph in nauty's graph6 or sparse6.", looks_like, read, TEXT | GRAPH
)
