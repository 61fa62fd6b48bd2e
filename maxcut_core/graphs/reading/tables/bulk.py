"""Many simple lines at once, as arrays of bytes: a Python string for each cell is too slow.

Whatever is not simple gives None, and is then read row by row, with the same result.
"""

import re

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from maxcut_core.graphs.reading.collecting.vertices import Vertices

Column = np.ndarray  # of UTF-8 bytes, padded with zeros to a multiple of eight

_WIDEST_CELL = 128
_MOST_DIGITS = 18  # that fit into 64 bits
_TAB, _NEWLINE, _SPACE, _QUOTE, _ZERO = b'\t\n "0'
_UNICODE_SPACE = re.compile(r"[^\S\x00-\x7f]")
_SLOT_BITS = 22
_MULTIPLIERS = np.random.default_rng(0).integers(2**63, size=_WIDEST_CELL // 8, dtype=np.uint64) | 1


def regular_columns(block: str, separator: str) -> list[Column] | None:
    """The cells of `block` by column, if all its lines are simple and equally wide."""
    count = block.count("\n")
    if (separator == " " and " # " in block) or not separator.isascii():
        return None
    if not block.isascii() and _UNICODE_SPACE.search(block):
        return None
    if "{" in block:  # at most one attribute, whose space must not split it
        if not block.count("{") == block.count("}\n") == count >= block.count(":"):
            return None
        if ", '" in block or block.count("': ") not in (0, count):
            return None
        block = block.replace("': ", "':")
    padded = np.frombuffer(block.encode() + bytes(_WIDEST_CELL), np.uint8)
    data = padded[:-_WIDEST_CELL]
    if np.count_nonzero(data < _SPACE) != count + np.count_nonzero(data == _TAB):
        return None
    bounds = _words(data, count) if separator == " " else _cells(data, count, ord(separator))
    if bounds is None or ('"' in block and not _unquote(data, *bounds)):
        return None
    starts, lengths = bounds[0], bounds[1] - bounds[0]
    if lengths.max() > _WIDEST_CELL or not lengths[:, 0].all() or starts.shape[1] > count:
        return None
    return [_gathered(padded, *each) for each in zip(starts.T, lengths.T, strict=True)]


def _words(data: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray] | None:
    """Where the cells start and end, with a row for each line."""
    changes = np.flatnonzero(np.diff(data > _SPACE, prepend=False))
    if not len(changes) or len(changes) % (2 * count):
        return None
    starts, ends = changes[::2].reshape(count, -1), changes[1::2].reshape(count, -1)
    line_ends = np.flatnonzero(data == _NEWLINE)
    aligned = (ends[:, -1] <= line_ends).all() and (starts[1:, 0] > line_ends[:-1]).all()
    return (starts, ends) if aligned else None


def _cells(data: np.ndarray, count: int, separator: int) -> tuple[np.ndarray, np.ndarray] | None:
    ends = np.flatnonzero((data == separator) | (data == _NEWLINE))
    if len(ends) % count or (data[ends.reshape(count, -1)[:, -1]] != _NEWLINE).any():
        return None
    starts = np.concatenate([[0], ends[:-1] + 1])
    for _ in range(_WIDEST_CELL):
        leading = (starts < ends) & (data[starts] <= _SPACE)
        starts += leading
        trailing = (starts < ends) & (data[ends - 1] <= _SPACE)
        ends -= trailing
        if not (leading.any() or trailing.any()):
            return starts.reshape(count, -1), ends.reshape(count, -1)
    return None


def _unquote(data: np.ndarray, starts: np.ndarray, ends: np.ndarray) -> bool:
    """Move the bounds inside the quotes. False if any quote stands elsewhere."""
    quoted = (ends - starts > 1) & (data[starts] == _QUOTE) & (data[ends - 1] == _QUOTE)
    starts += quoted
    ends -= quoted
    return bool(2 * quoted.sum() == np.count_nonzero(data == _QUOTE))


def _gathered(padded: np.ndarray, starts: np.ndarray, lengths: np.ndarray) -> Column:
    width = 8 * max(1, -(-int(lengths.max()) // 8))
    cells = sliding_window_view(padded, width)[starts]
    cells *= np.tri(width + 1, width, -1, dtype=np.uint8)[lengths]
    return cells.view(f"S{width}").ravel()


def texts(column: Column) -> list[str]:
    return b"\n".join(column.tolist()).decode().split("\n") if len(column) else []


def first_bytes(column: Column) -> np.ndarray:
    """0 for an empty cell."""
    return column.view(np.uint8)[:: column.itemsize]


def whole_numbers(column: Column) -> np.ndarray | None:
    """None unless each cell is digits alone."""
    places = column.view(np.uint8).reshape(len(column), -1).T
    numbers = np.zeros(len(column), np.int64)
    for count, place in enumerate(places):
        digits, present = place - np.uint8(_ZERO), place != 0
        if count and not present.any():
            break
        if count == _MOST_DIGITS or (present & (digits > 9)).any() or not (count or present.all()):
            return None
        numbers = np.where(present, 10 * numbers + digits, numbers)
    return numbers


class LabelCache:
    """A hash table in arrays in front of `Vertices`, which gets the cells that are not in it."""

    def __init__(self, vertices: Vertices) -> None:
        self._vertices = vertices
        self._slots = np.zeros(0, np.int32)  # a vertex for each hash
        self._cells = np.zeros((1, 1), np.uint64)  # a cell that names each vertex

    def numbers(self, sources: Column, targets: Column) -> np.ndarray:
        """Of each edge's two ends, with new vertices numbered as they come."""
        width = max(sources.itemsize, targets.itemsize, 8 * self._cells.shape[1])
        cells = np.stack([sources, targets], axis=1, dtype=f"S{width}").ravel()
        words = cells.view(np.uint64).reshape(len(cells), -1)
        hashes = ((words ^ words >> 29) @ _MULTIPLIERS[: width // 8] >> 64 - _SLOT_BITS).astype(int)
        if not len(self._slots):
            self._slots = np.zeros(2**_SLOT_BITS, np.int32)
        self._make_room(1, width // 8)
        numbers = self._slots[hashes]
        missed = np.flatnonzero((self._cells.take(numbers, axis=0) != words).any(axis=1))
        numbers[missed] = found = self._vertices.numbers(texts(cells[missed]))
        self._make_room(len(self._vertices.labels), width // 8)
        self._slots[hashes[missed]], self._cells[found] = found, words[missed]
        return numbers

    def _make_room(self, vertices: int, words: int) -> None:
        rows, columns = self._cells.shape
        if vertices > rows or words > columns:
            more = 2 * vertices - rows if vertices > rows else 0
            self._cells = np.pad(self._cells, ((0, more), (0, words - columns)))
