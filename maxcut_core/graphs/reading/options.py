"""What a user can say about a file, where its content leaves doubt."""

from collections.abc import Collection, Mapping
from dataclasses import asdict, dataclass
from typing import Any

from maxcut_core.errors import InputError

FORMATS = {
    "gset": "G-set text",
    "edges": "an edge list",
    "matrix": "an adjacency matrix",
    "mtx": "Matrix Market",
    "dimacs": "DIMACS",
    "graphml": "GraphML",
    "gml": "GML",
    "pivot": "a pivot table",
    "metis": "METIS",
    "adjlist": "an adjacency list",
    "multiline": "a multi-line adjacency list",
    "lgl": "LGL",
    "sif": "SIF",
    "konect": "KONECT's bipartite list",
    "pajek": "Pajek",
    "gexf": "GEXF",
    "graph6": "graph6",
    "json": "JSON",
    "python": "Python literals",
}
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
DECIMALS = ("point", "comma")
REPEATS = ("sum", "mean")
PROBLEMS = ("maxcut", "qubo", "ising")
CHOICES: dict[str, Collection[str]] = {
    "format": FORMATS,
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
        for name in ("columns", "weight", "sheet", "member", "encoding"):
            if not isinstance(getattr(self, name), str | None):
                raise InputError(f"The override {name} must be text.")
        if self.weight and self.column_names[2:] not in ([], [self.weight]):
            raise InputError("--columns and --weight name different weights. Give one of them.")

    @property
    def column_names(self) -> list[str]:
        return [name.strip() for name in self.columns.split(",")] if self.columns else []

    @property
    def given(self) -> dict[str, Any]:
        return {name: value for name, value in asdict(self).items() if value not in (None, "")}

    def refuse(self, names: Collection[str], what: str) -> None:
        """Raise if any of these overrides is given, since it cannot apply to `what`."""
        for name, value in self.given.items():
            if name in names:
                error = UnfitOverride(f"{flags({name: value})} cannot apply to {what}.")
                error.name = name
                raise error

    def allow(self, names: Collection[str], what: str) -> None:
        """Raise if any other override is given. Calling a graph a graph is none."""
        harmless = {"problem"} if self.problem == "maxcut" else set()
        self.refuse(self.given.keys() - set(names) - harmless, what)


def flags(overrides: Mapping[str, Any]) -> str:
    """As the command takes them.

    >>> flags({"format": "edges", "header": False, "sheet": "My data"})
    '--format edges --no-header --sheet "My data"'
    """

    def flag(name: str, value: Any) -> str:
        if isinstance(value, bool):
            return f"--{name}" if value else f"--no-{name}"
        return f'--{name} "{value}"' if " " in value else f"--{name} {value}"

    return " ".join(flag(*override) for override in overrides.items())
