"""dimod's COO text: a line `# vartype=SPIN` or `BINARY`, and rows of `i j bias`.

It is written by `dimod.serialization.coo`.
"""

import re
from dataclasses import replace

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Contents, Objective
from maxcut_core.graphs.reading.format import MODEL, TABLE, Format
from maxcut_core.graphs.reading.models.term_rows import named_terms
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.tables.constants import with_stated_constants
from maxcut_core.graphs.reading.tables.table import new_table

_VARTYPE = re.compile(r"\bvartype\s*[=:]\s*(BINARY|SPIN)\b", re.I)
_VARTYPE_LINE = re.compile(rf'^[ \t"]*#.*{_VARTYPE.pattern}', re.I | re.M)


def looks_like(source: Source, options: ReadOptions) -> bool:
    return bool(_VARTYPE_LINE.search(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    vartypes = {each.upper() for each in _VARTYPE.findall(source.head)}
    if len(vartypes) > 1:
        raise InputError("The file gives both vartypes, BINARY and SPIN.")
    table = new_table(source, comments=True)  # as the vartype line is one
    objective = Objective("qubo" if vartypes == {"BINARY"} else "ising")
    contents = replace(named_terms(table, with_fields=False), objective=objective)
    return with_stated_constants(contents, source)


FORMAT = Format(
    name="coo",
    title="dimod's COO text",
    about="Rows of `i j bias` under a line `# vartype=`",
    looks_like=looks_like,
    read=read,
    options=TABLE | MODEL | {"header"},
    is_certain=True,
    for_graphs=False,
)
