"""Read graphs as people save them. The content decides the format, never the file's name."""

from dataclasses import replace

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading import arrays, matlab, signatures, unpacking
from maxcut_core.graphs.reading.cancelling import uncatchable
from maxcut_core.graphs.reading.cells import Row
from maxcut_core.graphs.reading.content import Content, Text
from maxcut_core.graphs.reading.doubts import AmbiguousInput, settled, size_words
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.models import read_model
from maxcut_core.graphs.reading.models.terms import model_graph
from maxcut_core.graphs.reading.options import FORMATS, ReadOptions
from maxcut_core.graphs.reading.table import Table
from maxcut_core.graphs.reading.texts import read_text
from maxcut_core.graphs.reading.workbook import workbook_text
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.text.decoding import LEGACY_ENCODING, find_encoding

__all__ = ["AmbiguousInput", "read_graph", "read_rows"]


def read_graph(
    data: bytes | Content,
    name: str = "graph",
    options: ReadOptions | None = None,
    progress: Progress = silent,
) -> Graph:
    """The graph in a file's bytes, `data`, under this `name`.

    `options` settle what the content leaves open; without them, doubt raises `AmbiguousInput`.
    `progress` is called often, and raising from it cancels the reading. The graph's `origin` says
    how it was read, and its `warnings` what was merged or dropped.

    >>> read_graph(b"from;to;weight\\nBonn;Ulm;1,5").origin
    'Read as an edge list (UTF-8; semicolons; columns from, to, weight): 2 vertices, 1 edge.'
    """
    content = data if isinstance(data, Content) else Content.of(data)
    with uncatchable(progress) as report:
        return settled(
            lambda each: _read(content, name, Edges(each, report)), options or ReadOptions()
        )


def read_rows(data: bytes) -> list[Row]:
    """The line numbers and cells of any table in `data`: text, CSV or xlsx, packed or not.

    >>> read_rows(b"vertex;side\\n# a comment\\nBonn;A")
    [Row(line=1, cells=['vertex', 'side']), Row(line=3, cells=['Bonn', 'A'])]
    """
    edges = Edges(ReadOptions())
    return list(Table(_text(unpacking.unpacked(Content.of(data), edges), edges), edges).rows())


def _read(content: Content, name: str, edges: Edges) -> Graph:
    content = unpacking.unpacked(content, edges)
    if not (title := _read_arrays(content, edges)):
        text = _text(content, edges)
        title = read_model(text, edges) or FORMATS[read_text(text, edges)]
    if not edges.member_found:
        edges.options.refuse(["member"], "a file that is no archive")
    if edges.options.problem in TITLES:
        return model_graph(edges, name, title)
    graph = edges.graph(name)
    details = f" ({'; '.join(edges.details)})" if edges.details else ""
    return replace(graph, origin=f"Read as {title}{details}: {size_words(graph.n, graph.m)}.")


def _read_arrays(content: Content, edges: Edges) -> str | None:
    """What it was read as, or None if it is no file of arrays."""
    start = content.start()
    if start.startswith(b"DIMOD"):
        raise InputError("This is dimod's binary format. Save the JSON of to_serializable().")
    signatures.refuse_foreign_bytes(start)
    if start.startswith(b"\x93NUMPY"):
        title, read = "a NumPy file", arrays.read_npy
    elif unpacking.packing(content) == "npz":
        title, read = "an npz file", arrays.read_npz
    elif start.startswith(b"MATLAB 5.0"):
        title, read = "a MATLAB file", matlab.read_mat
    else:
        return None
    if edges.options.problem in TITLES:
        edges.options.allow(["problem", "maximize", "member"], f"a model in {title}")
        edges.options = replace(edges.options, format="matrix")
    else:
        edges.options.allow(["format", "columns", "weight", "member", "repeats"], title)
    if edges.options.format not in (None, "matrix", "edges"):
        edges.options.refuse(["format"], title)
    read(content, edges)
    return title


def _text(content: Content, edges: Edges) -> Text:
    options = edges.options
    if unpacking.packing(content) == "xlsx":
        options.refuse(["encoding", "separator"], "a workbook")
        text = workbook_text(content, edges)
    else:
        options.refuse(["sheet"], "a file that is no workbook")
        encoding = options.encoding or signatures.declared_encoding(content.start())
        encoding = encoding or find_encoding(content.pieces(edges.progress, "Checking"))
        edges.details.append(encoding)
        if encoding == LEGACY_ENCODING and not options.encoding:
            edges.warnings.append(
                f"The file is not UTF-8, so {encoding} was assumed. If labels look wrong, name "
                "its encoding."
            )
        text = Text(content, encoding, edges.progress)
    if not text.head:
        raise InputError("The file is empty.")
    return text
