"""Principal components of the relaxation's vectors."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from maxcut_core.numerics.linalg import unit_rows
from maxcut_core.rounding import Run
from maxcut_core.sdp import Relaxation

_FEWEST_COMPONENTS = 3  # so that a flat solution can still be shown in 3D
_SPREAD_WEIGHT = 0.1  # of the vectors' spread, against the way that the axes take


@dataclass(frozen=True, eq=False)
class Projection:
    """`axes` has a row per component and `explained` its share of the variance.

    Components beyond the vectors' rank are zero. Isolated vertices are left out.
    """

    mean: np.ndarray = field(repr=False)
    axes: np.ndarray = field(repr=False)
    explained: np.ndarray

    def coordinates(self, vectors: np.ndarray, components: tuple[int, ...]) -> np.ndarray:
        return (vectors - self.mean) @ self.axes[list(components)].T

    def shares(self, direction: np.ndarray) -> np.ndarray:
        """How much of a direction's squared length lies along each component."""
        return (self.axes @ direction) ** 2 / max(float(direction @ direction), 1e-30)


def principal_components(relaxation: Relaxation) -> Projection:
    """The directions in which the vectors spread most, by principal component analysis.

    Args:
        relaxation: The vectors, from `relax`.

    Returns:
        The components, largest first, each with its share of the variance. Its `coordinates`
        places vectors along them.

    >>> from maxcut_core import relax
    >>> principal_components(relax("triangle")).explained.round(2).tolist()
    [0.5, 0.5, 0.0]
    """
    from sklearn.decomposition import PCA  # takes a second, so only when asked

    vectors = relaxation.active_vectors.astype(np.float64)
    count = max(relaxation.rank, _FEWEST_COMPONENTS)
    axes, explained = np.zeros((count, relaxation.rank)), np.zeros(count)
    if not len(vectors) or np.ptp(vectors, axis=0).max() < 1e-9:
        return Projection(relaxation.vectors[0].astype(np.float64), axes, explained)
    fitted = PCA(svd_solver="full").fit(vectors)
    axes[: fitted.n_components_] = fitted.components_
    explained[: fitted.n_components_] = fitted.explained_variance_ratio_
    return Projection(fitted.mean_, axes, explained)


def collapse_directions(projection: Projection, moving: Run, runs: Sequence[Run]) -> np.ndarray:
    """Three directions in which to watch `moving` pull the vectors onto two points.

    The first is its last axis, so that the points end a diameter apart. The others are those
    through which the axes of `runs` swing most, which keeps each hyperplane nearly edge-on.
    """
    last = unit_rows(moving.centroids[-1, 0])
    spread = _SPREAD_WEIGHT * (projection.axes.T * projection.explained) @ projection.axes
    for run in runs:
        axes = unit_rows(run.centroids[:, 0] - run.centroids[:, 1])
        spread += axes.T @ axes / len(axes)
    across = np.linalg.svd(last[None])[2][1:]
    widest = np.linalg.eigh(across @ spread @ across.T)[1].T[::-1] @ across
    return np.vstack([last, widest, np.zeros((2, len(last)))])[:3]
