"""Cuts as the bytes of a file, or of pasted text."""

import ast
import gzip
import io
import json
import re
import zlib
from collections import Counter
from collections.abc import Hashable
from pathlib import Path
from typing import Any

from maxcut_core.cuts.entries import Entries
from maxcut_core.cuts.forms import GivenCut
from maxcut_core.cuts.objects import from_object
from maxcut_core.cuts.solutions import compared, value_beside_cut
from maxcut_core.cuts.tables import from_rows
from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_bytes
from maxcut_core.graphs.loading import most_bytes, read_stream
from maxcut_core.graphs.reading import read_rows
from maxcut_core.graphs.reading.tables.cells import Row
from maxcut_core.text.decoding import decode
from maxcut_core.text.spreadsheets import unguarded

_LONGEST_LITERAL = 2_000_000  # characters; Python's parser takes hundreds of bytes for each


def file_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return read_stream(file)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None


def from_bytes(entries: Entries, data: bytes) -> GivenCut:
    data = _unzipped(data)
    if data.startswith(b"PK\x03\x04"):
        return from_rows(entries, [Row(row.line, row.filled) for row in read_rows(data)])
    text = re.sub(r"(?m)^```\w*\r?$", "", decode(data)[0])  # as pasted from Markdown
    if not text.strip():
        raise InputError("The partition is empty.")
    if stated := value_beside_cut(entries, text):
        return compared(_from_text(entries, stated.rest), stated, entries.graph)
    return _from_text(entries, text)


def _from_text(entries: Entries, text: str) -> GivenCut:
    if rows := _labels_by_line(entries, text):
        return from_rows(entries, rows)
    text = re.sub(r"\A(?:\s*+(?:#|//).*\n)++(?=\s*[\[{])", "", text)  # comments above JSON
    if text.lstrip().startswith(tuple("[{(")):
        if (literal := _literal(text.strip())) is not None:
            return from_object(entries, literal)
        text = re.sub(r"^\s*\[([^][]*)\]\s*$", lambda found: " ".join(found[1].split()), text)
    rows = read_rows(text.encode())
    return from_rows(entries, [Row(row.line, list(map(unguarded, row.filled))) for row in rows])


def _unzipped(data: bytes) -> bytes:
    check_bytes(len(data))
    if data.startswith(b"\x1f\x8b"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(most_bytes())
        except (OSError, EOFError, zlib.error):
            raise InputError("The gzip file is damaged or cut short.") from None
        check_bytes(len(data), "unpacks to")
    return data


def _labels_by_line(entries: Entries, text: str) -> list[Row]:
    """The lines, if most are labels as they stand: those may hold spaces, commas or a first #."""
    rows, known = [], []
    for number, line in enumerate(text.split("\n"), 1):
        if is_label := entries.vertex(line) is not None:
            known.append(line.strip())
        if is_label or line.strip().strip(",;\t")[:1] not in "#":
            rows.append(Row(number, [line.strip()]))
    plain_words = all(re.fullmatch(r"\w+", label) for label in known)
    return rows if 2 * len(known) >= len(rows) and not plain_words else []


def _literal(text: str) -> Any:
    """JSON, or what Python prints for a list, set or dict. None if it is neither."""
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except InputError:
        raise
    except RecursionError:
        return None
    except ValueError:
        if len(text) > _LONGEST_LITERAL or re.fullmatch(r"\[[-+\d.\s]*\]", text):  # NumPy's [1 -1]
            return None
    text = re.sub(r"\bnp\.(?:\w+\(([^()]*)\)|(True|False)_)", r"\1\2", text)
    try:
        tree = ast.parse(text, mode="eval")
        value = ast.literal_eval(tree)
    except (ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
        return None
    for node in ast.walk(tree):
        if isinstance(node, ast.Dict):
            _without_repeats([(ast.literal_eval(key), None) for key in node.keys if key])
    return value


def _without_repeats(pairs: list[tuple[Hashable, Any]]) -> dict[Hashable, Any]:
    if len(mapping := dict(pairs)) < len(pairs):
        repeated = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise InputError(f"The partition repeats “{str(repeated)[:40]}”.")
    return mapping
