"""Get at the one file inside compressed files and archives. Nothing is written to disk."""

import bz2
import copy
import gzip
import io
import itertools
import lzma
import re
import tarfile
import zipfile
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import IO, Any, NamedTuple

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_bytes
from maxcut_core.graphs.reading.contents import Detail, Remark
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.source.content import PIECE_BYTES, Content
from maxcut_core.graphs.reading.source.side_tables import Rows, top_of_text, unused_tables
from maxcut_core.runtime.progress import Progress

_COMPRESSIONS: dict[str, tuple[bytes, Callable[[IO[bytes]], Any]]] = {
    "gzip": (rb"\x1f\x8b", gzip.open),
    "bzip2": (rb"BZh[1-9](1AY&SY|\x17rE8P)", bz2.open),
    "xz": (rb"\xfd7zXZ", lzma.open),
}
_MOST_LAYERS = 4
_MOST_MEMBERS = 10_000
_KEPT_BYTES = 2**25  # more than this is unpacked anew for each pass
_HIDDEN = re.compile(r"(^|/)(__MACOSX/|\.[^/.])")
# Files that come with a graph. These hold words, pictures, or the vertices' names and places:
_DESCRIPTION = re.compile(
    r"(^|/)(read_?me|licen[sc]e|copying|citation|changelog|ent)(\.[^/]*)?$|_(coord|nodename)\.\w+$"
    r"|\.(md|rst|html?|pdf|png|jpe?g|svg|bib|node_labels)$",
    re.I,
)
# And these may hold numbers that matter:
_SIDE_FILE = re.compile(
    r"(^|/)(notes?|about|info|description|manifest|meta(data)?|nodes|vertices)(\.[^/]*)?$"
    r"|_b\.\w+$|\.nodes$",
    re.I,
)
_MOST_SIDE_FILES = 20


@contextmanager
def damage_as(what: str) -> Iterator[None]:
    """Libraries raise errors of any type for a damaged file."""
    try:
        yield
    except InputError:
        raise
    except Exception:
        raise InputError(f"The {what}.") from None


def packing(content: Content) -> str | None:
    """The kind of compression or archive, or "xlsx" or "npz", which are zip files themselves."""
    start = content.start()
    if start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        with damage_as("zip file is damaged or cut short"), _zip(content) as archive:
            names = archive.namelist()
        if "xl/workbook.xml" in names:
            return "xlsx"
        if {"mimetype", "[Content_Types].xml"}.intersection(names):
            raise InputError("This is an office document, but not xlsx. Save it as xlsx or CSV.")
        return "npz" if names and all(name.endswith(".npy") for name in names) else "zip"
    if start[257:263] in (b"ustar\0", b"ustar ") and b"\0" in start:
        return "tar"
    return next((name for name, (mark, _) in _COMPRESSIONS.items() if re.match(mark, start)), None)


class Unpacked(NamedTuple):
    content: Content
    member_left: str | None  # the one that was asked for, unless an archive had it
    remarks: tuple[Remark, ...] = ()


def unpacked(content: Content, member: str | None, progress: Progress) -> Unpacked:
    """The innermost file, with remarks on the way to it."""
    check_bytes(content.size)
    found = Unpacked(content, member)
    for _ in range(_MOST_LAYERS):
        if (kind := packing(found.content)) in (None, "xlsx", "npz"):
            return found
        with damage_as(f"{kind} file is damaged or cut short, or needs a password"):
            found = _inner(found, str(kind), progress)
    raise InputError("The file is packed too many times over. Unpack it.")


def _inner(outer: Unpacked, kind: str, progress: Progress) -> Unpacked:
    packed = outer.content
    if kind in _COMPRESSIONS:
        content = _measured(lambda: _COMPRESSIONS[kind][1](packed.open()), packed, progress)
        return Unpacked(content, outer.member_left, (*outer.remarks, Detail(kind)))
    members = _zip_members(packed) if kind == "zip" else _tar_members(packed)
    files = [name for name in members if not _HIDDEN.search(name)]
    with_data = [name for name in files if not _DESCRIPTION.search(name)]
    likely = [name for name in with_data if not _is_side_file(name, members)]
    name = chosen_member(likely or files, files, outer.member_left)
    content = _measured(members[name], packed, progress)
    beside = [each for each in with_data if each != name and _is_side_file(each, members)]
    tops = {each: _top(members[each]) for each in beside[:_MOST_SIDE_FILES]}
    unused = unused_tables("file", tops, was_chosen=bool(outer.member_left))
    detail = Detail(f"{name[-60:]} in a {kind} archive")
    return Unpacked(content, None, (*outer.remarks, detail, *unused))


