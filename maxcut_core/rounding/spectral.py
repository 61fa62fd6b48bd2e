"""Spectral clustering on the affinities max(v_i·v_j, 0), which the paper's conclusion proposes."""

import numpy as np
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import LinearOperator, eigsh

from maxcut_core.numerics.linalg import cross, row_dots, times
from maxcut_core.rounding.recording import single_step
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.trajectory import Run

MOST_EXACT = 500


def spectral_split(space: Space, runs: int, seed: int) -> list[Run]:
    """The sign of the normalised Laplacian's second eigenvector.

    Shi and Malik, "Normalized cuts and image segmentation" (2000).
    """
    space.progress("Spectral clustering")
    scores = _exact_scores(space) if space.n <= MOST_EXACT else _approximate_scores(space)
    return single_step(space, (scores < 0) != (scores[0] < 0))


def _exact_scores(space: Space) -> np.ndarray:
    affinities = np.maximum([space.products(row) for row in space.rows], 0, dtype=np.float64)
    count, components = connected_components(affinities > 1e-6, directed=False)
    if count > 1:  # then the indicator of a component is an eigenvector
        return np.where(components % 2, -1.0, 1.0)
    if space.n == 2:
        return np.array([1.0, -1.0])
    from sklearn.manifold import spectral_embedding  # takes a second, so only when chosen

    return spectral_embedding(affinities, n_components=1, random_state=0)[:, 0]


def _approximate_scores(space: Space) -> np.ndarray:
    """With max(x, 0) = (x + |x|)/2 and |x| ≈ a + bx², the affinities apply in O(nk²)."""
    rows, random = space.rows.astype(np.float64), np.random.default_rng(0)
    sample = row_dots(*rows[random.integers(space.n, size=(2, 5_000))])
    terms = np.stack([np.ones_like(sample), sample**2], axis=1)
    a, b = np.linalg.lstsq(terms, np.abs(sample), rcond=None)[0]

    def twice_affinities_times(x: np.ndarray) -> np.ndarray:
        weighted = rows * x[:, None]
        linear_and_square = weighted.sum(axis=0) + b * times(rows, cross(rows, weighted))
        return a * x.sum() + row_dots(rows, linear_and_square)

    roots = np.sqrt(np.maximum(twice_affinities_times(np.ones(space.n)), 1e-9))
    first = roots / np.sqrt(row_dots(roots, roots))  # the known first eigenvector, shifted away

    def normalised(x: np.ndarray) -> np.ndarray:
        space.progress("Spectral clustering")
        return x + twice_affinities_times(x / roots) / roots - 2 * first * row_dots(first, x)

    operator = LinearOperator((space.n, space.n), matvec=normalised, dtype=np.float64)
    return eigsh(operator, k=1, which="LA", v0=random.standard_normal(space.n), tol=1e-7)[1][:, 0]
