"""Pajek's networks (.net) and projects (.paj), as in the manual at mrvar.fdv.uni-lj.si/pajek.

NetworkX's reader needs a line for each vertex and skips lists, so this one is our own.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.collecting.edges import Edges
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.collecting.numbers import either_value, is_number, whole
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Caution, Contents, Detail, Remark
from maxcut_core.graphs.reading.doubts import Doubt
from maxcut_core.graphs.reading.format import GRAPH, TEXT, Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.unused import Holds, Unused

_VERTICES = re.compile(r"^[ \t]*\*vertices\s+\d", re.I | re.M)
_VERTEX = re.compile(r'\s*\S+\s+(?:"([^"]*)"|(\S+))(.*)')
_RELATION = re.compile(r'\s*\S+\s*:\s*(\d+)\s*"?([^"]*)')
_WORD = re.compile(r'"[^"]*"|\[[^\]]*\]|\S+')
_PAIRS, _LISTS = ("*edges", "*arcs"), ("*edgeslist", "*arcslist")
_BESIDE = ("*partition", "*vector", "*cluster", "*permutation", "*hierarchy")
# The parameters that say how a vertex or a line is drawn.
_DRAWING = re.compile(
    r"[xy]_fact|s_size|phi|r|q|[ibl]?c|bw|l[aprc]?|lphi|fos|font|[wpsa]|ap|[hak][12]", re.I
)
_MOST_RELATIONS = 1000


def looks_like(source: Source, options: ReadOptions) -> bool:
    return "*" in source.head and bool(_VERTICES.search(source.head))


def read(source: Source, options: ReadOptions) -> Contents:
    reader = _Reader(Edges(source.progress, Weights(options.decimal)), options.weight)
    for line, text in source.text.lines():
        try:
            reader.add_line(text, line)
        except _NoVertex as error:
            word = str(error)[:30]
            raise InputError(
                f"Line {line}: “{word}” is not one of the vertices' numbers."
            ) from None
    reader.check_matrix()
    remarks = [*_on_relations(reader.relations, options), *reader.leftovers]
    if len(reader.lifetimes) > 1:
        remarks.append(Caution("The edges exist at different times. All were taken together."))
    labels = [reader.names.get(place, str(place + 1)) for place in range(reader.n)]
    if len(set(labels)) < len(labels):
        labels = []
        remarks.append(Caution("The vertices' labels are not all different, so numbers are used."))
    return reader.edges.contents(
        n=reader.n, labels=labels, remarks=tuple(remarks), mirrored_is_usual=reader.has_matrix
    )


def _on_relations(relations: dict[str, None], options: ReadOptions) -> Iterator[Remark]:
    """Each relation is a graph of its own on the same vertices. `weight` names one."""
    listed = ", ".join(f"“{name[:40]}”" for name in list(relations)[:10])
    if options.weight and options.weight not in relations:
        known = f" It has: {listed}." if len(relations) > 1 else ""
        raise InputError(f"The network has no relation “{options.weight[:40]}”.{known}")
    if options.weight:
        yield Detail(f"relation {options.weight}")
    elif len(relations) > 1 and options.format:
        yield Caution(f"The relations {listed} were joined into one graph.")
    elif len(relations) > 1:
        choices = {f"the relation “{name[:40]}”": {"weight": name} for name in relations}
        together = {"all relations together": {"format": "pajek"}}
        raise Doubt(f"The Pajek network has several relations: {listed}.", together | choices)


class _Reader:
    """`asked` is the only relation to read, if any."""

    def __init__(self, edges: Edges, asked: str | None) -> None:
        self.edges, self.leftovers, self._asked = edges, Leftovers(), asked
        self.n, self.has_matrix = 0, False
        self.names: dict[int, str] = {}
        self.relations: dict[str, None] = {}  # those that have edges
        self.lifetimes: set[str] = set()  # two show that they differ
        self._titles: dict[str, str] = {}  # of relations, by number
        self._section, self._relation, self._last_rest = "", "1", ""
        self._places = _Places(0)
        self._first_mode = self._rows = 0
        self._is_rectangle = self._is_over = False

    def add_line(self, text: str, line: int) -> None:
        words, section = text.split(), self._section
        if words[0][0] == "*":
            self.check_matrix()
            self._begin(words, text, line)
        elif words[0][0] in "%#":
            self.leftovers.add_comment(text)
        elif section in _PAIRS and len(words) > 1:
            self._pair(words, line)
        elif section in _LISTS:
            for word in words[1:]:
                self._add(self._places[words[0]], self._places[word], "1", line)
        elif section == "*matrix":
            self._matrix_row(words, line)
        elif section == "*vertices":
            self._name(words[0], text)
        elif section != "unused":
            raise _misfit(line)

    def check_matrix(self) -> None:
        rows = self._first_mode if self._is_rectangle else self.n
        if self._section == "*matrix" and self._rows < rows:
            raise InputError(f"The matrix needs {rows:,} rows, but has {self._rows:,}.")

    def _begin(self, words: list[str], text: str, line: int) -> None:
        name, title = words[0].lower().partition(":")[0], " ".join(words[1:]).strip('"')
        is_data = name == "*vertices" and self._section == "unused"
        if name in _BESIDE:
            called = f"{title.replace('.', ' ')} {name[1:]}".strip()
            self.leftovers.add(Unused("section", called, Holds.VERTEX_NUMBERS))
            name = "unused"
        elif name == "*network" and self.n:
            self.leftovers.add(Unused("network", title or f"on line {line}", Holds.GRAPH))
            name, self._is_over = "unused", True
        elif is_data or self._is_over:
            name = "unused"
        elif name == "*network":
            name = ""
        elif name == "*vertices" and not self.n and (n := whole("".join(words[1:2]))):
            check_size(n)
            self._places = _Places(n)
            self.n, self._first_mode = n, whole("".join(words[2:3])) or 0
        elif name in (*_PAIRS, *_LISTS, "*matrix") and self.n:
            self._relation = self._declared_relation(text)
        else:
            raise InputError(f"Line {line}: “{words[0][:30]}” is out of place in a Pajek network.")
        self._section, self._rows = name, 0

    def _declared_relation(self, heading: str) -> str:
        """As in: *Arcs :2 "dislikes"."""
        declared = _RELATION.match(heading)
        number, title = (declared[1], declared[2].strip()) if declared else ("1", "")
        if title:
            self._titles[number] = title
        return self._titles.get(number, number)

    def _name(self, number: str, text: str) -> None:
        named = _VERTEX.match(text)
        self.names[self._places[number]] = (named and (named[1] or named[2])) or number
        rest = _WORD.findall(named[3]) if named else []
        has_coordinates = len(rest) > 1 and not rest[1][0].isalpha()  # two or three of them
        if rest and not has_coordinates:
            self.leftovers.add_each("column", "3", rest[0], Holds.VERTEX_NUMBERS)
        self._parameters(rest, "vertex parameter", Holds.VERTEX_NUMBERS)

    def _pair(self, words: list[str], line: int) -> None:
        relation, weight = None, "1"
        if words[0][-1] == ":" and len(words) > 2:
            number = words.pop(0)[:-1]
            relation = self._titles.get(number, number)
        if len(words) > 2 and (words[2][0].isdecimal() or not _is_parameter(words[2])):
            weight = words.pop(2)
        if len(words) > 2 and (rest := " ".join(words[2:])) != self._last_rest:
            self._after_weight(rest)
        elif len(words) == 2:
            self.lifetimes.add("")
        u, v = self._places[words[0]], self._places[words[1]]
        self._add(u, v, weight, line, relation)

    def _after_weight(self, rest: str) -> None:
        words, self._last_rest = _WORD.findall(rest), rest
        self.leftovers.add_each("column", "4", words[0], Holds.EDGE_NUMBERS)
        self._parameters(words, "edge parameter", Holds.EDGE_NUMBERS)
        if len(self.lifetimes) < 2:
            self.lifetimes.add("".join(word for word in words if word[0] == "["))

    def _parameters(self, words: list[str], kind: str, holds: Holds) -> None:
        for name, text in pairwise(words):
            if name[0].isalpha() and not _DRAWING.fullmatch(name):
                self.leftovers.add_each(kind, name, text.strip('"'), holds)

    def _matrix_row(self, words: list[str], line: int) -> None:
        """Of two modes, the rows are the first and the columns the second."""
        if not self._rows:
            self._is_rectangle = 0 < self._first_mode == self.n - len(words)
            self.has_matrix = True
        first_column = self._first_mode if self._is_rectangle else 0
        if first_column + len(words) != self.n or self._rows == (first_column or self.n):
            raise _misfit(line)
        for column, word in enumerate(words, first_column):
            if word != "0" and either_value(word) != 0:
                self._add(self._rows, column, word, line)
        self._rows += 1

    def _add(self, u: int, v: int, weight: str, line: int, relation: str | None = None) -> None:
        relation = relation or self._relation
        if relation not in self.relations:
            if len(self.relations) == _MOST_RELATIONS:
                raise InputError(f"The network has over {_MOST_RELATIONS:,} relations.")
            self.relations[relation] = None
        if not self._asked or relation == self._asked:
            self.edges.add(u, v, weight, line)


class _Places(dict[str, int]):
    """Looking up a vertex's number, as it is written, gives its place from 0."""

    def __init__(self, n: int) -> None:
        self._n = n

    def __missing__(self, word: str) -> int:
        if not (number := whole(word)) or number > self._n:
            raise _NoVertex(word)
        self[str(number)] = number - 1
        return number - 1


class _NoVertex(Exception):
    """Carries the word that should have been a vertex's number."""


def _is_parameter(word: str) -> bool:
    """Such as the c of "c Blue", or a time such as [1-5], which may follow an edge's ends."""
    return word[0] == "[" or (word[0].isalpha() and len(word) <= 4 and not is_number(word))


def _misfit(line: int) -> InputError:
    return InputError(f"Line {line} does not fit its section of the Pajek file.")


FORMAT = Format(
    "pajek",
    "Pajek",
    "Pajek's edges, arcs, lists and matrices, of one mode or two. `weight` names a relation.",
    looks_like,
    read,
    TEXT | GRAPH | {"decimal", "weight"},
)
