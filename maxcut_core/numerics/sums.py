"""Sums of floats without rounding, and scaling that loses no digit.

Numbers of about one size fall into a band. Adding and subtracting the band's splitter parts each
into a high and a low half, so short that the sum of either kind is exact in any order. This is the
extraction of Rump, Ogita and Oishi, "Accurate floating-point summation" (2008).
"""

import math

import numpy as np

from maxcut_core.numerics.jit import kernel

SMALLEST_FLOAT = math.ulp(0.0)
# A band has at most 2²⁰ numbers below 2ᴱ, all multiples of 2ᴱ⁻⁶⁶. Their high halves are multiples
# of 2ᴱ⁻³³ that add up to 2ᴱ⁺²⁰ at most, and their low halves add up to 2ᴱ⁻¹⁴: 53 bits hold both.
_COUNT_BITS, _BAND_BITS = 20, 14


def bands(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The number of each value's band, and each band's splitter. Some bands may be empty."""
    top = exponent_of(values)
    depths = np.where(values == 0, 0, (top - np.frexp(values)[1]) // _BAND_BITS)
    per_stretch, stretches = int(depths.max(initial=0)) + 1, (len(values) >> _COUNT_BITS) + 1
    splitters = np.ldexp(1.5, top + _COUNT_BITS - 1 - _BAND_BITS * np.arange(per_stretch))
    numbers = depths + per_stretch * (np.arange(len(values)) >> _COUNT_BITS)
    return numbers, np.tile(splitters, stretches)


def exact_parts(values: np.ndarray) -> list[float]:
    """A few floats whose exact sum is that of `values`, for `math.fsum` to round once.

    >>> math.fsum(exact_parts(np.array([1e18, 0.25, -1e18])))
    0.25
    """
    numbers, splitters = bands(values)
    high = (values + splitters[numbers]) - splitters[numbers]
    return [*np.bincount(numbers, high).tolist(), *np.bincount(numbers, values - high).tolist()]


@kernel
def sum_in_place(terms: np.ndarray) -> float:
    """The sum, with the right sign however the terms cancel (Shewchuk, 1997). It spoils `terms`."""
    parts = 0
    for place in range(len(terms)):
        total, kept = terms[place], 0
        for part in range(parts):
            before, added = total, terms[part]
            total = before + added
            arrived = total - before
            terms[kept] = (before - (total - arrived)) + (added - arrived)
            kept += terms[kept] != 0
        terms[kept], parts = total, kept + 1
    total = 0.0
    for part in range(parts):
        total += terms[part]
    return total


def exponent_of(values: np.ndarray) -> int:
    """The E for which the largest size lies in [2ᴱ⁻¹, 2ᴱ), or 0 if all are zero."""
    return math.frexp(np.abs(values).max(initial=0))[1]


def near_one(values: np.ndarray) -> np.ndarray:
    """Scaled by a power of two so that the largest size is about 1, and its square is no zero."""
    return np.ldexp(values, -exponent_of(values))
