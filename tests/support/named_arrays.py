"""What holds for both kinds of file with named arrays. A test file gives its own `load`."""

from functools import partial

import numpy as np
import pytest

from tests.support.reading import FROM_ZERO, KITE, NUMBERS, matrix
from tests.support.values import (
    CANNOT_MATTER,
    COULD_MATTER,
    EDGE_INDEX,
    LAPLACIAN,
    PAIRS,
    WEIGHTS,
    assert_is_kite,
    assert_is_named,
    assert_reads_laplacian,
    offered,
)

SOURCES, TARGETS = np.array(PAIRS).T
LAYOUTS = {
    "triples": ({"edges": KITE}, FROM_ZERO),
    "weights beside": ({"E": PAIRS, "w": WEIGHTS}, FROM_ZERO),
    "edge_index": ({"edge_index": EDGE_INDEX, "edge_attr": np.c_[2 * WEIGHTS]}, FROM_ZERO),
    "columns": ({"s": SOURCES, "t": TARGETS, "weights": WEIGHTS}, FROM_ZERO),
    "matrix": ({"A": matrix()}, NUMBERS),
}


class NamedArrays:
    @pytest.mark.parametrize("layout", LAYOUTS)
    def test_layouts_pass_over_what_cannot_matter(self, layout):
        arrays, labels = LAYOUTS[layout]
        assert_is_kite(self.load(arrays | CANNOT_MATTER), labels)

    @pytest.mark.parametrize("layout", LAYOUTS)
    @pytest.mark.parametrize("name", COULD_MATTER)
    def test_nothing_is_left_unused_in_silence(self, layout, name):
        assert_is_named(name, partial(self.load, LAYOUTS[layout][0] | {name: COULD_MATTER[name]}))

    def test_two_matrices_are_a_choice(self):
        load = partial(self.load, {"A": matrix(), "B": 2 * matrix()})
        assert offered(load) == [{"member": "A"}, {"member": "B"}]
        assert_is_kite(load(member="A"), NUMBERS)

    def test_a_models_parts_are_asked_about_and_then_used(self):
        load = partial(self.load, {"J": np.triu(matrix()), "h": [1, 2, 3, 4], "offset": 5})
        assert offered(load) == [{"problem": "ising"}, {"problem": "maxcut"}]
        assert load(problem="ising").problem.model.objective(np.ones(4)) == sum(WEIGHTS) + 10 + 5

    def test_a_laplacian(self):
        assert_reads_laplacian(partial(self.load, {"L": LAPLACIAN}), self.name)
