"""McKay's graph6 and sparse6, read by NetworkX once their size is known to be within limits."""

import itertools
import re

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges, check_size
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.unpacking import damage_as

_LINE = re.compile(r"(>>(?:graph|sparse)6<<)?(:?)(~~[?-~]{6}|~[?-~]{3}|[?-}])([?-~]*)")
_OFFSET = 63  # each character holds six bits, counted from "?"


def _vertices(code: str) -> int:
    digits = code[{1: 0, 4: 1, 8: 2}[len(code)] :]
    return sum((ord(digit) - _OFFSET) << 6 * place for place, digit in enumerate(digits[::-1]))


def is_graph6(head: str) -> bool:
    """Any word could be such a line, but hardly one of just the right length."""
    first, end, _ = head.partition("\n")
    if not (line := _LINE.fullmatch(first.strip())):
        return False
    length = -(-(n := _vertices(line[3])) * (n - 1) // 12)
    cut_off = not end and 40_000 < len(line[4]) < length
    alone = " " not in head.strip() and "," not in head
    return bool(line[1]) or (alone and (bool(line[2]) or cut_off or len(line[4]) == length))


def read_graph6(text: Text, edges: Edges) -> None:
    import networkx  # slow to import

    lines = [line.strip() for _, line in itertools.islice(text.lines(), 2)]
    if len(lines) > 1:
        raise InputError("This graph6 file holds several graphs, one on each line. Keep one.")
    if not (line := _LINE.fullmatch(lines[0])):
        raise InputError("This is not graph6 or sparse6.")
    check_size(n := _vertices(line[3]))
    bits = np.unpackbits(np.frombuffer(line[4].encode(), np.uint8) - _OFFSET)
    check_listed_edges(6 * len(line[4]) // (n.bit_length() + 1) if line[2] else int(bits.sum()))
    with damage_as("graph6 line is damaged or cut short"):
        read = networkx.from_sparse6_bytes if line[2] else networkx.from_graph6_bytes
        graph = read("".join(line.groups()[1:]).encode())
    edges.vertices.labels = list(map(str, range(n)))
    edges.extend(np.array(list(graph.edges()), dtype=np.int64), None)
