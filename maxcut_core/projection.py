"""Principal components of the relaxation's vectors."""

from dataclasses import dataclass, field

import numpy as np

from maxcut_core.sdp import Relaxation

_FEWEST_COMPONENTS = 3  # so that a flat solution can still be shown in 3D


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
