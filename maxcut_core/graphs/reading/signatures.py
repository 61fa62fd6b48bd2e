"""Formats that announce themselves: those that are read, and those that can only be named."""

import re

from maxcut_core.errors import InputError

_XML_PROLOGUE = r"\A(?:<\?[^>]*>|<!--(?s:.*?)-->|<!DOCTYPE[^>]*>|\s)*+"
_READ = {
    "mtx": r"\A\"?%+ ?MatrixMarket",
    "gexf": _XML_PROLOGUE + r"<(\w+:)?gexf",
    "graphml": r"\A<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)",
    "gml": r"(^|\s)graph\s*\[(\s|(node|directed|label|id)\b)",
    "dimacs": r"^[ \t]*p[ \t]+[a-z-]+[ \t]+\d+[ \t]+\d+[ \t]*$",
    "pajek": r"^[ \t]*\*vertices\s+\d",
}
_FOREIGN_TEXT = {
    "Graphviz DOT": r"\A(?://[^\n]*|#[^\n]*|/\*(?s:.*?)\*/|\s)*+(strict\s+)?(di)?graph\b[^\n\[,=]*\s*\{",
    "Mermaid": r"\A(graph|flowchart)[ \t]+(TD|TB|BT|LR|RL)\b",
    "HTML": _XML_PROLOGUE + r"<(html|table|body)\b",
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
    "a linear program": r"^(m(ax|in)imi[sz]e|ROWS)[ \t]*\n(?s:.*)^(subject to|COLUMNS)[ \t]*$",
    "LaTeX": r"^[ \t]*\\(begin|documentclass)\b",
    "Octave's text format": r"^# type: (sparse )?matrix\n# (nnz|rows)",
    "a drawing of a graph in text": r"\A╙──",
    "rich text": r"\A\{\\rtf",
}
_FOREIGN_BYTES = {
    rb"\xd0\xcf\x11\xe0": "an old Excel file (xls), or one with a password. Save it as xlsx or CSV",
    rb"MATLAB 7\.3": "a MATLAB 7.3 file. Save it with -v7",
    rb"\x80[\x02-\x05]": "a Python pickle, which could run any code. Pass its graph to load_graph",
    rb"\x89HDF": "an HDF5 file. Save the edges as CSV",
    rb"PAR1\x15|ARROW1\0": "a Parquet or Arrow file. Pass its data frame to load_graph",
    rb"7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd": "a 7z, rar or zstd file. Unpack it, or use zip",
    rb"%PDF-": "a PDF document. Save the edges as CSV",
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a": "a picture, and not text. Save the edges as CSV",
    rb"SQLite format 3": "an SQLite database. Save the edges as CSV",
    rb"RDX[23]\n|X\n\0\0\0[\x02\x03]": "a file of R data. Save the edges as CSV",
    rb"DIMOD(BQM|QM|CQM)": "a quadratic model in dimod's binary format, and not a graph",
}


def declared_format(head: str) -> str | None:
    """The key in FORMATS that the start of a text announces. Foreign formats are refused."""
    if foreign := _matching(_FOREIGN_TEXT, head):
        raise InputError(
            f"This looks like {foreign}, which is not read. Save the graph as an edge list, with "
            "two labels and a weight on each line, or as GraphML."
        )
    return _matching(_READ, head)


def refuse_foreign_bytes(start: bytes) -> None:
    for mark, what in _FOREIGN_BYTES.items():
        if re.match(mark, start):
            raise InputError(f"This is {what}.")


def declared_encoding(start: bytes) -> str | None:
    declared = re.match(rb"<\?xml[^>]{0,80}encoding=[\"']((?:iso|windows|cp)[\w-]+)", start, re.I)
    return declared[1].decode() if declared else None


def _matching(patterns: dict[str, str], head: str) -> str | None:
    return next((k for k, p in patterns.items() if re.search(p, head, re.I | re.M)), None)
