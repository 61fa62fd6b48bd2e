"""What a user can say about a file, where its content leaves doubt."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.messages import Given, Message, Suggestion

SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
DECIMALS = ("point", "comma")
REPEATS = ("sum", "mean")
PROBLEMS = ("maxcut", "qubo", "ising")
CHOICES: dict[str, Collection[str]] = {
    "separator": SEPARATORS,
    "decimal": DECIMALS,
    "repeats": REPEATS,
    "problem": PROBLEMS,
}


class UnfitOverride(InputError):
    """An override that means nothing for what is being read. `name` is its keyword."""

    name = ""


@dataclass(frozen=True)
class ReadOptions:
    """None means: work it out.

    `columns` is "source,target" or "source,target,weight", each a header name or a number from 1.
    `weight` names the column or the edge attribute that holds the weights. `header` says whether
    the first row holds names, and `comments` whether lines that start with #, % or // are comments.
    `member` names a file in an archive, or an array in an npz or mat file. `repeats` says what an
    edge weighs that is listed more than once. `problem` says whether the numbers are a graph, a
    QUBO or an Ising model, and `maximize` that a model's objective is not to be minimised.
    """

    format: str | None = None
    columns: str | None = None
    header: bool | None = None
    separator: str | None = None
    decimal: str | None = None
    comments: bool | None = None
    encoding: str | None = None
    sheet: str | None = None
    weight: str | None = None
    member: str | None = None
    repeats: str | None = None
    problem: str | None = None
    maximize: bool | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "maximize", bool(self.maximize) or None)  # False overrides nothing
        for name, known in CHOICES.items():
            if (value := getattr(self, name)) is not None and value not in known:
                raise InputError(f"Unknown {name} {value!r}. Choose from: {', '.join(known)}.")
        for name in ("format", "columns", "weight", "sheet", "member", "encoding"):
            if not isinstance(getattr(self, name), str | None):
                raise InputError(f"The override {name} must be text.")
        if self.weight and self.column_names[2:] not in ([], [self.weight]):
            both = Given({"columns": self.columns}), " and ", Given({"weight": self.weight})
            raise InputError(Message(*both, " name different weights. Give one of them."))

    @property
    def column_names(self) -> list[str]:
        return [name.strip() for name in self.columns.split(",")] if self.columns else []

    @property
    def given(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value not in (None, "")}

    def refuse(self, names: Collection[str], what: str, *instead: Suggestion) -> None:
        """Raise if any of these overrides is given, since it cannot apply to `what`."""
        for name, value in self.given.items():
            if name in names:
                error = UnfitOverride(
                    Message(Given({name: value}), f" cannot apply to {what}.", *instead)
                )
                error.name = name
                raise error

    def allow(self, names: Collection[str], what: str) -> None:
        """Raise if any other override is given. Calling a graph a graph is none."""
        harmless = {"problem"} if self.problem == "maxcut" else set()
        self.refuse(self.given.keys() - set(names) - harmless, what)
