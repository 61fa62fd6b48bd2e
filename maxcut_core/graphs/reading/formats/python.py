"""Python as people paste it: literals, assignments and the calls that build a NetworkX graph.

It is parsed with the `ast` module, and never run.
"""

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, MODEL, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.values.documents import is_written_in, read_text
from maxcut_core.graphs.reading.values.matrices import LAYOUTS


def looks_like(source: Source, options: ReadOptions) -> bool:
    return is_written_in("python", source, options)


def read(source: Source, options: ReadOptions) -> Contents:
    return read_text("python", source)


FORMAT = Format(
    name="python",
    title="Python literals",
    about=(
        "Lists and dictionaries, laid out as in JSON; assignments such as `edges = …` and "
        "`weights = …`; calls such as `G.add_edge(1, 2, weight=3)`. Nothing is run. `member` "
        "chooses among several variables or graphs."
    ),
    looks_like=looks_like,
    read=read,
    options=TEXT | GRAPH | ATTRIBUTES | MODEL | {"member"},
    layouts=LAYOUTS,
)
