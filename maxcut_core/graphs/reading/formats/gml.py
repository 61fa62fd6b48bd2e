"""GML, as in Himsolt's "GML: A portable Graph File Format".

NetworkX's reader takes 1e-5 for 1 and refuses repeated edges, so this one is our own.
"""

import html
import re
from collections.abc import Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.attributed import Collector
from maxcut_core.graphs.reading.collecting.attributes import DRAWN, MOST_ATTRIBUTES, Attributes
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.content import LONGEST_LINE, Text
from maxcut_core.graphs.reading.unused import Holds, Unused

_GRAPH = re.compile(r"graph(?<!\Sgraph)\s*\[(\s|(node|directed|label|id)\b)", re.I)
_YED = re.compile(r'^Creator\s+"yFiles"', re.M)
_TOKEN = re.compile(r'[^\s\[\]"#][^\s\[\]"]*|\n\s*|[\[\]]|"[^"]*"?|#[^\n]*')
_DEEPEST = 100
_KNOWN_KEYS = ("id", "label", "source", "target")
_NODE, _EDGE = ["graph", "node"], ["graph", "edge"]
_FURTHER = "further graph"  # in the path, so that nothing inside it is taken


def looks_like(source: Source, options: ReadOptions) -> bool:
    return not source.head.startswith(("[", "{")) and bool(_GRAPH.search(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    collector = Collector(Edges(source.progress, Weights(options.decimal)), options)
    reader, key = _Reader(collector, bool(_YED.search(source.text.head))), None
    for line, token in _tokens(source.text, reader.leftovers):
        if key is None and token[0].isalpha():
            key = token
            continue
        if key is None and token == "]" and reader.path:
            reader.close(line)
        elif key is None or token == "]":
            raise InputError(f"Line {line}: “{token[:30]}” is out of place in GML.")
        elif token == "[":
            reader.open(key, line)
        else:
            reader.value(key, _unescaped(token[1:-1]) if token[0] == '"' else token)
        key = None
    if reader.path or key:
        raise InputError("The file is cut short: a [ is not closed, or a key has no value.")
    if not reader.graphs:
        raise InputError("The file holds 0 graphs; it must hold one.")
    return collector.contents().noting(*reader.leftovers)


class _Reader:
    """`path` has the keys of the open lists. With `drawn`, an edge's label is drawn on it."""

    def __init__(self, collector: Collector, drawn: bool) -> None:
        self.path: list[str] = []
        self.leftovers, self.graphs = Leftovers(), 0
        self._collector, self._drawn = collector, drawn
        self._found: Attributes = {}

    def open(self, key: str, line: int) -> None:
        path = self.path
        path.append(key.lower())
        if len(path) > _DEEPEST:
            raise InputError(f"Line {line}: the GML is nested too deeply.")
        if path in (_EDGE, _NODE):
            return
        self.graphs += path == ["graph"]
        if path == ["graph"] and self.graphs > 1:
            path[0] = _FURTHER
            self.leftovers.add(Unused("graph", f"number {self.graphs}", Holds.GRAPH))
        elif path[-1] in ("edge", "hyperedge") and path[0] != _FURTHER:
            self.leftovers.add(Unused("list", ".".join(path), Holds.GRAPH))

    def value(self, key: str, text: str) -> None:
        path, found = self.path, self._found
        if path not in (_EDGE, _NODE):
            self._leave(key, text)
            return
        name = key.lower() if key.lower() in _KNOWN_KEYS else key
        if name in found and found[name] != text:
            found[f"earlier {name}"] = found[name]
        found[name] = text
        if len(found) > MOST_ATTRIBUTES:
            raise InputError(f"The file names more than {MOST_ATTRIBUTES:,} attributes.")

    def close(self, line: int) -> None:
        found = self._found
        if self.path == _EDGE:
            if self._drawn and "label" in found:
                found[DRAWN] = found.pop("label")
            self._collector.edge(found.pop("source", None), found.pop("target", None), found, line)
        elif self.path == _NODE:
            self._collector.node(found.get("id"), found, line)
        if len(self.path) == 2:
            self._found = {}
        self.path.pop()

    def _leave(self, key: str, text: str) -> None:
        """A value that is not directly a node's or an edge's."""
        owner, inner = self.path[:2], [*self.path[2:], key]
        if owner == _EDGE:
            self.leftovers.add_each("attribute", ".".join(inner), text, Holds.EDGE_NUMBERS)
        elif owner == _NODE:
            self.leftovers.add_each("node attribute", ".".join(inner), text, Holds.VERTEX_NUMBERS)
        elif owner[:1] != [_FURTHER]:
            outer = self.path[1:] if owner[:1] == ["graph"] else self.path
            self.leftovers.add_value("graph attribute", ".".join([*outer, key]), text)


def _tokens(text: Text, leftovers: Leftovers) -> Iterator[tuple[int, str]]:
    """With their lines. Comments go to `leftovers`. A token may go on in the next piece."""
    rest, line = "", 1
    for line, piece in text.pieces():
        line, piece = line - rest.count("\n"), rest + piece
        tokens = _TOKEN.findall(piece)
        rest = tokens.pop() if tokens and piece.endswith(tokens[-1]) else ""
        if rest.isspace():
            rest = ""
        elif len(rest) > LONGEST_LINE:
            raise InputError(f"Line {line}: a quotation is not closed, or a word is too long.")
        for token in tokens:
            if token[0] not in '\n#"':
                yield line, token
                continue
            if token[0] == '"':
                yield line, token
            elif token[0] == "#":
                leftovers.add_comment(token)
            line += token.count("\n")
    if rest.startswith("#"):
        leftovers.add_comment(rest)
    elif rest.count('"') == 1:
        raise InputError(f"Line {line}: a quotation is not closed.")
    elif rest:
        yield line, rest


def _unescaped(text: str) -> str:
    """html.unescape alone would also change "R&D&copy" and control characters."""

    def character(entity: re.Match[str]) -> str:
        code = int(entity[1] or 0)
        plain = 0 < code < 0xD800 or 0xDFFF < code < 0x110000
        return chr(code) if plain else html.unescape(entity[0])

    return re.sub(r"&#(\d{1,7});|&#?\w{1,12};", character, text) if "&" in text else text


FORMAT = Format(
    "gml",
    "GML",
    "GML, also with the numbers drawn in yEd. Of several graphs, the first.",
    looks_like,
    read,
    TEXT | GRAPH | ATTRIBUTES | {"decimal"},
)
