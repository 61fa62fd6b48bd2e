"""GML. NetworkX's reader takes 1e-5 for 1 and refuses repeated edges, so this one is our own."""

import html
import re

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.attributed import Attributes, Collector
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.options import ReadOptions

_TOKEN = re.compile(r'"[^"]*+"|[\[\]]|#[^\n]*|[^\s\[\]"]+|"')
_DEEPEST = 100


def read_gml(text: str, options: ReadOptions, edges: Edges) -> None:
    collector, graphs = Collector(options, edges), 0
    path: list[str] = []
    found: Attributes = {}
    key, line, position = None, 1, 0
    for match in _TOKEN.finditer(text):
        token = match[0]
        line, position = line + text.count("\n", position, match.start()), match.start()
        if token[0] == "#":
            continue
        if key is None and token == "]" and path:
            if path == ["graph", "node"]:
                collector.node(found.get("id"), found, line)
            elif path == ["graph", "edge"]:
                collector.edge(found.pop("source", None), found.pop("target", None), found, line)
            if len(path) == 2:
                found = {}
            graphs += path.pop() == "graph" and not path
        elif key is None and token[0].isalpha():
            key = token
        elif key is None or token in ("]", '"') or len(path) > _DEEPEST:
            raise InputError(f"Line {line}: “{token[:30]}” is out of place in GML.")
        else:
            if token == "[":
                path.append(key.lower())
            elif len(path) == 2:
                name = key.lower() if key.lower() in ("id", "label", "source", "target") else key
                found[name] = _unescaped(token[1:-1]) if token[0] == '"' else token
            key = None
    if path or key:
        raise InputError("The file is cut short: a [ is not closed, or a key has no value.")
    if graphs != 1:
        raise InputError(f"The file holds {graphs} graphs; it must hold one.")
    collector.finish()


def _unescaped(text: str) -> str:
    """html.unescape alone would also change "R&D&copy" and control characters."""

    def character(entity: re.Match[str]) -> str:
        code = int(entity[1] or 0)
        plain = 0 < code < 0xD800 or 0xDFFF < code < 0x110000
        return chr(code) if plain else html.unescape(entity[0])

    return re.sub(r"&#(\d{1,7});|&#?\w{1,12};", character, text)
