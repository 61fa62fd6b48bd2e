"""What a format offers: a test that only looks, a reader, and the options that it takes."""

from collections.abc import Callable
from dataclasses import dataclass

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source

# Sets of options that go together. `member` is an archive's, unless a format lists it too.
TEXT = frozenset({"encoding"})
TABLE = TEXT | {"sheet", "separator", "comments", "decimal"}
GRAPH = frozenset({"repeats"})
ATTRIBUTES = frozenset({"columns", "weight"})
MODEL = frozenset({"problem", "maximize"})


@dataclass(frozen=True)
class Format:
    """
    Attributes:
        name: What `format=` calls it.
        title: For sentences: "read as an edge list".
        about: What is read, in Markdown, for the list in the docs.
        looks_like: Whether a source is in this format. It returns a Doubt if it may be.
        read: Raises InputError if the source is damaged, or Doubt if the user must choose.
        options: Those that it takes. Any other is refused before it reads.
        layouts: Other formats' names that it takes as `format=`, as JSON takes "matrix".
        is_certain: It is told by its type or its first bytes, whatever `format=` says.
        for_files: False for what only Python can hold.
        for_graphs: False for a format of models alone.
    """

    name: str
    title: str
    about: str
    looks_like: Callable[[Source, ReadOptions], bool | Doubt]
    read: Callable[[Source, ReadOptions], Contents]
    options: frozenset[str]
    layouts: tuple[str, ...] = ()
    is_certain: bool = False
    for_files: bool = True
    for_graphs: bool = True
