"""Pajek. NetworkX's reader needs a line for each vertex and skips lists, so this one is our own."""

import re

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.content import Text
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.numbers import either_value, is_number, whole

_VERTEX = re.compile(r'\s*\S+\s+(?:"([^"]*)"|(\S+))')
_SECTIONS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")


def read_pajek(text: Text, edges: Edges) -> None:
    section, names, row = "", dict[int, str](), 0

    def vertex(word: str, line: int) -> int:
        if not (number := whole(word)) or number > edges.unlabelled:
            raise InputError(f"Line {line}: “{word[:30]}” is not one of the vertices' numbers.")
        return number - 1

    for line, content in text.lines():
        words = content.split()
        if words[0][0] == "*":
            _check_matrix(section, row, edges)
            section, row = _section(words, section, line, edges), 0
        elif words[0][0] in "%#":
            continue
        elif section in ("*edges", "*arcs") and len(words) > 1:
            weight = words[2] if len(words) > 2 and not _is_drawing_key(words[2]) else "1"
            edges.add(vertex(words[0], line), vertex(words[1], line), weight, line)
        elif section in ("*edgeslist", "*arcslist"):
            for word in words[1:]:
                edges.add(vertex(words[0], line), vertex(word, line), "1", line)
        elif section == "*matrix" and len(words) == edges.unlabelled > row:
            for column, word in enumerate(words):
                if word != "0" and either_value(word) != 0:
                    edges.add(row, column, word, line)
            row, edges.mirrored_is_usual = row + 1, True
        elif section == "*vertices":
            named = _VERTEX.match(content)
            names[vertex(words[0], line)] = (
                (named[1] or named[2] or words[0]) if named else words[0]
            )
        elif section != "other":
            raise InputError(f"Line {line} does not fit its section of the Pajek file.")
    _check_matrix(section, row, edges)
    labels = [names.get(place, str(place + 1)) for place in range(edges.unlabelled)]
    if len(set(labels)) == len(labels):
        edges.vertices.labels = labels
    else:
        edges.warnings.append("The vertices' labels are not all different, so numbers are used.")


def _is_drawing_key(word: str) -> bool:
    """Such as the c of "c Blue", which may follow an edge without a weight."""
    return len(word) <= 4 and word[0].isalpha() and not is_number(word)


def _section(words: list[str], current: str, line: int, edges: Edges) -> str:
    name = words[0].lower()
    if name == "*network" and not edges.unlabelled:
        return ""
    if name in ("*partition", "*vector", "*cluster", "*permutation") or (
        name == "*vertices" and current == "other"
    ):
        return "other"
    if name == "*vertices" and not edges.unlabelled and (n := whole("".join(words[1:2]))):
        check_size(n)
        edges.unlabelled = n
    elif name not in _SECTIONS or not edges.unlabelled:
        raise InputError(f"Line {line}: “{words[0][:30]}” is out of place in one Pajek network.")
    return name


def _check_matrix(section: str, rows: int, edges: Edges) -> None:
    if section == "*matrix" and rows < edges.unlabelled:
        raise InputError(f"The matrix has {edges.unlabelled:,} columns but {rows:,} rows.")
