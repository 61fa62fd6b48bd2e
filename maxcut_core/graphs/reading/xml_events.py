"""XML as a stream of finished elements, so that limits apply before the graph is in memory."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from xml.parsers import expat

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.attributes import MOST_ATTRIBUTES, Attributes
from maxcut_core.graphs.reading.content import Text, squeezed

_DEEPEST = 100
_LONGEST_TEXT = 100_000  # the rest of an element's text, such as an embedded picture, is dropped
_LONGEST_TAG = 2**22


@dataclass(slots=True)
class Element:
    tag: str  # in lower case, without its namespace
    attributes: Attributes
    data: Attributes = field(default_factory=dict)  # for the reader, from the elements inside
    text: str = ""


# Called with an element that has ended, those around it from the root on, and its line.
Handler = Callable[[Element, list[Element], int], None]


def parse_xml(text: Text, root: str, with_text: Collection[str], handler: Handler) -> None:
    """The file must hold one graph. Only elements whose tag is in `with_text` get their text."""
    parser, path = expat.ParserCreate(), list[Element]()
    graphs = keys = lines_left_out = fed = 0

    def start(name: str, attributes: Attributes) -> None:
        nonlocal graphs, keys
        tag = name.rpartition(":")[2].lower()
        if tag == "hyperedge" or len(path) > _DEEPEST:
            raise InputError("Hyperedges and deeply nested XML are not supported.")
        if not path and tag != root:
            raise InputError(f"This is XML, but <{name[:30]}> and not <graphml> or <gexf>.")
        keys += tag in ("key", "attribute")
        if keys > MOST_ATTRIBUTES or (path and len(path[-1].data) > MOST_ATTRIBUTES):
            raise InputError(f"The file names more than {MOST_ATTRIBUTES:,} attributes.")
        graphs += tag == "graph" and len(path) == 1
        path.append(Element(tag, attributes))

    def characters(more: str) -> None:
        if path[-1].tag in with_text and len(path[-1].text) < _LONGEST_TEXT:
            path[-1].text += more

    def end(name: str) -> None:
        element = path.pop()
        if path:
            handler(element, path, parser.CurrentLineNumber + lines_left_out)

    parser.buffer_text, parser.EntityDeclHandler = True, _refuse_entities
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = characters
    try:
        for line, piece in text.pieces():
            piece = squeezed(piece if fed else piece.lstrip())
            lines_left_out = max(lines_left_out, line - parser.CurrentLineNumber - 1)
            parser.Parse(piece, False)
            if (fed := fed + len(piece.encode())) - parser.CurrentByteIndex > _LONGEST_TAG:
                raise InputError(f"An XML tag or comment is longer than {_LONGEST_TAG:,} bytes.")
        parser.Parse("", True)
    except expat.ExpatError as error:
        line = error.lineno + lines_left_out
        raise InputError(
            f"The XML is damaged: {expat.ErrorString(error.code)}, line {line}."
        ) from None
    if graphs != 1:
        raise InputError(f"The file holds {graphs} graphs; it must hold one.")


def _refuse_entities(*declaration: object) -> None:
    raise InputError("The file declares XML entities, which can expand without limit.")
