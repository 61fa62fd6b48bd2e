import io

import numpy as np
import pytest
import scipy.sparse as sp

from tests.support.named_arrays import NamedArrays
from tests.support.reading import matrix, read, written


def load(arrays, **options):
    return read(written(np.savez, ..., **arrays), **options)


class TestNpz(NamedArrays):
    name, load = "npz", staticmethod(load)


def test_an_array_beside_a_sparse_matrix_is_named_or_used():
    sparse = np.load(io.BytesIO(written(sp.save_npz, ..., sp.csr_array(matrix()))))
    arrays = {**sparse, "offset": 3}
    assert "“offset” (3)" in load(arrays).warnings[0]
    assert load(arrays, problem="qubo").problem.model.offset == 3


@pytest.mark.parametrize("problem", [None, "qubo"])
def test_a_pickled_dictionary_is_named_and_pickled_labels_do_no_harm(problem):
    arrays = {"A": matrix(), "more": {"offset": 3}, "labels": np.array([*"abcd"], dtype=object)}
    (warning,) = load(arrays, problem=problem).warnings
    assert "pickled array “more”" in warning
