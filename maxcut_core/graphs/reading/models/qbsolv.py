"""qbsolv's `.qubo`: a line `p qubo TOPOLOGY VARIABLES NODES COUPLERS`, and terms from 0."""

import re

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.cells import Row
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.models.lists import read_numbered_terms
from maxcut_core.graphs.reading.models.terms import refuse_repeats
from maxcut_core.graphs.reading.numbered import sizes_in

_COMMENT = re.compile(r"\s*(c|#|%|//)", re.I)


def read_qbsolv(text: Text, edges: Edges) -> None:
    rows = (Row(at, line.split()) for at, line in text.lines() if not _COMMENT.match(line))
    line, cells = next(rows)
    if cells[0].lower() != "p" or len(cells) != 6 or len(sizes := sizes_in(cells[3:])) != 3:
        raise InputError(f"Line {line} should be “p qubo 0 VARIABLES NODES COUPLERS”.")
    n, nodes, couplers = sizes
    lines = read_numbered_terms(rows, n, edges, first=0)
    linear = int((edges.ends()[:, 0] == edges.ends()[:, 1]).sum())
    if (linear, len(lines) - linear) != (nodes, couplers):
        raise InputError(
            f"Line {line} promises {nodes:,} diagonal entries and {couplers:,} couplers, but "
            f"{linear:,} and {len(lines) - linear:,} follow."
        )
    refuse_repeats(edges, lines)
