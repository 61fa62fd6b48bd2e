"""What the pages call the options for reading a file, and their values."""

import re
from typing import Any

from maxcut_core.graphs.reading.options import CHOICES
from maxcut_core.graphs.reading.registry import FILE_FORMATS
from maxcut_core.messages import Options

LABELS = {
    "problem": "Read as",
    "maximize": "Objective",
    "weight": "Weight",
    "format": "Format",
    "columns": "Columns",
    "header": "Header",
    "separator": "Separator",
    "decimal": "Decimal",
    "comments": "Comments",
    "repeats": "Repeats",
    "member": "Member",
    "encoding": "Encoding",
    "sheet": "Sheet",
}
_YES_OR_NO = {True: "yes", False: "no"}
_CHOICES: dict[str, dict[Any, str]] = {
    **{name: {value: value for value in values} for name, values in CHOICES.items()},
    "problem": {"maxcut": "Max-Cut", "qubo": "QUBO", "ising": "Ising"},
    "maximize": {None: "minimise", True: "maximise"},
    "format": {format.name: re.sub("^(an?|the) ", "", format.title) for format in FILE_FORMATS},
    "header": _YES_OR_NO,
    "comments": _YES_OR_NO,
}
# The text for each value, of the options that are chosen from a list. The others are typed.
LISTS = {name: {None: "detect"} | texts for name, texts in _CHOICES.items()}

_FLAG = re.compile(rf"(?<![^ (])--(?:no-)?({'|'.join(LABELS)})\b")
_ADVICE = re.compile(
    rf" (To|If|For) [^.]*, (give {_FLAG.pattern}.*|name its encoding\.)$| \(--maximize\)"
)


def as_controls(options: Options) -> str:
    """
    >>> as_controls({"problem": "qubo", "header": False, "sheet": ...})
    '“Read as: QUBO” and “Header: no” and “Sheet”'
    """

    def control(name: str, value: Any) -> str:
        label = LABELS.get(name, name.replace("_", " ").capitalize())
        if value is ...:
            return f"“{label}”"
        return f"“{label}: {LISTS.get(name, {}).get(value, value)}”"

    return " and ".join(control(*option) for option in options.items())


def without_flags(stored: str) -> str:
    """A shared graph's warning, which is stored as the command's text, for someone with no file.

    >>> without_flags("All weights are 1. To use it, give --weight km.")
    'All weights are 1.'
    """
    return _FLAG.sub(lambda flag: f"“{LABELS[flag[1]]}”", _ADVICE.sub("", stored))
