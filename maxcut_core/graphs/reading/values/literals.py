"""JSON and Python literals, as values. Python is parsed and never run."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.contents import Remark
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.tables.cells import is_bracketed
from maxcut_core.graphs.reading.values.json_text import parse_json
from maxcut_core.graphs.reading.values.programs import parse_python

_STATEMENT = re.compile(
    r"import [\w.]+( as \w+)?$|from [\w.]+ import "
    r"|\w+(, *\w+)*(: *[\w\[\], ]+)? *= *(-|-?[\d.]+ *\* *)?[\w.]*[\[({]"
    r"|\w+\.add_\w+\(|[\w.]*PauliOp[\w.]*\("
)
# A number or a text under a name, which may stand above a table too.
_SETTING = re.compile(r"""\w+ *= *([-+]?[\d.][-+\d.e/]*|"[^"]*"|'[^']*'|True|False) *;?( *#.*)?""")
_PROMPT = re.compile(r"^(>>> ?|\.\.\. |(In |Out)\[\d*\]: ?)", re.M)
_STRING = re.compile(r""""(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'""")
_OPENING = re.compile(r"([\w.]+\((?=[\[({]))?[\[({]")
_JSON_OPENING = re.compile(r'(\[\s*)*(\{\s*"|[-\d"]|\]|\{\s*\})')
_LINES_SEEN = 300


@dataclass(frozen=True)
class Literal:
    """What a text in the `language` "json" or "python" spells out, or the caller's "object".

    Attributes:
        value: What stands by itself. In Python that only assigns, it is the only list, tuple or
            dictionary among the `variables`, or None if there are several.
        variables: Python's assignments, but for those that a later statement took up.
        graphs: The graphs that Python builds with calls such as `G.add_edge`, by their names.
        remarks: On what is in none of these: repeated keys, replaced values, comments.
        fault: Why the text could not be parsed. There is then no value.
    """

    language: str
    value: Any
    variables: Mapping[str, Any] = field(default_factory=dict)
    remarks: tuple[Remark, ...] = ()
    graphs: Mapping[str, Any] = field(default_factory=dict)
    fault: InputError | None = None


@remembered
def literal_of(source: Source) -> Literal | None:
    """None unless it starts like JSON or Python, or is the caller's list, tuple or dictionary."""
    if not source.is_file:
        is_literal = isinstance(source.given, list | tuple | Mapping)
        return Literal("object", source.given) if is_literal else None
    language = language_of(source.head)
    return parsed(source, language) if language else None


def parsed(source: Source, language: str) -> Literal:
    """What starts like JSON may turn out to be Python."""
    text, json_fault = source.text.whole(), None
    check_listed_edges(sum(map(text.count, "[({")) // 2)
    check_listed_edges(text.count(",") // 16)
    if language == "json":
        try:
            value, unused = parse_json(text, source.progress)
            return Literal("json", value, remarks=unused)
        except InputError as fault:
            json_fault = fault
    try:
        program = parse_python(_PROMPT.sub("", text).strip())
        remarks = tuple(program.remarks)
        return Literal("python", program.value(), program.variables(), remarks, program.graphs())
    except InputError as fault:
        return Literal(language, None, fault=(json_fault or fault).with_traceback(None))


def language_of(head: str) -> str | None:
    """ "json" or "python" if the text starts like that, and is no table with bracketed labels."""
    if not any(bracket in head for bracket in "[({"):
        return None
    lines = [line.strip() for line in _PROMPT.sub("", head).split("\n")]
    code = [line for line in lines if line and not line.startswith(("#", "//"))]
    lines = [line for line in code if not _SETTING.fullmatch(line)]
    if not lines:
        return None
    if _STATEMENT.match(lines[0]):
        return "python"
    if not _OPENING.match(lines[0]) or _is_table(lines):
        return None
    if rest := _after_brackets(lines[0]):
        goes_on = rest.endswith(",") or len(lines) == 1
        return "python" if goes_on and re.match(r", *[\[({]", rest) else None
    if rest == "" and len(lines) > 1 and lines[1][0] not in "[({":  # perhaps a title in brackets
        return "python" if "," in lines[0] and _STATEMENT.match(lines[1]) else None
    return "json" if _JSON_OPENING.match("".join(lines[:9])) else "python"


def _is_table(lines: list[str]) -> bool:
    """Whether each line is a row of bare cells in brackets. The last may be cut short."""
    rows = lines[:-1][:_LINES_SEEN] or lines
    return is_bracketed(rows) and not re.search("['\"{]", "".join(lines[:_LINES_SEEN]))


def _after_brackets(line: str) -> str | None:
    """What follows once the line's first bracket has closed. None if it stays open."""
    line, depth = _STRING.sub("x", line).partition(" #")[0].rstrip(), 0
    for bracket in re.finditer(r"[\[({\])}]", line):
        depth += 1 if bracket[0] in "[({" else -1
        if not depth:
            rest = line[bracket.end() :]
            return rest if rest.strip(" ,;") else ""
    return None
