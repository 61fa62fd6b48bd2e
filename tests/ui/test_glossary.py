import re

import pytest

from maxcut_core.teaching.terms import TERMS
from maxcut_ui.widgets.glossary import linked
from maxcut_ui.widgets.text import literal
from tests.support.pages import plain


def targets(markdown):
    return re.findall(r"\]\(#glossary-(\S+) ", markdown)


def test_each_term_is_linked_once_and_the_words_stay():
    text = (
        "The relaxation gives each weight w a share of Σ. RR moves no centroid; distortion falls "
        "under **K-MeansNM** on the G-set (r\u00a0=\u00a0−0.9). Hollow markers beat RR's bound."
    )
    expected = "relaxation weight share sum rr centroid distortion k-meansnm g-set r hollow bound"
    assert targets(linked(text)) == expected.split()
    assert plain(linked(text)) == text


@pytest.mark.parametrize("text", ["[the RR page](/RR)", "`RR`", "$S = w$", "BRR, sidewalk, r-RR"])
def test_markup_and_longer_words_are_left_alone(text):
    assert linked(text) == text


@pytest.mark.parametrize("name", ["RR", "my upper bound", "α S", "[walk](x)", "`weight", "a_RR"])
def test_a_users_text_is_never_linked(name):
    sentence = linked(f"On {literal(name)}, `x` and Squeeze win.")
    assert targets(sentence) == ["squeeze"]
    assert plain(sentence) == f"On {name}, `x` and Squeeze win."


def test_every_entry_fits_in_a_link():
    for term in TERMS.values():
        assert not re.compile(term.pattern).groups
        assert not set(term.definition) & set('"\\[]')
