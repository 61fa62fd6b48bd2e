"""Binary formats that are not read. Their first bytes tell them, and they are refused by name."""

import re
from dataclasses import fields

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source

_SIGNS = {
    rb"\xd0\xcf\x11\xe0": "an old Excel file (xls), or one with a password. Save it as xlsx or CSV",
    rb"MATLAB 7\.3": "a MATLAB 7.3 file. Save it with -v7",
    rb"\x80[\x02-\x05]": "a Python pickle, which could run any code. Pass its graph to load_graph",
    rb"\x89HDF": "an HDF5 file. Save the edges as CSV",
    rb"PAR1\x15|ARROW1\0": "a Parquet or Arrow file. Pass its data frame to load_graph",
    rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd": "a 7z, rar or zstd file. Unpack it, or use zip",
    rb"%PDF-": "a PDF document. Save the edges as CSV",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture, and not text. Save the edges as CSV",
    rb"SQLite format 3": "an SQLite database. Save the edges as CSV",
    rb"RDX[23]\n|X\n\0\0\0[\x02\x03]": "a file of R data. Save the edges as CSV",
    rb"DIMOD": "dimod's binary format. Save the JSON of to_serializable()",
}


def looks_like(source: Source, options: ReadOptions) -> bool:
    return _description(source) is not None


def read(source: Source, options: ReadOptions) -> Contents:
    raise InputError(f"This is {_description(source)}.")


def _description(source: Source) -> str | None:
    return next((what for sign, what in _SIGNS.items() if re.match(sign, source.start)), None)


# It takes every option, so that the refusal names the format and not an option.
FORMAT = Format(
    "",
    "a binary file that is not read",
    "",
    looks_like,
    read,
    frozenset(option.name for option in fields(ReadOptions)),
    is_certain=True,
)
