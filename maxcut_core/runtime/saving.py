"""Writing files whole or not at all. Everything that replaces a file comes through `save`."""

import errno
import os
import re
import shutil
from pathlib import Path
from typing import BinaryIO

UNFINISHED = ".part"
NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_DESCRIPTOR = re.compile(r"(?:/dev|/proc/self)/fd/(\d+)")


def save(path: Path, content: bytes, mode: int = 0o666) -> None:
    """Make `content` the file's content, or raise OSError and leave the file as it was.

    Links, the owner and permissions stay; a new file gets `mode`, less the umask. A pipe, a device
    or a name such as /dev/stdout is simply written to.
    """
    if _is_new(path):
        _rename_into_place(path.resolve(), content, mode)
    elif (descriptor := _descriptor(path)) is not None:  # opening it anew would undo a shell's >>
        with open(descriptor, "wb", buffering=0, closefd=False) as stream:
            write_all(stream, content)
    elif path.is_file():
        _replace(path.resolve(), content)
    else:
        path.write_bytes(content)


def append(file: BinaryIO, content: bytes) -> None:
    """Add all of `content` to an unbuffered file, or none of it."""
    size = file.seek(0, os.SEEK_END)
    try:
        _write_to_disk(file, content)
    except BaseException:
        file.truncate(size)
        raise


def write_all(file: BinaryIO, content: bytes) -> None:
    """An unbuffered file on a nearly full disk takes only a part, and says so on the next write."""
    left = memoryview(content)
    while left:
        left = left[file.write(left) :]


def _write_to_disk(file: BinaryIO, content: bytes) -> None:
    write_all(file, content)
    os.fsync(file.fileno())  # a network disk may report only here that it is full


def _is_new(path: Path) -> bool:
    try:
        path.stat()  # unlike `exists`, it refuses links in a circle
    except FileNotFoundError:
        return True
    return False


def _descriptor(path: Path) -> int | None:
    """The open file that the path or one of its links names, as /dev/stdout names 1."""
    while not (found := _DESCRIPTOR.fullmatch(str(path))):
        if not path.is_symlink():
            return None
        path = path.parent / path.readlink()
    return int(found[1])


def _replace(path: Path, content: bytes) -> None:
    old = path.stat()
    path.open("ab").close()  # a rename would not respect a read-only file
    if old.st_nlink == 1:  # or its other names would keep the old content
        try:
            return _rename_into_place(path, content, 0o600, like=old)
        except OSError as error:
            if error.errno in (*NO_ROOM, errno.EIO):
                raise
    # Also for a closed folder, another user's file, and a file that is mounted by itself.
    return _overwrite(path, content)


def _rename_into_place(
    path: Path, content: bytes, mode: int, like: os.stat_result | None = None
) -> None:
    draft = path.with_name(f".maxcut-{os.urandom(8).hex()}{UNFINISHED}")
    try:
        with open(draft, "xb", 0, opener=lambda name, flags: os.open(name, flags, mode)) as file:
            if like:
                if hasattr(os, "chown"):
                    os.chown(draft, like.st_uid, like.st_gid)
                shutil.copystat(path, draft)
                os.utime(draft)
            _write_to_disk(file, content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _overwrite(path: Path, content: bytes) -> None:
    """The file keeps its blocks until the end, so there is room to put the old bytes back."""
    old = path.read_bytes() if os.access(path, os.R_OK) else b""
    with open(path, "wb", 0, opener=lambda name, flags: os.open(name, flags & ~os.O_TRUNC)) as file:
        try:
            _write_to_disk(file, content)
        except BaseException:
            reached = file.tell()
            file.truncate(len(old))
            file.seek(0)
            write_all(file, old[:reached])
            raise
        file.truncate()
