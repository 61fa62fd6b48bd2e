"""What is being read: a file's bytes and text, or a Python object. No reader can change it."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, wraps
from typing import Any, TypeVar

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Caution, Detail, Remark
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source.content import Content, Text
from maxcut_core.graphs.reading.source.unpacking import packing
from maxcut_core.graphs.reading.source.workbook import workbook_text
from maxcut_core.messages import Message, Suggestion
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.text.decoding import LEGACY_ENCODING, find_encoding

Found = TypeVar("Found")

_DECLARED_ENCODING = re.compile(rb"<\?xml[^>]{0,80}encoding=[\"']((?:iso|windows|cp)[\w-]+)", re.I)


@dataclass(frozen=True, eq=False)
class Source:
    """An unpacked file's `content`, or else the caller's object, which is `given`.

    A file becomes text only when that is asked for, by the encoding or sheet in `options`.
    """

    content: Content | None = None
    given: Any = None
    options: ReadOptions = field(default_factory=ReadOptions)
    progress: Progress = silent
    _looks: dict[Callable, Any] = field(default_factory=dict, repr=False)

    @property
    def is_file(self) -> bool:
        return self.content is not None

    @property
    def file(self) -> Content:
        if self.content is None:
            raise InputError(f"A graph cannot be made from a {type(self.given).__name__}.")
        return self.content

    @cached_property
    def start(self) -> bytes:
        """The first bytes of a file."""
        return self.content.start() if self.content else b""

    @cached_property
    def packing(self) -> str | None:
        """ "xlsx" or "npz", for the zip files that are not archives."""
        return packing(self.content) if self.content else None

    @property
    def is_workbook(self) -> bool:
        return self.packing == "xlsx"

    @property
    def text(self) -> Text:
        """A workbook's is its sheet, separated by tabs."""
        return self._decoded[0]

    @property
    def head(self) -> str:
        """The start of a text file, where formats announce themselves. Empty for anything else."""
        return self.text.head if self.is_file and not self.is_workbook else ""

    @property
    def remarks(self) -> tuple[Remark, ...]:
        """On how it became text, if it has."""
        return self._decoded[1] if "_decoded" in vars(self) else ()

    @cached_property
    def _decoded(self) -> tuple[Text, tuple[Remark, ...]]:
        if self.is_workbook:
            self.options.refuse(["encoding", "separator"], "a workbook")
            text, remarks = workbook_text(self.file, self.options.sheet, self.progress)
        else:
            self.options.refuse(["sheet"], "a file that is no workbook")
            text, remarks = self._plain_text()
        if not text.head:
            raise InputError("The file is empty.")
        return text, remarks

    def _plain_text(self) -> tuple[Text, tuple[Remark, ...]]:
        declared = _DECLARED_ENCODING.match(self.start)
        named = self.options.encoding or (declared[1].decode() if declared else None)
        encoding = named or find_encoding(self.file.pieces(self.progress, "Checking"))
        remarks: tuple[Remark, ...] = (Detail(encoding),)
        if encoding == LEGACY_ENCODING and not self.options.encoding:
            assumed = f"The file is not UTF-8, so {encoding} was assumed."
            advice = Suggestion("name its encoding, if labels look wrong", {"encoding": ...})
            remarks += (Caution(Message(assumed, advice)),)
        return Text(self.file, encoding, self.progress), remarks


def remembered(look: Callable[[Source], Found]) -> Callable[[Source], Found]:
    """For a costly look at a source, which several tests and then a reader need."""

    @wraps(look)
    def once(source: Source) -> Found:
        if look not in source._looks:
            source._looks[look] = look(source)
        return source._looks[look]

    return once
