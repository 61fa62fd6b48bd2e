"""Sentences that name options as data, so that Python, the command and a page use their own."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

# Values by keyword. The value `...` stands for one that only the user knows.
Options = Mapping[str, Any]
Spelling = Callable[[Options], str]


@dataclass(frozen=True)
class Given:
    """Options that a sentence speaks of, such as those that cannot apply."""

    options: Options


@dataclass(frozen=True)
class Suggestion:
    """Options to try. `purpose` completes "To …", as "use it" does."""

    purpose: str
    options: Options


class Message(str):
    """Text that spells options as Python's keywords, and remembers its `parts`.

    >>> message = Message("All weights are 1.", Suggestion("use “km”", {"weight": "km"}))
    >>> print(message)
    All weights are 1. To use “km”, give weight="km".
    >>> message.spelled(flags), message.statement(flags)
    ('All weights are 1. To use “km”, give --weight km.', 'All weights are 1.')
    """

    parts: tuple[str | Given | Suggestion, ...]

    def __new__(cls, *parts: str | Given | Suggestion) -> "Message":
        flat = tuple(p for part in parts for p in (part.parts if isinstance(part, cls) else [part]))
        message = super().__new__(cls, _text(flat, keywords))
        message.parts = flat
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, self.parts

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        return tuple(part for part in self.parts if isinstance(part, Suggestion))

    def spelled(self, spelling: Spelling) -> str:
        return _text(self.parts, spelling)

    def statement(self, spelling: Spelling) -> str:
        """Without the suggestions, for a page that offers them as controls."""
        return _text(tuple(p for p in self.parts if not isinstance(p, Suggestion)), spelling)


def _text(parts: tuple[str | Given | Suggestion, ...], spelling: Spelling) -> str:
    def text(part: str | Given | Suggestion) -> str:
        if isinstance(part, Suggestion):
            return f" To {part.purpose}, give {spelling(part.options)}."
        return spelling(part.options) if isinstance(part, Given) else part

    return "".join(map(text, parts))


def keywords(options: Options) -> str:
    """As Python takes them.

    >>> print(keywords({"format": "edges", "header": False, "encoding": ...}))
    format="edges", header=False, encoding=...
    """

    def written(value: Any) -> str:
        if isinstance(value, str) and value.isprintable() and not {'"', "\\"} & set(value):
            return f'"{value}"'
        return "..." if value is ... else repr(value)

    return ", ".join(f"{name}={written(value)}" for name, value in options.items())


def flags(options: Options) -> str:
    """As the command takes them.

    >>> flags({"format": "edges", "header": False, "sheet": "My data", "encoding": ...})
    '--format edges --no-header --sheet "My data" --encoding NAME'
    """

    def flag(name: str, value: Any) -> str:
        name = name.replace("_", "-")
        if isinstance(value, bool):
            return f"--{name}" if value else f"--no-{name}"
        if value is ...:
            return f"--{name} NAME"
        return f'--{name} "{value}"' if " " in str(value) else f"--{name} {value}"

    return " ".join(flag(*option) for option in options.items())
