import pytest

from maxcut_core import InputError
from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.models import COUPLINGS, assert_model, rows
from tests.support.reading import read

BODY = "4 8\n" + rows(first=1)
SHORT_ROWS = "1 2\n2 -1\n3 0.5\n4 -3\n"


@pytest.mark.parametrize("title", ["# ObjectiveOffset 12\n# Vars Non-zeros", "offset 12"])
@pytest.mark.parametrize("format", [None, "gset", "biqmac"])
def test_the_offset_counts_once_and_the_couplings_twice(title, format):
    graph = read(f"{title}\n{BODY}", problem="qubo", format=format)
    assert_model(graph, "qubo", offset=12, counting=2)


@pytest.mark.parametrize("count", [4, 8])
def test_fields_may_follow_on_short_rows(count):
    text = f"4 {count}\n" + rows(COUPLINGS, 1) + SHORT_ROWS
    assert_model(read(text, problem="ising"), "ising")


def test_a_last_row_that_is_cut_short_is_no_field():
    with pytest.raises(InputError, match="Line 3 is not two variables"):
        read("3 2\n1 2 1\n2 3", problem="ising")


def test_a_first_row_that_could_be_sizes_or_a_field_is_asked_about():
    with pytest.raises(AmbiguousInput, match="sizes, or the field") as doubt:
        read("3 2\n1 0.5\n2 -1\n1 2 1\n2 3 1", problem="ising")
    assert len(doubt.value.readings) == 2


def test_the_layout_alone_does_not_say_which_problem():
    with pytest.raises(AmbiguousInput, match="QUBO or an Ising"):
        read(BODY, format="biqmac")
