"""What a user can say about a file, where its content leaves doubt."""

from dataclasses import dataclass

from maxcut_core.errors import InputError

FORMATS = {
    "gset": "G-set text",
    "edges": "an edge list",
    "matrix": "an adjacency matrix",
    "mtx": "Matrix Market",
    "dimacs": "DIMACS",
    "graphml": "GraphML",
    "gml": "GML",
}
SEPARATORS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ",", "space": " "}
DECIMALS = ("point", "comma")


@dataclass(frozen=True)
class ReadOptions:
    """None means: work it out.

    `columns` is "source,target" or "source,target,weight", each a header name or a number from 1.
    For GraphML and GML its last entry names the weight attribute. `header` says whether the first
    row holds names, and `comments` whether lines that start with #, % or // are comments.
    """

    format: str | None = None
    columns: str | None = None
    header: bool | None = None
    separator: str | None = None
    decimal: str | None = None
    comments: bool | None = None
    encoding: str | None = None
    sheet: str | None = None

    def __post_init__(self) -> None:
        for name, known in (("format", FORMATS), ("separator", SEPARATORS), ("decimal", DECIMALS)):
            if (value := getattr(self, name)) is not None and value not in known:
                raise InputError(f"Unknown {name} {value!r}. Choose from: {', '.join(known)}.")

    @property
    def column_names(self) -> list[str]:
        return [name.strip() for name in self.columns.split(",")] if self.columns else []
