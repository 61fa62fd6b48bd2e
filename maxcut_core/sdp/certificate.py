"""Upper bounds on every cut, from the dual of the relaxation.

If A + diag(z) is positive semidefinite, no cut and no relaxed value exceeds W/2 + Σz/4. We take
z = y + δd with y_i = −v_i·(AV)_i, which gives U = S + δ Σd/4. The scale d_i is the mean of
vertex i's total |weight| and the average vertex's. On a regular graph that is the usual uniform
shift; with uneven weights it lets heavy vertices carry more of the slack.

The bound is the eigenvalue bound of Delorme and Poljak (1993), which is the relaxation's dual.
"""

from dataclasses import dataclass

import numpy as np
import scipy.sparse as sp

from maxcut_core.graphs import Graph
from maxcut_core.numerics.linalg import row_dots
from maxcut_core.runtime.progress import Progress
from maxcut_core.sdp.factorisation import TooCostly, is_positive_definite, rounding_margin
from maxcut_core.sdp.lanczos import least_eigenvalue

# The share of the tolerance that the bound may use. The rest is for dropping idle dimensions.
BOUND_SHARE = 0.9
# Up to this many vertices, a bound tighter than asked for is worth a try that may fail.
_CHEAP_TO_FACTORISE = 500


@dataclass(frozen=True)
class Bound:
    value: float
    certified: bool


@dataclass(frozen=True, eq=False)
class Candidate:
    """Unit vectors for the active vertices, with their value S and their dual slack matrix."""

    vectors: np.ndarray
    value: float
    slack: sp.csr_array


class Certifier:
    def __init__(self, graph: Graph, progress: Progress) -> None:
        self._graph, self._progress = graph, progress
        adjacency = graph.active_adjacency
        strengths = abs(adjacency).sum(axis=1)
        self._scales = (strengths + strengths.mean()) / 2
        shrink = sp.diags_array(self._scales**-0.5)
        self._scaled_adjacency = (shrink @ adjacency @ shrink).tocsr()
        self._gap_per_shift = float(self._scales.sum()) / 4
        self._all_positive_weight = graph.positive_weight
        self._random = np.random.default_rng(0)
        self._aim_tight = len(strengths) <= _CHEAP_TO_FACTORISE
        self.estimated_gap = np.inf  # U − S at the last candidate, from below

    def assess(self, vectors: np.ndarray) -> Candidate:
        multipliers = -row_dots(vectors, self._graph.active_adjacency @ vectors)
        slack = self._scaled_adjacency + sp.diags_array(multipliers / self._scales)
        value = self._graph.total_weight / 2 + float(multipliers.sum()) / 4
        return Candidate(vectors, value, slack.tocsr())

    def bound_within(self, candidate: Candidate, tol: float) -> Bound | None:
        """A bound whose gap meets `tol`, or None when the vectors are not good enough yet."""
        allowed_gap = BOUND_SHARE * tol * (candidate.value - self._graph.negative_weight)
        if self._all_positive_weight - candidate.value <= allowed_gap:
            return Bound(self._all_positive_weight, certified=True)
        margin = self._margin(candidate)
        allowed = allowed_gap / self._gap_per_shift - margin
        needed = self._estimate_shift(candidate, allowed / 100, give_up_above=0.7 * allowed)
        if needed > 0.7 * allowed:
            return None
        tight = 2 * needed + allowed / 100
        if self._aim_tight and tight < allowed and (bound := self._prove(candidate, tight)):
            return bound
        return self._prove(candidate, allowed)

    def best_bound(self, candidate: Candidate) -> Bound:
        """A bound for vectors that will get no better, whatever its gap."""
        shift = 1.2 * self._estimate_shift(candidate, 1e-9) + 1e-10
        while (bound := self._prove(candidate, shift)) is None:
            shift *= 3
        return bound

    def _estimate_shift(
        self, candidate: Candidate, resolution: float, give_up_above: float = np.inf
    ) -> float:
        # The troublesome eigenvectors lie mostly in the span of the vectors, so start there.
        n, k = candidate.vectors.shape
        in_span = row_dots(candidate.vectors, self._random.standard_normal((1, k)))
        start = np.sqrt(self._scales) * (in_span + 0.3 * self._random.standard_normal(n))
        shift = max(0.0, -least_eigenvalue(candidate.slack, start, resolution, -give_up_above))
        self.estimated_gap = shift * self._gap_per_shift
        return shift

    def _margin(self, candidate: Candidate) -> float:
        return 2 * rounding_margin(candidate.slack)  # doubled for the shift and the sums in S

    def _prove(self, candidate: Candidate, shift: float) -> Bound | None:
        shifted = candidate.slack + shift * sp.eye_array(len(self._scales), format="csr")
        try:
            if not is_positive_definite(shifted, self._progress):
                return None
            certified = True
        except TooCostly:
            certified = False
        value = candidate.value + (shift + 2 * rounding_margin(shifted)) * self._gap_per_shift
        if value >= self._all_positive_weight:
            return Bound(self._all_positive_weight, certified=True)
        return Bound(value, certified)
