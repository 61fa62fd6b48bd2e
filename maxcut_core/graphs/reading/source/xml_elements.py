"""XML as a stream of finished elements, so that limits apply before the graph is in memory."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from xml.parsers import expat

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.attributes import MOST_ATTRIBUTES, Attributes
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.source.content import Text, squeezed
from maxcut_core.graphs.reading.unused import Holds, Unused

PROLOGUE = r"\A(?:<\?[^>]*>|<!--(?s:.*?)-->|<!DOCTYPE[^>]*>|\s)*+"  # a pattern, up to the root

_DEEPEST = 100
_LONGEST_TEXT = 100_000  # the rest of an element's text, such as an embedded picture, is dropped
_LONGEST_TAG = 2**22


@dataclass(slots=True)
class Element:
    tag: str  # in lower case, without its namespace
    attributes: Attributes
    data: Attributes  # for the reader, from the elements inside
    text: str = ""


# Called with an element that has ended, those around it from the root on, and its line.
Handler = Callable[[Element, list[Element], int], None]


def parse_xml(
    text: Text, root: str, containers: Collection[str], handler: Handler, leftovers: Leftovers
) -> None:
    """Graphs after the first, and comments, go to `leftovers` and not to the `handler`.

    Elements whose tag is in `containers` do not get their text, which is only indentation.
    """
    parser, path = expat.ParserCreate(), list[Element]()
    graphs = keys = lines_left_out = fed = 0

    def start(name: str, attributes: Attributes) -> None:
        nonlocal graphs, keys
        tag, depth = name.rpartition(":")[2].lower(), len(path)
        if depth > _DEEPEST:
            raise InputError("The XML is nested too deeply.")
        if not depth and tag != root:
            raise InputError(f"This is XML, but <{name[:30]}> and not <graphml> or <gexf>.")
        keys += tag in {"key", "attribute"}
        if keys > MOST_ATTRIBUTES or (depth and len(path[-1].data) > MOST_ATTRIBUTES):
            raise InputError(f"The file names more than {MOST_ATTRIBUTES:,} attributes.")
        if depth == 1 and tag == "graph" and (graphs := graphs + 1) > 1:
            leftovers.add(Unused("graph", attributes.get("id", f"number {graphs}"), Holds.GRAPH))
        path.append(Element(tag, attributes, {}))

    def characters(more: str) -> None:
        element = path[-1]
        if element.tag not in containers and len(element.text) < _LONGEST_TEXT:
            element.text += more

    def end(name: str) -> None:
        in_further_graph = graphs > 1 and len(path) > 1 and path[1].tag == "graph"
        element = path.pop()
        if path and not in_further_graph:
            handler(element, path, parser.CurrentLineNumber + lines_left_out)

    parser.buffer_text, parser.EntityDeclHandler = True, _refuse_entities
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.CommentHandler = characters, leftovers.add_comment
    try:
        for line, piece in text.pieces():
            piece = squeezed(piece if fed else piece.lstrip())
            lines_left_out = max(lines_left_out, line - parser.CurrentLineNumber - 1)
            parser.Parse(piece, False)
            fed += len(piece.encode())
            if fed - parser.CurrentByteIndex > _LONGEST_TAG:
                raise InputError(f"An XML tag or comment is longer than {_LONGEST_TAG:,} bytes.")
        parser.Parse("", True)
    except expat.ExpatError as error:
        cause, line = expat.ErrorString(error.code), error.lineno + lines_left_out
        raise InputError(f"The XML is damaged: {cause}, line {line}.") from None
    if not graphs:
        raise InputError("The file holds 0 graphs; it must hold one.")


def _refuse_entities(*declaration: object) -> None:
    raise InputError("The file declares XML entities, which can expand without limit.")
