"""Read graphs and models as people save them. The content decides the format, never the name.

Every source goes the same way: unpack, recognise, read, account for what is left, build.
"""

from dataclasses import replace
from typing import Any

from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.building import build
from maxcut_core.graphs.reading.contents import Remark
from maxcut_core.graphs.reading.doubts import AmbiguousInput, settled
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.recognition import recognised
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.cancelling import uncatchable
from maxcut_core.graphs.reading.source.content import Content
from maxcut_core.graphs.reading.source.unpacking import unpacked
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.graphs.reading.tables.table import table_of
from maxcut_core.runtime.progress import Progress, silent

__all__ = ["AmbiguousInput", "from_object", "read_graph", "read_rows"]


def read_graph(
    data: bytes | Content,
    name: str = "graph",
    options: ReadOptions | None = None,
    progress: Progress = silent,
) -> Graph:
    """The graph in a file's bytes, `data`, under this `name`.

    `options` settle what the content leaves open; without them, doubt raises `AmbiguousInput`.
    `progress` is called often, and raising from it cancels the reading. The graph's `origin` says
    how it was read, and its `warnings` what was merged or left out.

    >>> read_graph(b"from;to;weight\\nBonn;Ulm;1,5").origin
    'Read as an edge list (UTF-8; semicolons; columns from, to, weight): 2 vertices, 1 edge.'
    """
    content = data if isinstance(data, Content) else Content.of(data)

    def read(options: ReadOptions) -> Graph:
        inner = unpacked(content, options.member, report)
        options = replace(options, member=inner.member_left)
        return _read(Source(inner.content, None, options, report), name, inner.remarks)

    with uncatchable(progress) as report:
        return settled(read, options or ReadOptions())


def from_object(given: Any, options: ReadOptions, progress: Progress = silent) -> Graph:
    """A NetworkX graph, a dimod model, a data frame, an array, or lists and dictionaries."""
    with uncatchable(progress) as report:
        return settled(lambda each: _read(Source(None, given, each, report)), options)


def read_rows(data: bytes) -> list[Row]:
    """The line numbers and cells of any table in `data`: text, CSV or xlsx, packed or not.

    >>> read_rows(b"vertex;side\\n# a comment\\nBonn;A")
    [Row(line=1, cells=['vertex', 'side']), Row(line=3, cells=['Bonn', 'A'])]
    """
    return list(table_of(Source(unpacked(Content.of(data), None, silent).content)).rows())


def _read(source: Source, name: str = "", unpacking: tuple[Remark, ...] = ()) -> Graph:
    options = source.options
    format = recognised(source, options)
    contents = format.read(source, options).after(*unpacking, *source.remarks)
    is_model = contents.objective.kind or options.problem in TITLES
    name = (
        name
        or contents.name
        or ("model" if is_model else "matrix" if contents.is_table else "graph")
    )
    source.progress("Joining repeated edges")
    return build(contents, format, options, name, source.is_file)
