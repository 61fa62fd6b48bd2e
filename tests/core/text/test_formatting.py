import numpy as np
from hypothesis import example, given
from hypothesis import strategies as st

from maxcut_core.text.formatting import bound, number


def read(text):
    return float(text.replace(",", "").replace("−", "-"))


@given(st.floats(-1e110, 1e110, allow_subnormal=False), st.integers(2, 9))
@example(999_999_999_999.99, 4)
@example(0.000_999_99, 4)
@example(12.300000000000002, 7)
def test_a_bound_is_rounded_outwards_and_by_one_digit_at_most(value, digits):
    low, high = read(bound(value, digits, lower=True)), read(bound(value, digits))
    assert low <= value <= high
    assert high - low <= 1.01 * 10 ** (1 - digits) * abs(value)


def test_numpys_numbers_read_like_pythons():
    assert number(np.float64(-1e-18)) == bound(np.float64(-1e-18)) == "−1e-18"
