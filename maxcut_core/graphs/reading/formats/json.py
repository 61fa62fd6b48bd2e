"""JSON (RFC 8259), or a JSON value on each line.

No standard says how a graph is laid out in it. `values.structures` knows what NetworkX, D3,
Cytoscape, pandas, PyG and people write.
"""

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, MODEL, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.values.documents import is_written_in, read_text
from maxcut_core.graphs.reading.values.matrices import LAYOUTS


def looks_like(source: Source, options: ReadOptions) -> bool:
    return is_written_in("json", source, options)


def read(source: Source, options: ReadOptions) -> Contents:
    return read_text("json", source)


FORMAT = Format(
    name="json",
    title="JSON",
    about=(
        "Nodes and links as NetworkX, D3 and Cytoscape write them; edges as rows, records or "
        "columns, with their weights in them or in a list beside them; `edge_index`; weights by "
        'pair, under keys such as `"(0, 1)"` or `"a-b"`; neighbours; a matrix. `member` chooses '
        "among several graphs."
    ),
    looks_like=looks_like,
    read=read,
    options=TEXT | GRAPH | ATTRIBUTES | MODEL | {"member"},
    layouts=LAYOUTS,
)
