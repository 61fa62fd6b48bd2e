"""A sweep's CSV file, which stays whole when the sweep is killed or the disk fills."""

import csv
import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

import filelock

from maxcut_core.errors import InputError
from maxcut_core.experiments.trial import COLUMNS, FORMAT, Row
from maxcut_core.runtime import saving
from maxcut_core.text.spreadsheets import csv_lines, unguarded

_HEADER = csv_lines([COLUMNS]).encode()


class Journal:
    """Rows are only appended, a line each. `earlier` holds those found, as text."""

    def __init__(self, path: Path, file: BinaryIO) -> None:
        self.path, self._file = path, file
        file.seek(0)
        content = file.read()
        if not (content.startswith(_HEADER) or _HEADER.startswith(content)):
            raise InputError(
                f"{path} exists and is not a sweep's own file, so it was left alone. "
                "Choose another output file."
            )
        last_line = content[content.rfind(b"\n") + 1 :]
        if last_line.endswith(b",%d" % FORMAT):
            cells = next(csv.reader([last_line.decode(errors="replace")]))
            if len(cells) == len(COLUMNS):  # only its line end is missing
                saving.append(file, b"\n")
                content += b"\n"
        whole = content[: content.rfind(b"\n") + 1]
        self.earlier = self._parse(whole)
        file.truncate(len(whole))  # a line that a kill cut short
        if not whole:
            saving.append(file, _HEADER)

    def append(self, rows: list[Row]) -> None:
        lines = csv_lines([row[column] for column in COLUMNS] for row in rows)
        saving.append(self._file, lines.encode())

    def _parse(self, content: bytes) -> list[dict[str, str]]:
        rows = []
        for number, line in enumerate(io.StringIO(content.decode(errors="replace")), 1):
            if number == 1 or not line.strip():
                continue
            try:
                row = dict(zip(COLUMNS, map(unguarded, next(csv.reader([line]))), strict=True))
                if int(row["format"]) != FORMAT or int(row["seed"]) < 0:
                    raise ValueError
            except (ValueError, csv.Error):
                raise InputError(
                    f"Line {number} of {self.path} is damaged or from a newer version. Remove "
                    "that line to have it recomputed, or choose another output file."
                ) from None
            rows.append(row)
        return rows


@contextmanager
def open_journal(path: Path) -> Iterator[Journal]:
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"Cannot write {path}: it is not an ordinary file.")
        path.parent.mkdir(parents=True, exist_ok=True)
        is_new = not path.exists()
        with path.open("a+b", buffering=0) as file, _locked(path, file):
            try:
                journal = Journal(path, file)
            except OSError:  # no room even for the header
                if is_new:
                    with suppress(OSError):
                        path.resolve().unlink()
                raise
            yield journal
    except (filelock.Timeout, BlockingIOError):
        raise InputError(f"Another sweep is writing {path}.") from None
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


@contextmanager
def _locked(path: Path, file: BinaryIO) -> Iterator[None]:
    """The system frees a lock when its holder is killed, so a marker left behind does no harm."""
    if _locks_itself(file):
        yield
        return
    real = path.resolve()
    marker = real.with_name(f".{real.name}.lock")
    with filelock.FileLock(marker, timeout=0):
        try:
            yield
        finally:
            with suppress(OSError):  # Windows removes no open file
                marker.unlink()


def _locks_itself(file: BinaryIO) -> bool:
    """A lock on the table needs no right to its folder. On Windows it would shut out readers."""
    if sys.platform == "win32":
        return False
    import fcntl

    try:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise
    except OSError:  # some network disks have no such lock
        return False
    return True
