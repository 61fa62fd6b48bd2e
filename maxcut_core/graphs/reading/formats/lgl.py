"""The Large Graph Layout's format: `# vertex`, then lines of `neighbour [weight]`.

Specified in the LGL manual (Adai), and written by igraph's `write_lgl`.
"""

import itertools
import re
from collections.abc import Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.numbers import is_number
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import AS_EDGES, Doubt, as_formats
from maxcut_core.graphs.reading.format import GRAPH, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.content import Text
from maxcut_core.graphs.reading.tables.looks import may_be_any_graph
from maxcut_core.graphs.reading.tables.table import SAMPLE_ROWS


def _rows(text: Text) -> Iterator[tuple[int, bool, list[str]]]:
    """Each line's number, whether it starts a block, and its words."""
    for number, line in text.lines():
        yield number, line.lstrip()[0] == "#", line.lstrip().removeprefix("#").split()


def looks_like(source: Source, options: ReadOptions) -> bool | Doubt:
    """Whether the lines with # name vertices, and are no comments."""
    if not may_be_any_graph(source, options) or options.comments is not None:
        return False
    if not source.head.startswith("#"):
        return False
    heads: list[str] = []
    rows: list[list[str]] = []
    for _, starts, words in itertools.islice(_rows(source.text), SAMPLE_ROWS):
        if starts and len(words) == 1:
            heads += words
        elif starts or len(words) > 2 or words[0] == heads[-1] or re.search("[,;|]", words[0]):
            return False
        elif all(map(is_number, words[1:])):
            rows.append(words)
        else:
            return False
    if not rows or len(set(heads)) < len(heads) or not all(re.search(r"\w", h) for h in heads):
        return False
    neighbours = {words[0] for words in rows}
    could_be_edges = all(len(words) == 2 and words[1].isdecimal() for words in rows)
    numbered = all(map(str.isdecimal, neighbours))
    if numbered and not all(map(str.isdecimal, heads)):
        return False
    if neighbours.intersection(heads) and not (could_be_edges and numbered):
        return True
    if len(heads) > 1 and not could_be_edges:
        return True
    question = "The lines with # could be comments, or name vertices as in the LGL format."
    return Doubt(question, {**as_formats(lgl="LGL"), **AS_EDGES})


def read(source: Source, options: ReadOptions) -> Contents:
    edges, u = Edges(source.progress, Weights(options.decimal)), None
    for line, starts, words in _rows(source.text):
        if starts and len(words) == 1:
            u = edges.vertices[words[0]]
        elif starts or u is None or len(words) > 2:
            raise InputError(f"Line {line} is neither “# vertex” nor “neighbour weight”.")
        else:
            edges.add(u, edges.vertices[words[0]], (*words, "1")[1], line)
    return edges.contents(sort_numbered=True)


FORMAT = Format(
    "lgl",
    "LGL",
    "`# vertex`, then a line for each neighbour, with or without a weight",
    looks_like,
    read,
    TEXT | GRAPH | {"decimal"},
)
