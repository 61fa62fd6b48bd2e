"""A model as rows of two variables and a coefficient, or of a variable and its field."""

from functools import partial

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import MODEL, TABLE, Format
from maxcut_core.graphs.reading.models.layouts import has_layout, require_problem
from maxcut_core.graphs.reading.models.term_rows import named_terms
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.constants import with_stated_constants
from maxcut_core.graphs.reading.tables.table import table_of


def read(source: Source, options: ReadOptions) -> Contents:
    require_problem(options)
    return with_stated_constants(named_terms(table_of(source), with_fields=True), source)


FORMAT = Format(
    name="terms",
    title="a list of terms",
    about="A model's rows of `i j q`, and of `i h` for a field",
    looks_like=partial(has_layout, "edges"),
    read=read,
    options=TABLE | MODEL | {"header"},
    layouts=("edges",),
    for_graphs=False,
)
