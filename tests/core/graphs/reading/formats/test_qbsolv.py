import pytest

from maxcut_core import InputError
from tests.support.models import assert_model, rows
from tests.support.reading import read

BODY = "p qubo 0 4 4 4\n" + rows()


def test_the_scale_multiplies_the_terms_and_the_offset():
    graph = read("c id : 4\nc scale : 2.0\nc offset : -1.5\nc cell_size : 8\n" + BODY)
    assert_model(graph, "qubo", offset=-1.5, scale=2)
    assert "times 2" in graph.origin


def test_a_scale_keeps_decimals_short():
    model = read("c scale : 0.1\nc offset : 3\np qubo 0 2 1 1\n0 0 3\n0 1 7").problem.model
    assert (model.coefficients.tolist(), model.offset) == ([0.3, 0.7], 0.3)


def test_a_short_row_is_no_field():
    with pytest.raises(InputError, match="Line 2 is not two variables"):
        read("p qubo 0 2 1 0\n0 1.5")
