import numpy as np
import pytest
import scipy.io
import scipy.sparse as sp

from tests.support.reading import read, written
from tests.support.tables import WEIGHTS, prism, quietly, warning


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
@pytest.mark.parametrize("matrix", [WEIGHTS, sp.coo_array(WEIGHTS)], ids=["array", "coordinate"])
def test_as_scipy_writes_it(matrix, symmetry):
    data = written(scipy.io.mmwrite, ..., matrix, comment="A prism, 2024", symmetry=symmetry)
    assert quietly(data) == prism()


@pytest.mark.parametrize("symmetry", ["general", "symmetric"])
def test_an_offset_is_used_in_a_model_and_named_for_a_graph(symmetry):
    matrix = sp.coo_array(WEIGHTS)
    data = written(scipy.io.mmwrite, ..., matrix, comment="offset: 3", symmetry=symmetry)
    assert "“offset” (3)" in warning(data)
    assert read(data, problem="qubo").problem.model.objective(np.ones(6)) == WEIGHTS.sum() + 3
