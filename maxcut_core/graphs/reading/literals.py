"""JSON and Python literals, as values. Python is parsed and never run."""

import ast
import json
import re
import warnings
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.cells import is_bracketed
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.programs import Program

_MOST_PYTHON = 2**21  # characters; a syntax tree takes about 200 times the memory of its text
_STATEMENT = re.compile(
    r"import \w+( as \w+)?$|from [\w.]+ import |\w+(: *[\w\[\], ]+)? *= *[\w.]*[\[({]"
    r"|\w+\.add_\w+\(",
    re.M,
)
_COUNT = re.compile(r"\w+ *= *\d+")  # this may stand above a table too
_PROMPT = re.compile(r"^(>>> ?|\.\.\. |(In |Out)\[\d*\]: ?)", re.M)
_STRING = re.compile(r""""(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'""")
_PARSE_ERRORS = (ValueError, SyntaxError, TypeError, RecursionError, MemoryError, OverflowError)


def literal_kind(head: str) -> str | None:
    """ "json" or "python" if the text starts like that, and is no table with bracketed labels."""
    lines = [line.strip() for line in _PROMPT.sub("", head).split("\n")]
    lines = [line for line in lines if line and line[0] != "#" and not _COUNT.fullmatch(line)]
    if not lines or not re.search(r"[\[({]", head):
        return None
    if _STATEMENT.match(lines[0]):
        return "python"
    if not re.match(r"([\w.]+\((?=[\[({]))?[\[({]", lines[0]):
        return None
    if is_bracketed(lines[:-1][:300] or lines) and not re.search("['\"{]", "".join(lines[:300])):
        return None
    first, depth = _STRING.sub("x", lines[0]).partition(" #")[0].rstrip(), 0
    for bracket in re.finditer(r"[\[({\])}]", first):
        depth += 1 if bracket[0] in "[({" else -1
        if not depth and first[bracket.end() :].strip(" ,;"):
            goes_on = first.endswith(",") or len(lines) == 1
            return "python" if goes_on and re.match(r", *[\[({]", first[bracket.end() :]) else None
    if not depth and lines[1:] and lines[1][0] not in "[({":
        return None  # a title in brackets
    return (
        "json" if re.match(r'(\[\s*)*(\{\s*"|[-\d"]|\]|\{\s*\})', "".join(lines[:9])) else "python"
    )


def parse_literal(text: Text, kind: str, edges: Edges) -> tuple[Any, str]:
    """The value, and which of "json" and "python" it turned out to be."""
    source = text.whole()
    check_listed_edges(sum(map(source.count, "[({")) // 2)
    check_listed_edges(source.count(",") // 16)

    count, fault = 0, None

    def counting(entry: dict) -> dict:
        nonlocal count
        if not (count := count + 1) % 2**14:
            edges.progress(f"Parsing: {count:,} entries")
        return entry

    if kind == "json":
        try:
            try:
                return json.loads(source, object_hook=counting), kind
            except json.JSONDecodeError as error:
                if error.msg != "Extra data":
                    raise
                return [json.loads(line) for line in source.split("\n") if line.strip()], kind
        except (ValueError, RecursionError) as error:
            fault = InputError(f"The JSON is damaged: {str(error)[:100]}.")
    try:
        return _python_value(source, edges), "python"
    except InputError as error:
        raise (fault or error) from None


def _python_value(source: str, edges: Edges) -> Any:
    source = _PROMPT.sub("", source).strip()
    try:
        if len(source) > _MOST_PYTHON:
            return _long_list(source)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about escapes in strings
            statements = ast.parse(source).body
        program = Program()
        for statement in statements:
            program.add(statement)
        return program.value(edges)
    except InputError:
        raise
    except _PARSE_ERRORS as error:
        where = f" on line {error.lineno}" if isinstance(error, SyntaxError) else ""
        raise InputError(f"This looks like Python, but cannot be parsed{where}.") from None


def _long_list(source: str) -> Any:
    """Rows of numbers are JSON but for their brackets."""
    bare = re.sub(r"\A\w+ *= *", "", source)
    if re.search(r"[^-+\d.e,\s()\[\]]", bare):
        raise InputError(
            f"Python literals are read up to {_MOST_PYTHON:,} characters. Save this as JSON or CSV."
        )
    return json.loads(re.sub(r",\s*\]", "]", bare.replace("(", "[").replace(")", "]")))
