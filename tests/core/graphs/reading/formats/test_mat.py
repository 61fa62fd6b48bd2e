import scipy.io
import scipy.sparse as sp

from tests.support.named_arrays import NamedArrays
from tests.support.reading import NUMBERS, matrix, read, written
from tests.support.values import PAIRS, WEIGHTS, assert_is_kite


def load(arrays, **options):
    return read(written(scipy.io.savemat, ..., arrays), **options)


class TestMat(NamedArrays):
    name, load = "mat", staticmethod(load)


def test_a_structs_fields_are_parts():
    assert_is_kite(load({"G": {"edges": PAIRS, "weights": WEIGHTS}}))
    assert "“G.offset” (3)" in load({"G": {"A": matrix(), "offset": 3}}).warnings[0]


def test_suitesparses_own_fields_pass_quietly():
    sparse = sp.csc_array(matrix())
    problem = {"A": sparse, "Zeros": sparse, "id": 7, "title": "Kite", "aux": {"coord": matrix()}}
    assert_is_kite(load({"Problem": problem}), NUMBERS)
