"""What all formats share that are rows of cells under no signature."""

from collections.abc import Callable
from dataclasses import replace
from functools import wraps

from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.building.laplacians import is_laplacian
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.constants import constants_in_comments
from maxcut_core.graphs.reading.tables.table import Table, table_of


def may_be_any_graph(source: Source, options: ReadOptions) -> bool:
    """Not so a model. And whoever speaks of columns or a header means an edge list."""
    is_edge_list = bool(options.columns) or options.header is not None
    return source.is_file and options.problem not in TITLES and not is_edge_list


def looking_at_table(
    test: Callable[[Table], bool | Doubt],
) -> Callable[[Source, ReadOptions], bool | Doubt]:
    """A format's `looks_like`, from a test of a graph's table that may also raise its doubt."""

    @wraps(test)
    def looks_like(source: Source, options: ReadOptions) -> bool | Doubt:
        try:
            return may_be_any_graph(source, options) and test(table_of(source))
        except Doubt as doubt:
            return doubt

    return looks_like


def reading_table(read: Callable[[Table], Contents]) -> Callable[[Source, ReadOptions], Contents]:
    """A format's `read`, which adds the separator and the constants that comments give."""

    @wraps(read)
    def read_source(source: Source, _: ReadOptions) -> Contents:
        table = table_of(source)
        contents = read(table).after(*table.remarks).noting(*constants_in_comments(source))
        as_entries = replace(contents, mirrored_is_usual=True)  # rows may list a sparse matrix
        return as_entries if is_laplacian(as_entries) else contents

    return read_source
