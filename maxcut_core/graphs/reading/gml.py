"""GML. NetworkX's reader takes 1e-5 for 1 and refuses repeated edges, so this one is our own."""

import html
import re
from collections.abc import Iterator

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.attributed import Collector
from maxcut_core.graphs.reading.attributes import DRAWN, MOST_ATTRIBUTES, Attributes
from maxcut_core.graphs.reading.content import LONGEST_LINE, Text
from maxcut_core.graphs.reading.edges import Edges

_TOKEN = re.compile(r'[^\s\[\]"#][^\s\[\]"]*|\n\s*|[\[\]]|"[^"]*"?|#[^\n]*')
_DEEPEST = 100
_KNOWN_KEYS = ("id", "label", "source", "target")


def read_gml(text: Text, edges: Edges) -> None:
    collector, graphs, key = Collector(edges), 0, None
    drawn = bool(re.search(r'^Creator\s+"yFiles"', text.head, re.M))
    path: list[str] = []
    found: Attributes = {}
    for line, token in _tokens(text):
        if key is None and token[0].isalpha():
            key = token
        elif key is None and token == "]" and path:
            if path == ["graph", "node"]:
                collector.node(found.get("id"), found, line)
            elif path == ["graph", "edge"]:
                if drawn and "label" in found:
                    found[DRAWN] = found["label"]
                collector.edge(found.pop("source", None), found.pop("target", None), found, line)
            if len(path) == 2:
                found = {}
            graphs += path.pop() == "graph" and not path
        elif key is None or token == "]" or len(path) > _DEEPEST or len(found) > MOST_ATTRIBUTES:
            raise InputError(f"Line {line}: “{token[:30]}” is out of place in GML.")
        else:
            if token == "[":
                path.append(key.lower())
            elif len(path) == 2:
                name = key.lower() if key.lower() in _KNOWN_KEYS else key
                found[name] = _unescaped(token[1:-1]) if token[0] == '"' else token
            key = None
    if path or key:
        raise InputError("The file is cut short: a [ is not closed, or a key has no value.")
    if graphs != 1:
        raise InputError(f"The file holds {graphs} graphs; it must hold one.")
    collector.finish()


def _tokens(text: Text) -> Iterator[tuple[int, str]]:
    """With their lines, and without comments. A token may go on in the next piece."""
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
            if token[0] not in "\n#":
                yield line, token
            if token[0] in '\n"':
                line += token.count("\n")
    if rest.count('"') == 1:
        raise InputError(f"Line {line}: a quotation is not closed.")
    if rest and rest[0] != "#":
        yield line, rest


def _unescaped(text: str) -> str:
    """html.unescape alone would also change "R&D&copy" and control characters."""

    def character(entity: re.Match[str]) -> str:
        code = int(entity[1] or 0)
        plain = 0 < code < 0xD800 or 0xDFFF < code < 0x110000
        return chr(code) if plain else html.unescape(entity[0])

    return re.sub(r"&#(\d{1,7});|&#?\w{1,12};", character, text)
