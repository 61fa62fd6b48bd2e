import numpy as np
import pytest

from maxcut_core import InputError
from tests.support.reading import read
from tests.support.tables import WEIGHTS, prism, quietly, warning


def metis(code, leading=""):
    rows = (" ".join(f"{v + 1} {row[v]:g}" for v in np.flatnonzero(row)) for row in WEIGHTS)
    return f"6 9 {code}\n" + "".join(f"{leading}{row}\n" for row in rows)


def test_weights_and_comments():
    assert quietly("% a prism\n" + metis("001")) == prism()
    assert "“offset” (2)" in warning("% offset: 2\n" + metis("001"))


@pytest.mark.parametrize(
    ("code", "leading"), [("011", "5 "), ("011 2", "5 6 "), ("101", "5 "), ("111", "5 6 ")]
)
def test_numbers_on_the_vertices_are_named_in_the_origin(code, leading):
    assert quietly(metis(code, leading)) == prism()
    assert "vertex weights left out" in read(metis(code, leading)).origin


def test_the_two_ends_must_agree_on_the_weight():
    with pytest.raises(InputError, match="both its ends with one weight"):
        read(metis("001").replace("2 3 ", "2 4 ", 1), format="metis")
