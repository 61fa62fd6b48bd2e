"""The one place that decides what may be left unused in silence: what cannot change the answer."""

import re
from collections.abc import Iterable

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.unused import Holds, Unused
from maxcut_core.messages import Message, Suggestion

# These patterns match a name in lower case, with "_" between its words.
_OFFSETS = re.compile(r"(.*_)?(offset|constant|const|shift|bias|c0|e0|ecore)(_term|_value)?")
_SCALES = re.compile(
    r"(.*_)?(scale|scaling|factor|multiplier|prefactor|normali[sz]ation)(_factor)?"
)
_CONSTRAINTS = re.compile(
    r"(.*_)?(constraints?|constrs?|cardinality|subject_to|equalities|inequalities|budget)"
    r"|[ab]_?(eq|ub)|(fixed|pinned|clamped)_(variables|vars|nodes|vertices|spins)"
)
_COUNTS = re.compile(r"(n|num|number|number_of|total)_.*|edges|links|arcs|terms|couplers")
_SENSES = re.compile(r"(objective_)?sense|maximi[sz]e")
_TERMS = re.compile(
    r"(.*_)?(weights?|costs?|couplings?|couplers|fields?|bias(es)?|coeff\w*|penalt(y|ies))"
    r"|[hjqw]|(linear|quadratic|cubic)(_\w+)?|terms|(hyper)?edges\d*|links|arcs|matrix|adjacency"
)
_LAYOUT = re.compile(
    r"(.*_)?(layout|pos|positions?|coord\w*|graphics|viz|style|canvas|viewport|zoom|pan|camera|font"
    r"|colou?rs?|rgba?|fill|stroke|opacity|alpha|shape|icon|image|thickness|(line|pen)width|radius"
    r"|bend|curve|curvature|angle|lat|latitude|lon|lng|longitude)(_.*)?"
    r"|[fv]?[xyz]\d?|(node_|vertex_|edge_)?(sizes?|widths?|heights?)"
)
_BOOKKEEPING = re.compile(
    r"(.*_)?(ids?|uid|suid|uuid|keys?|index|indices|names?|labels?|titles?|descriptions?|comments?"
    r"|notes?|authors?|types?|kind|version|seed|dates?|years?|timestamps?|timeset|selected|hidden)"
    r"|networkxkey|edgeid|nodeid|nodename|unnamed_?\d*|"
)
# What is often stored beside a graph's vertices, and is no part of any objective.
_ABOUT_VERTICES = re.compile(
    r"(.*_)?(groups?|clubs?|communit(y|ies)|class(es)?|clusters?|category|partition|block|bipartite"
    r"|level|layer|degrees?|centrality|pagerank|eccentricity)"
)
_ABOUT_SOLVING = re.compile(
    r"(.*_)?(info|meta|metadata|solutions?|optimum|optimal|best|energy|ground_state|time|runtime"
    r"|shots|reads|sweeps|temperature|density|schema|description|header|globals)(_.*)?"
)
_SIZES = re.compile(r"[lmn]|n[a-z]+|size|dim\w*|variables|spins|qubits|nodes|vertices")
_MOST_NAMED = 6


def warnings_about(unused: Iterable[Unused], counts: set[int], is_model: bool) -> list[Message]:
    """For what could change the answer. `counts` are those of the vertices and of the edges.

    A constraint is refused: an optimum without it would answer another question.
    """
    unused = list({(each.kind, each.name, each.holds): each for each in unused}.values())
    for each in unused:
        if _is_constraint(each):
            raise InputError(
                f"The {each.kind} “{each.name[:40]}” is a constraint, and only problems without "
                "constraints can be solved. Remove it, or add it to the objective as a penalty."
            )
    by_kind: dict[str, list[Unused]] = {}
    for each in unused:
        if could_matter(each, counts) or (is_model and _could_matter_to_model(each, counts)):
            by_kind.setdefault(each.kind, []).append(each)
    return [_warning(kind, parts) for kind, parts in by_kind.items()]


def could_matter(unused: Unused, counts: set[int]) -> bool:
    path = [_words(part) for part in unused.name.split(".")]
    name, holds = path[-1], unused.holds
    if holds is Holds.GRAPH:
        return True
    inside_layout = any(len(part) > 2 and _LAYOUT.fullmatch(part) for part in path[:-1])
    if inside_layout or (_LAYOUT.fullmatch(name) and not _TERMS.fullmatch(name)):
        return False
    if holds in (Holds.TEXT, Holds.SENSE):
        return bool(_SENSES.fullmatch(name))
    if holds is Holds.NUMBER:
        if _COUNTS.fullmatch(name):
            return False
        if _SCALES.fullmatch(name):
            return unused.value != 1
        return unused.value != 0 and any(
            each.fullmatch(name) for each in (_OFFSETS, _SENSES, _TERMS)
        )
    if any(each.fullmatch(name) for each in (_TERMS, _OFFSETS, _SCALES)):
        return unused.length != 0
    if _BOOKKEEPING.fullmatch(name) or (
        holds is not Holds.EDGE_NUMBERS and _ABOUT_VERTICES.fullmatch(name)
    ):
        return False
    return holds is not Holds.NUMBERS or unused.length in counts


def _could_matter_to_model(unused: Unused, counts: set[int]) -> bool:
    """An objective's parts go by too many names to list, so any number beside it is suspect."""
    if unused.holds is Holds.SENSE:
        return True
    if unused.holds not in (Holds.NUMBER, Holds.NUMBERS) or 0 in (unused.value, unused.length):
        return False
    *outer, name = map(_words, unused.name.split("."))
    if any(map(_ABOUT_SOLVING.fullmatch, (*outer, name))) or any(map(_LAYOUT.fullmatch, outer)):
        return False
    if unused.holds is Holds.NUMBERS and _LAYOUT.fullmatch(name):
        return False
    is_size = unused.value in counts and _SIZES.fullmatch(name)
    return not (is_size or any(each.fullmatch(name) for each in (_BOOKKEEPING, _COUNTS, _SCALES)))


def _is_constraint(unused: Unused) -> bool:
    if unused.holds in (Holds.EDGE_NUMBERS, Holds.VERTEX_NUMBERS) or unused.length == 0:
        return False
    named = any(_CONSTRAINTS.fullmatch(_words(part)) for part in unused.name.split("."))
    return unused.holds is Holds.CONSTRAINT or (named and unused.value != 0)


def _words(name: str) -> str:
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name[:100])
    return "_".join(re.findall(r"[^\W_]+", spaced.casefold()))


def _warning(kind: str, parts: list[Unused]) -> Message:
    def named(part: Unused) -> str:
        return f"“{part.name[:40]}”" + ("" if part.value is None else f" ({part.value:g})")

    listed, more = ", ".join(map(named, parts[:_MOST_NAMED])), len(parts) - _MOST_NAMED
    listed += f" and {more:,} more" if more > 0 else ""
    plural = "s" if len(parts) > 1 else ""
    usable = [Suggestion(f"use {named(p)}", p.options) for p in parts[:_MOST_NAMED] if p.options]
    return Message(f"Left out the {kind}{plural} {listed}, which could change the answer.", *usable)
