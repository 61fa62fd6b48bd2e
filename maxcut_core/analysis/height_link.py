"""How closely the vectors' mean |height| over a hyperplane goes with that hyperplane's cut."""

from dataclasses import dataclass

import numpy as np

from maxcut_core.measures import Fit, fit_line
from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.sdp import Relaxation

HYPERPLANES = 400  # the correlation's standard error is then at most 0.05
_PER_BATCH = 20


@dataclass(frozen=True, eq=False)
class HeightLink:
    """An entry for each random hyperplane. `fit` is None if either measure never varies."""

    mean_heights: np.ndarray
    cuts: np.ndarray
    fit: Fit | None


def height_link(relaxation: Relaxation, progress: Progress = silent) -> HeightLink:
    """The hyperplanes are always the same ones, as the link is a property of the graph."""
    normals = unit_rows(np.random.default_rng(0).normal(size=(HYPERPLANES, relaxation.rank)))
    means, cuts = np.zeros(HYPERPLANES), np.zeros(HYPERPLANES)
    for first in range(0, HYPERPLANES, _PER_BATCH):
        progress(f"Trying random hyperplanes: {first} of {HYPERPLANES}")
        batch = slice(first, first + _PER_BATCH)
        heights = normals[batch].astype(np.float32) @ relaxation.vectors.T
        means[batch] = mean_heights(heights[:, relaxation.graph.active])
        cuts[batch] = relaxation.graph.cut_values(heights < 0)
    return HeightLink(means, cuts, fit_line(means, cuts))


def mean_heights(heights: np.ndarray) -> np.ndarray:
    """The mean |height| of each row, and 0 where there are no vectors."""
    return np.abs(heights).sum(axis=1, dtype=np.float64) / max(heights.shape[1], 1)
