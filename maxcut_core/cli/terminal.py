"""What commands print: in any encoding, in columns, and as warnings and progress."""

import codecs
import io
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from maxcut_core.messages import Message, flags
from maxcut_core.runtime.progress import Progress

# Our own symbols, for an output whose encoding lacks them.
_IN_ASCII = {
    **{"−": "-", "–": "-", "₋": "-", "×": "x", "±": "+-", "≤": "<=", "≥": ">=", "→": "->"},
    **{"α": "alpha", "…": "...", "“": '"', "”": '"', "’": "'", "\u00a0": " "},
}
_COLUMN_GAP = "   "


def tolerate_any_encoding() -> None:
    """Spell out or escape what the output cannot encode, as on a Windows pipe, and never fail.

    JSON must be printed in ASCII, as `json.dumps` does by default, so that none of it is changed.
    """
    codecs.register_error("maxcut", _spelled_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="maxcut")


def _spelled_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end]
    return "".join(_IN_ASCII.get(letter, ascii(letter)[1:-1]) for letter in letters), error.end


def table(rows: Sequence[Sequence[str]], alignments: str) -> str:
    """Columns as wide as their widest cell. `alignments` has a < or a > for each.

    >>> print(table([("method", "cut"), ("RR", "1,234,567")], "<>"))
    method         cut
    RR       1,234,567
    """
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    formats = [f"{side}{width}" for side, width in zip(alignments, widths, strict=True)]
    return "\n".join(_COLUMN_GAP.join(map(format, row, formats)).rstrip() for row in rows)


def warn(messages: list[str] | tuple[str, ...]) -> None:
    for message in messages:
        print(f"warning: {Message(message).spelled(flags)}", file=sys.stderr)


@contextmanager
def status_line() -> Iterator[Progress]:
    """Progress on a terminal's standard error, once the work has taken a second."""
    next_at, shown = time.monotonic() + 1, False

    def report(message: str) -> None:
        nonlocal next_at, shown
        if time.monotonic() > next_at and sys.stderr.isatty():
            print(f"\r\x1b[K{message}", end="", file=sys.stderr, flush=True)
            next_at, shown = time.monotonic() + 0.1, True

    try:
        yield report
    finally:
        if shown:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
