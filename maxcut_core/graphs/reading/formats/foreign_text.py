"""Text in formats that are not read. It is refused by name, and never taken for an edge list."""

import re
from dataclasses import fields

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source, remembered
from maxcut_core.graphs.reading.source.xml_elements import PROLOGUE

# Each is tied to the start of a line, where valid JSON has none of them.
_SIGNS = {
    "Graphviz DOT": r"\A(?://[^\n]*|#[^\n]*|/\*(?s:.*?)\*/|\s)*+"
    r"(strict\s+)?(di)?graph\b[^\n\[,=]*\s*\{",
    "Mermaid": r"\A(graph|flowchart)[ \t]+(TD|TB|BT|LR|RL)\b",
    "HTML": PROLOGUE + r"<(html|table|body)\b",
    "TSPLIB": r"^[ \t]*((NODE_COORD|EDGE_WEIGHT|EDGE_DATA)_SECTION|EDGE_WEIGHT_TYPE[ \t]*:)",
    "UCINET DL": r"\Adl\b[\s,]*(n[rcm]?|format)\s*(=|\s\d+\s+(format|data|labels))",
    "a SAT formula in DIMACS CNF": r"^p[ \t]+w?cnf\b",
    "LEDA": r"^LEDA\.GRAPH",
    "GUESS GDF": r"^(node|edge)def>",
    "Netdraw VNA": r"^\*(node|tie) data",
    "Tulip": r"\A\(tlp\b",
    "SteinLib STP": r"\A33D32945",
    "Trivial Graph Format": r"\A(\d+([ \t]+[^\d\s][^\n]*)?\n)+#[ \t]*\n\d+[ \t]+\d+",
    "Harwell-Boeing": r"\A([^\n]*\n){2}[RPCI][SUHZR][AE][ \d]+\n\(\d+I\d+\)",
    "digraph6": r"\A(>>digraph6<<|&[?-~]+\s*\Z)",
    "QPLIB": r"\A([!%#][^\n]*\n\s*)*+[^\n]+\n\s*[LDCQ][CBMIG][NBLDCQ]\b[^\n]*\n\s*m(ax|in)imi[sz]e",
    "lp_solve's format": r"\A(/\*(?s:.*?)\*/\s*)*+m(ax|in):[^;+*]*+[+*][^;]*+;[ \t]*$",
    "LaTeX": r"^[ \t]*\\(begin|documentclass)\b",
    "Octave's text format": r"^# type: (sparse )?matrix\n# (nnz|rows)",
    "a drawing of a graph in text": r"\A╙──",
    "rich text": r"\A\{\\rtf",
}
_ADVICE = {
    "QPLIB": "Use the .lp file that QPLIB also serves for each instance.",
    "lp_solve's format": "Save the model as MPS, or in CPLEX's LP format.",
}
_USUAL_ADVICE = (
    "Save the graph as an edge list, with two labels and a weight on each line, or as GraphML."
)


def looks_like(source: Source, options: ReadOptions) -> bool:
    return _name(source) is not None


def read(source: Source, options: ReadOptions) -> Contents:
    name = str(_name(source))
    advice = _ADVICE.get(name, _USUAL_ADVICE)
    raise InputError(f"This looks like {name}, which is not read. {advice}")


@remembered
def _name(source: Source) -> str | None:
    head = source.head
    return next((name for name, sign in _SIGNS.items() if re.search(sign, head, re.I | re.M)), None)


# It takes every option, so that the refusal names the format and not an option.
FORMAT = Format(
    "", "a foreign format", "", looks_like, read, frozenset(f.name for f in fields(ReadOptions))
)
