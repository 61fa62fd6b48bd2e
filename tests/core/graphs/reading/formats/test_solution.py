import pytest

from maxcut_core import InputError
from tests.support.reading import read


@pytest.mark.parametrize(
    "value", ["41\n", "-7.5\n", "cut = 41\n", "# Best value: 41\n", "cut 41\ntime 0.2\n", ""]
)
@pytest.mark.parametrize(
    "sides",
    ["0 1 1 0 1", "1,-1,-1,1,1", "01101", "[0, 1, 1, 0, 1]", "0\n1\n1\n0\n1", "1 2 2 1 2", "+--++"],
)
def test_a_solution_is_refused_by_name(value, sides):
    if not value and sides[0] == "[":  # a list on its own is JSON's to refuse
        sides = sides[1:-1]
    with pytest.raises(InputError, match=r"solution.*check this file as a cut"):
        read(value + sides)


def test_three_sides_could_be_one_edge():
    with pytest.raises(InputError, match=r"solution.*or a graph with one edge"):
        read("2\n0 1 1")


@pytest.mark.parametrize("low", ["0", "-1"])
def test_a_value_over_vertices_with_their_sides_is_no_number_of_vertices(low):
    with pytest.raises(InputError, match="could be a solution"):
        read(f"41\n1 {low}\n2 1\n3 1\n4 {low}\n")
    assert read("5\n1 0\n2 1\n3 1\n4 0\n").m == 4


def test_a_matrix_under_its_size_is_no_solution():
    assert read("4\n0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0").m == 4
