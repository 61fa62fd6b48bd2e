"""A binary model without constraints in the LP format of CPLEX's and Gurobi's manuals."""

import re
from collections.abc import Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.collecting.vertices import Vertices
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import MODEL, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.highs_models import Line, constraint, read_copy

# The spellings of each section's heading, by the one that HiGHS is given.
_HEADINGS = {
    "minimize": r"min(?:imi[sz]e|imum)?",
    "maximize": r"max(?:imi[sz]e|imum)?",
    "constraints": r"subject +to:?|such +that|s\.?t\.?|sos"
    r"|(?:lazy|general) +constraints|user +cuts",
    "bounds": r"bounds?",
    "binary": r"bin(?:ary|aries)?",
    "general": r"gen(?:erals?)?|integers?",
    "semi": r"semi(?:s|-continuous)?",
    "unread": r"pwlobj|scenario",
    "end": r"end",
}
_HEADING = re.compile(
    "(?:" + "|".join(f"(?P<{name}>{each})" for name, each in _HEADINGS.items()) + r")(?:\s+|$)",
    re.I,
)
_OPENING = re.compile(r"(?:\\[^\n]*\n\s*)*+m(?:ax|in)(imi[sz]e|imum)?(?:[ \t]*(\n|\\)|[ \t])", re.I)
_LATE_OPENING = re.compile(r"^m(ax|in)imi[sz]e[ \t]*$", re.I | re.M)
_SECTION = re.compile(r"^[ \t]*(subject to|s\.?t\.?|bounds|bin(ary|aries)?)[ \t]*$", re.I | re.M)
_SUM = re.compile(r"\s[-+] ?[\d.]* ?[A-Za-z_\[]")

_LABEL = re.compile(r"[^:+*<>=\[]*:")
_LETTERS = r"[^\s+\-*^<>=:\[\]]*+"
_TOKEN = re.compile(
    r"((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[<>=]+|[-+*^:\[\]/])"
    rf"|([^\s\d.,]{_LETTERS}(?:\[[^\s\[\]]*\]{_LETTERS})*+)"
    r"|(\S)"
)
_IN_BOUNDS = ("free", "inf", "infinity")
# Pyomo writes this where a model has no constraint.
_PYOMO_FILLER = re.compile(r"(c_e_ONE_VAR_CONSTANT:)?\s*(\+?1 )?(ONE_VAR_CONSTANT)?\s*(= 1(\.0)?)?")


def looks_like(source: Source, options: ReadOptions) -> bool:
    """An edge list may also start with "max". A long objective may fill the head."""
    head = source.head
    if opening := _OPENING.match(head):
        is_plain = bool(opening[1] or opening[2])
        return bool(_SECTION.search(head) or (is_plain and _SUM.search(head)))
    return "imi" in head.lower() and bool(_LATE_OPENING.search(head) and _SECTION.search(head))


def read(source: Source, options: ReadOptions) -> Contents:
    variables, leftovers = Vertices(), Leftovers()
    lines = _screened(_statements(source, leftovers), variables)
    return read_copy(lines, "lp", variables.labels).noting(*leftovers)


def _statements(source: Source, leftovers: Leftovers) -> Iterator[tuple[int, str, str]]:
    """Each line's number, section and text. A heading comes as a line without text."""
    section = ""
    for line, written in source.text.lines():
        code, _, comment = written.partition("\\")
        if comment:
            leftovers.add_comment(comment.strip("*\\ "))
        if not (text := code.strip()):
            continue
        heading = _HEADING.match(text)
        if section == "end":
            raise InputError(f"Line {line} comes after the End of the LP file.")
        # In an indented list of variables, the first may be called "bin" or "max".
        if heading and (heading.end() == len(text) or not section or not code[0].isspace()):
            section, text = str(heading.lastgroup), text[heading.end() :]
            yield line, section, ""
        if not section:
            raise InputError(f"Line {line}: an LP file starts with Minimize or Maximize.")
        if text:
            yield line, section, text
    if section != "end":
        raise InputError("The LP file is cut short: it has no End.")


def _screened(statements: Iterator[tuple[int, str, str]], variables: Vertices) -> Iterator[Line]:
    may_have_label = has_filler = False
    for line, section, text in statements:
        if section == "unread" or text.lower() == "multi-objectives":
            raise InputError(f"Line {line}: only one objective, linear or quadratic, can be read.")
        if section == "constraints":
            has_filler = has_filler or text.startswith("c_e_ONE_VAR_CONSTANT:")
            if text and not (has_filler and _PYOMO_FILLER.fullmatch(text)):
                raise constraint(text.partition(":")[0].strip())
        elif not text:
            may_have_label = section in ("minimize", "maximize")
            yield line, section
            if section == "bounds" and has_filler:
                yield line, _renamed("ONE_VAR_CONSTANT = 1", line, section, variables)
        else:
            if may_have_label and (label := _LABEL.match(text)):
                text = text[label.end() :]
            may_have_label = False
            yield line, _renamed(text, line, section, variables)


def _renamed(text: str, line: int, section: str, variables: Vertices) -> str:
    words = []
    for kept, name, stray in _TOKEN.findall(text):
        if stray:
            raise InputError(f"Line {line}: “{stray}” is out of place in an LP file.")
        if section == "bounds" and name.lower() in _IN_BOUNDS and name not in variables:
            kept = name.lower()
        words.append(kept or f"v{variables[name]}")
    return " " + " ".join(words)


FORMAT = Format(
    "lp",
    "an LP file",
    "A model in CPLEX's LP format whose variables are all binary, and which has no constraint.",
    looks_like,
    read,
    TEXT | MODEL,
    for_graphs=False,
)
