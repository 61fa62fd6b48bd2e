"""A file's bytes and its text, in pieces, so that memory follows the graph and not the file."""

import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import IO

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_swelling
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.text.decoding import decoded

PIECE_BYTES = 2**18
LONGEST_LINE = 2_000_000
_HEAD_CHARACTERS = 50_000
_KEPT_CHARACTERS = 2**21  # a text this short is decoded only once
_PADDING = 10_000  # so much blank space in a row is part of no label
_BLANK_RUN = re.compile(r"(?<!\s)\s{1000,}")
_FENCE = re.compile(r"^```\w*[ \t]*$", re.M)


@dataclass(frozen=True)
class Content:
    """Bytes that can be read many times. `packed_size` is that of the file they came out of."""

    open: Callable[[], IO[bytes]]
    size: int
    packed_size: int

    @classmethod
    def of(cls, data: bytes, packed_size: int | None = None) -> "Content":
        return cls(lambda: io.BytesIO(data), len(data), packed_size or len(data))

    def start(self, count: int = 512) -> bytes:
        with self.open() as stream:
            return stream.read(count)

    def pieces(self, progress: Progress = silent, doing: str = "Reading") -> Iterator[bytes]:
        done = 0
        with self.open() as stream:
            while piece := stream.read(PIECE_BYTES):
                progress(f"{doing} the file: {100 * done // max(self.size, 1)} %")
                done += len(piece)
                yield piece


class Text:
    """Decoded content. `head` is its start, without long stretches of blank space."""

    def __init__(self, content: Content, encoding: str, progress: Progress = silent) -> None:
        self._content, self._encoding, self._progress = content, encoding, progress
        self._kept: list[tuple[int, str]] = []
        self._all_kept, self.head, size = True, "", 0
        for line, piece in self._decoded():
            self._kept.append((line, piece))
            if len(self.head) < _HEAD_CHARACTERS:
                self.head = (self.head + squeezed(piece)).lstrip()[:_HEAD_CHARACTERS]
            if (size := size + len(piece)) > _KEPT_CHARACTERS:
                self._all_kept, self._kept = False, []
                if len(self.head) == _HEAD_CHARACTERS:
                    break

    def pieces(self) -> Iterator[tuple[int, str]]:
        """Each with the number of the line on which it starts."""
        if not self._all_kept:
            yield from self._decoded()
            return
        for place, kept in enumerate(self._kept):
            self._progress(f"Reading the file: {100 * place // len(self._kept)} %")
            yield kept

    def blocks(self) -> Iterator[tuple[int, str]]:
        """Like `pieces`, but of whole lines, each of which ends in \\n."""
        rest, next_line = "", 1
        for line, piece in self.pieces():
            block, end, rest = (rest + piece).rpartition("\n")
            next_line = line + piece.count("\n")
            if len(rest) > LONGEST_LINE:
                raise InputError(f"Line {next_line} is longer than {LONGEST_LINE:,} characters.")
            if block and not block.isspace():
                yield line, block + end
        if rest.strip():
            yield next_line, rest + "\n"

    def lines(self) -> Iterator[tuple[int, str]]:
        """Those that are not blank, with their numbers."""
        for first, block in self.blocks():
            yield from numbered_lines(first, block)

    def whole(self) -> str:
        """For parsers that need all of it at once."""
        parts, size = [], 0
        for _, piece in self.pieces():
            parts.append(squeezed(piece))
            check_swelling(self._content.packed_size, size := size + len(parts[-1]))
        return "".join(parts)

    def _decoded(self) -> Iterator[tuple[int, str]]:
        line, fenced = 1, None
        for piece in decoded(self._content.pieces(self._progress), self._encoding):
            fenced = piece.startswith("```") if fenced is None else fenced  # pasted from Markdown
            ends = piece.count("\n")
            if len(piece) > _PADDING and (ends == len(piece) or piece.isspace()):
                piece = piece[piece.rfind("\n") :][:100] if ends else " "
            yield line, _FENCE.sub("", piece) if fenced else piece
            line += ends


def squeezed(text: str) -> str:
    """Without long stretches of blank space."""
    if len("".join(text.split())) > len(text) // 4:  # much quicker than the search below
        return text
    return _BLANK_RUN.sub(lambda run: "\n" if "\n" in run[0] else " ", text)


def numbered_lines(first: int, block: str) -> Iterator[tuple[int, str]]:
    """The lines of `block` that are not blank, counted from `first`."""
    if block.count("\n") < len(block) // 2:
        lines = enumerate(block.split("\n"), first)
        yield from ((number, line) for number, line in lines if line and not line.isspace())
        return
    for blank, line in re.findall(r"(\n*+)([^\n]*)", block):
        first += len(blank)
        if line.strip():
            yield first, line
