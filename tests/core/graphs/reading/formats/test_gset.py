import pytest

from maxcut_core import InputError
from tests.support.reading import read
from tests.support.tables import FROM_ONE, FROM_ZERO, RIVERS, edge_lines, prism, quietly, warning


@pytest.mark.parametrize("labels", [FROM_ONE, FROM_ZERO, RIVERS])
@pytest.mark.parametrize("top", ["6 9", "6", "6\n9", "n=6 m=9", "A prism\n6 9", "# colour 3\n6 9"])
def test_each_way_to_give_the_size(top, labels):
    text = f"{top}\n" + edge_lines(labels=labels)
    assert quietly(text) == quietly(text, format="gset") == prism(labels)


def test_matrix_markets_size_line_is_known_without_its_banner():
    text = "6 6 9\n" + edge_lines()
    assert "Matrix Market" in read(text).origin
    assert quietly(text) == quietly(text, format="gset") == prism()


@pytest.mark.parametrize("line", ["# constant = 4", "offset 4", "Scale factor: 4"])
def test_an_offset_or_a_scale_is_named(line):
    assert "(4)" in warning(f"{line}\n6 9\n" + edge_lines())


def test_a_file_that_may_be_cut_short():
    with pytest.raises(InputError, match="promises 10 edges and 9 follow"):
        read("6 10\n" + edge_lines())
    assert "cut short" in warning("6 5\n1 2\n2 3")
