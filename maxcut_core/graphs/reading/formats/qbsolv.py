"""qbsolv's `.qubo`: a line `p qubo TOPOLOGY VARIABLES NODES COUPLERS`, and terms from 0.

It is specified in qbsolv's manual. bqpjson and QUBOTools add a scale and an offset in comments.
"""

import re
from dataclasses import replace

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Contents, Objective
from maxcut_core.graphs.reading.format import MODEL, TEXT, Format
from maxcut_core.graphs.reading.models.term_rows import numbered_terms, refuse_repeats
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.constants import with_stated_constants
from maxcut_core.graphs.reading.tables.numbered import sizes_in

_PROGRAM_LINE = re.compile(r"^[ \t]*p[ \t]+qubo\b", re.I | re.M)
_COMMENT = re.compile(r"\s*(c|#|%|//)", re.I)


def looks_like(source: Source, options: ReadOptions) -> bool:
    return bool(_PROGRAM_LINE.search(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    rows = (Row(at, line.split()) for at, line in source.text.lines() if not _COMMENT.match(line))
    line, cells = next(rows)
    if cells[0].lower() != "p" or len(cells) != 6 or len(sizes := sizes_in(cells[3:])) != 3:
        raise InputError(f"Line {line} should be “p qubo 0 VARIABLES NODES COUPLERS”.")
    n, nodes, couplers = sizes
    edges = Edges(source.progress, Weights(options.decimal))
    contents, lines, _ = numbered_terms(rows, n, edges, first=0)
    linear = int((contents.ends[:, 0] == contents.ends[:, 1]).sum())
    if (linear, len(lines) - linear) != (nodes, couplers):
        raise InputError(
            f"Line {line} promises {nodes:,} diagonal entries and {couplers:,} couplers, but "
            f"{linear:,} and {len(lines) - linear:,} follow."
        )
    refuse_repeats(contents, lines, options)
    return with_stated_constants(replace(contents, objective=Objective("qubo")), source)


FORMAT = Format(
    name="qbsolv",
    title="qbsolv's format",
    about="`.qubo` files, with a `scale` and an `offset` in their comments",
    looks_like=looks_like,
    read=read,
    options=TEXT | MODEL | {"decimal", "repeats"},
    is_certain=True,
    for_graphs=False,
)