def _is_side_file(name: str, names: Collection[str]) -> bool:
    """SuiteSparse has a vector G_b.mtx beside G.mtx. But beside G_a.txt, G_b.txt is a graph."""
    stem, b, suffix = name.rpartition("_b.")
    return bool(_SIDE_FILE.search(name)) and (not b or f"{stem}.{suffix}" in names)


def _top(opened: Callable[[], IO[bytes]]) -> Rows:
    """A side file that cannot be opened does not keep the graph from being read."""
    with suppress(InputError), damage_as("side file is damaged"), opened() as stream:
        return top_of_text(stream.read(PIECE_BYTES))
    return []


def chosen_member(likely: list[str], names: list[str], asked: str | None) -> str:
    """The one of `names` that the user asked for, or the only one of `likely` that is a graph."""
    listed = ", ".join(likely[:20])[:400]
    if asked:
        fitting = [name for name in names if name == asked]
        likely = fitting or [name for name in names if name.endswith(f"/{asked}")]
        if len(likely) != 1:
            raise InputError(f"The file does not hold one “{asked[:60]}”. It holds: {listed}.")
    if not likely:
        raise InputError("The file holds nothing that could be a graph.")
    if len(likely) > 1:
        choices = {f"“{name[-60:]}”": {"member": name} for name in likely}
        raise Doubt(f"Name the member to read: {listed}.", choices, by_elimination=True)
    return likely[0]


def _measured(opened: Callable[[], IO[bytes]], outer: Content, progress: Progress) -> Content:
    """Declared sizes can be wrong, so the bytes are counted."""
    kept, size = io.BytesIO(), 0
    with opened() as stream:
        while piece := stream.read(PIECE_BYTES):
            check_bytes(size := size + len(piece), "unpacks to")
            progress(f"Unpacking: {size // 2**20} MB")
            if size <= _KEPT_BYTES:
                kept.write(piece)
    if size <= _KEPT_BYTES:
        return Content.of(kept.getvalue(), outer.packed_size)
    return Content(opened, size, outer.packed_size)


def _zip(content: Content) -> zipfile.ZipFile:
    return zipfile.ZipFile(content.open())


def checked_zip(content: Content) -> zipfile.ZipFile:
    """For libraries that unpack members themselves. None gives more than its declared size."""
    archive = _zip(content)
    check_bytes(sum(member.file_size for member in archive.infolist()), "unpacks to")
    if any(member.compress_type > zipfile.ZIP_DEFLATED for member in archive.infolist()):
        raise InputError("The file is compressed in an unusual way. Save it again.")
    return archive


def _zip_members(content: Content) -> dict[str, Callable[[], Any]]:
    def opened(member: zipfile.ZipInfo) -> Any:
        if member.compress_type not in (zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
            return _zip(content).open(member)
        # zipfile unpacks these two without a bound on memory, so it is asked for the raw bytes.
        raw = copy.copy(member)
        raw.compress_type, raw.file_size = zipfile.ZIP_STORED, member.compress_size
        del raw.CRC
        data = _zip(content).read(raw)
        if member.compress_type == zipfile.ZIP_BZIP2:
            return bz2.open(io.BytesIO(data))
        length = b"\xff" * 8 if member.flag_bits & 2 else member.file_size.to_bytes(8, "little")
        return lzma.open(io.BytesIO(data[4:9] + length + data[9:]), format=lzma.FORMAT_ALONE)

    files = (member for member in _zip(content).infolist() if not member.is_dir())
    return {member.filename: partial(opened, member) for member in files}


def _tar_members(content: Content) -> dict[str, Callable[[], Any]]:
    def archive() -> tarfile.TarFile:
        return tarfile.TarFile(fileobj=content.open(), errors="replace")

    def opened(member: tarfile.TarInfo) -> Any:
        return archive().extractfile(member)

    members = list(itertools.islice(archive(), _MOST_MEMBERS + 1))
    if len(members) > _MOST_MEMBERS:
        raise InputError(f"The archive holds over {_MOST_MEMBERS:,} files. Unpack the graph's.")
    return {member.name: partial(opened, member) for member in members if member.isfile()}
