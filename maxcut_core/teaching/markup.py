"""A step's Markdown as HTML, with MathML for its formulas and links to the glossary."""

import html
import re
from functools import cache

from latex2mathml.converter import convert
from markdown_it import MarkdownIt

from maxcut_core.teaching.glossary import linked

_MARKDOWN = MarkdownIt("commonmark", {"html": False})
_FORMULA = re.compile(r"\$([^$]+)\$")
_STAND_IN = "QED"  # a word, so that emphasis round a formula works as round any other


@cache
def paragraphs(markdown: str) -> tuple[str, ...]:
    return tuple(_rendered(part) for part in linked(markdown).split("\n\n") if part)


def _rendered(markdown: str) -> str:
    formulas = iter(_FORMULA.findall(markdown))
    text = _MARKDOWN.render(_FORMULA.sub(_STAND_IN, markdown)).strip()
    text = re.sub(r' title="[^"]*"', "", text)  # the browser has the definitions
    return re.sub(_STAND_IN, lambda _: _mathml(next(formulas)), text)


def _mathml(latex: str) -> str:
    plain = re.sub(r"<math[^>]*>", "<math>", convert(latex))
    plain = re.sub(r"&#x\w+;", lambda code: html.escape(html.unescape(code[0])), plain)
    # The converter takes these signs for letters, and leaves no space after a function's name.
    plain = re.sub(r"<mi>([≤≥≈×·−])</mi>", r"<mo>\1</mo>", plain)
    return plain.replace("<mi>cos</mi>", '<mi>cos</mi><mspace width="0.2em"></mspace>')
