"""Lists that give each vertex a block of lines: NetworkX's multi-line adjacency list, and LGL."""

import itertools
import re
from collections.abc import Iterable, Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.attributes import PrintedAttributes
from maxcut_core.graphs.reading.cells import Row
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.doubts import Doubt, as_formats
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import is_number, whole
from maxcut_core.graphs.reading.table import SAMPLE_ROWS, Table


def _blocks(rows: Iterable[Row], whole_file: bool = True) -> Iterator[tuple[str, list[Row]]]:
    """A vertex and a count, and then so many rows of a neighbour and perhaps a weight."""
    rows = iter(rows)
    for row in rows:
        count = whole(row.cells[1]) if len(row.filled) == 2 else None
        if count is None or count > 2**31:
            raise InputError(f"Line {row.line} is not a vertex and its number of neighbours.")
        block = list(itertools.islice(rows, count))
        if (whole_file and len(block) < count) or any(len(each.filled) > 2 for each in block):
            raise InputError(f"Line {row.line} promises {count:,} neighbours, which do not follow.")
        yield row.cells[0], block


def is_multiline(table: Table) -> bool:
    printed = [row.filled[-1][:1] == "{" and len(row.filled) == 2 for row in table.sample]
    if any(printed) and not printed[0]:
        return True
    try:
        blocks = list(_blocks(table.sample, table.is_short))
    except InputError:
        return False
    heads = {head for head, _ in blocks}
    listed = [(head, row.cells[0]) for head, block in blocks for row in block]
    if not listed:
        return table.text.head.startswith("#") and "\n# GMT " in table.text.head
    sound = len(heads) == len(blocks) > 2 and all(u != v for u, v in listed)
    linked = sum(v in heads for _, v in listed)
    if not sound or linked < (len(listed) if table.is_short else 3) or len(listed) < 2:
        return False
    if any(len(row.filled) == 1 for row in table.sample):
        return True
    question = "The lines could be edges, or vertices that each announce their neighbours."
    raise Doubt(question, as_formats("multiline", "edges"))


def read_multiline(table: Table) -> None:
    edges, attributes = table.edges, PrintedAttributes(table.edges)
    edges.sort_numbered = edges.mirrored_is_usual = True
    printed = False
    for head, block in _blocks(table.rows()):
        u = edges.vertices[head]
        for row in block:
            neighbour, text = (*row.filled, "1")[:2]
            if text[:1] == "{":
                text, printed = attributes.weight(text, row.line), True
            edges.add(u, edges.vertices[neighbour], text, row.line)
    if not printed:
        edges.options.refuse(["weight"], "a list whose edges have no named attributes")
    attributes.finish()


def _lgl_rows(text: Text) -> Iterator[tuple[int, bool, list[str]]]:
    """Each line's number, whether it starts a block, and its words."""
    for number, line in text.lines():
        yield number, line.lstrip()[0] == "#", line.lstrip().removeprefix("#").split()


def is_lgl(text: Text) -> bool:
    """Whether the lines with # name vertices, and are no comments."""
    if not text.head.startswith("#"):
        return False
    heads: list[str] = []
    rows: list[list[str]] = []
    for _, starts, words in itertools.islice(_lgl_rows(text), SAMPLE_ROWS):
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
    raise Doubt(question, as_formats("lgl", "edges"))


def read_lgl(text: Text, edges: Edges) -> None:
    """The Large Graph Layout's format: `# vertex`, then lines of `neighbour [weight]`."""
    edges.sort_numbered, u = True, None
    for line, starts, words in _lgl_rows(text):
        if starts and len(words) == 1:
            u = edges.vertices[words[0]]
        elif starts or u is None or len(words) > 2:
            raise InputError(f"Line {line} is neither “# vertex” nor “neighbour weight”.")
        else:
            edges.add(u, edges.vertices[words[0]], (*words, "1")[1], line)
