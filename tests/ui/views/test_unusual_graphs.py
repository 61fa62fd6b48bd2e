import re

import pytest

from maxcut_core.sdp.relaxation import MANY_OPTIMA
from maxcut_ui.views.compare.tabs import TABS
from tests.support.cancelling import TINY
from tests.support.pages import open_page, words

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("error::RuntimeWarning")]


@pytest.mark.parametrize(("graph", "said"), [("K5", True), ("petersen", False)])
def test_compare_says_when_rrs_expected_cut_depends_on_the_solver(graph, said):
    assert (MANY_OPTIMA in words(open_page("compare", graph=graph, runs="3"))) == said


@pytest.mark.parametrize("name", ["all the smallest float", "a tiny pendant", "kernel"])
@pytest.mark.parametrize(
    ("page", "address"),
    [
        ("trajectory", {}),
        *(("vectors", {"show": tab}) for tab in ("Cloud", "Why")),
        *(("compare", {"tab": tab}) for tab in TABS),
    ],
)
def test_pages_take_tiny_weights(name, page, address):
    held = {"private_graphs": {"private-1": TINY[name]}}
    app = open_page(page, held, graph="private-1", runs="3", **address)
    assert not app.error
    assert not re.search(r"\b(nan|None|inf)\b", words(app))
