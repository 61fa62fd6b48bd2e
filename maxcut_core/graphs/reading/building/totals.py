"""The margins of a pivot table, which are no vertex."""

import numpy as np

from maxcut_core.graphs.reading.collecting import names

_ROUNDING = 0.01  # totals are often shown with fewer digits than they have
_FEWEST_OTHERS = 3  # in a triangle of equal weights, each vertex is the sum of the others


def find_totals(n: int, ends: np.ndarray, weights: np.ndarray, labels: list[str]) -> list[int]:
    """The vertices whose row and column sum up the others'. `ends` are rows and columns."""
    named = [place for place, label in enumerate(labels) if names.is_total(label)][:4]
    for place in dict.fromkeys([*named, n - 1, 0]):
        corner = weights[(ends[:, 0] == place) & (ends[:, 1] == place)].sum()
        if place in named and corner:  # whatever the margins are: sums, means or counts
            return [place]
        if (corner or place in named) and _sums_up(place, n, ends, weights, corner):
            return [place]
    return []


def _sums_up(place: int, n: int, ends: np.ndarray, weights: np.ndarray, corner: float) -> bool:
    inner = (ends != place).all(axis=1)
    if not inner.any() or n <= _FEWEST_OTHERS:
        return False
    agreements = [np.isclose(corner, weights[inner].sum(), _ROUNDING, 0)] if corner else []
    for along, across in ((0, 1), (1, 0)):
        if (margin := (ends[:, across] == place) & (ends[:, along] != place)).any():
            sums = np.bincount(ends[inner, along], weights[inner], n)
            shown = np.bincount(ends[margin, along], weights[margin], n)
            agreements.append(np.allclose(shown, sums, _ROUNDING, 1e-9 * np.abs(sums).max()))
        elif corner:
            return False
    return bool(agreements) and all(agreements)
