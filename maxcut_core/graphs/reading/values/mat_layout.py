"""A check of a MATLAB file's layout, before SciPy reads it.

SciPy believes a file's sizes and type codes, so a damaged one could exhaust memory or crash it.
"""

import math
import struct
import zlib
from collections.abc import Iterator

import numpy as np

from maxcut_core.graphs.limits import check_bytes, check_swelling
from maxcut_core.graphs.reading.source.content import Content
from maxcut_core.runtime.progress import Progress

_HEADER_BYTES = 128
_MATRIX, _COMPRESSED = 14, 15
_PLAIN_TYPES = {1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 16, 17, 18}
_CONTAINERS, _SPARSE, _OPAQUE = {1, 2, 3, 16}, 5, 17  # classes of array
_COMPLEX = 0x800
_DENSE_ALLOWANCE = 4  # a sparse graph as a full matrix packs far better than other files


def check_layout(content: Content, progress: Progress) -> None:
    check_swelling(_DENSE_ALLOWANCE * content.packed_size, size := content.size)
    data = memoryview(content.start(size))
    order = "<" if data[:_HEADER_BYTES].tobytes().endswith(b"IM") else ">"
    for kind, body in _elements(data[_HEADER_BYTES:], order):
        if kind != _COMPRESSED:
            _check_array(body, order)
            continue
        unpacked, unpacker, rest = bytearray(), zlib.decompressobj(), bytes(body)
        while not unpacker.eof and (piece := unpacker.decompress(rest, 2**22)):
            check_bytes(size := size + len(piece), "unpacks to")
            check_swelling(_DENSE_ALLOWANCE * content.packed_size, size)
            progress(f"Unpacking: {size // 2**20} MB")
            unpacked += piece
            rest = unpacker.unconsumed_tail
        for _, array in _elements(memoryview(unpacked), order):
            _check_array(array, order)


def _elements(data: memoryview, order: str) -> Iterator[tuple[int, memoryview]]:
    """Each one's type and bytes. A short one shares its eight bytes with its tag."""
    at = 0
    while at < len(data):
        (kind, length), start = struct.unpack_from(f"{order}II", data, at), at + 8
        if kind >> 16:
            kind, length, start, at = kind & 0xFFFF, kind >> 16, at + 4, at + 8
        else:
            at = start + length + (0 if kind == _COMPRESSED else -length % 8)
        if start + length > min(at, len(data)) or kind not in {*_PLAIN_TYPES, _MATRIX, _COMPRESSED}:
            raise ValueError("no element")
        yield kind, data[start : start + length]


def _check_array(data: memoryview, order: str) -> None:
    """Flags, dimensions and a name; and then numbers, or further arrays."""
    if not (parts := list(_elements(data, order))):
        return
    flags = struct.unpack(f"{order}II", parts[0][1])[0]
    family, inner = flags & 0xFF, [body for kind, body in parts if kind not in _PLAIN_TYPES]
    if family not in (_SPARSE, _OPAQUE):
        shape = np.frombuffer(parts[1][1], f"{order}u4").tolist()
        if math.prod(shape) > len(data):
            raise ValueError("more entries than bytes")
    if family not in (*_CONTAINERS, _OPAQUE):
        expected = (6 if family == _SPARSE else 4) + bool(flags & _COMPLEX)
        if inner or len(parts) != expected:
            raise ValueError("not the parts of an array")
    for body in inner:
        _check_array(body, order)
