"""The figures by which cuts and clusterings are judged. None stands for undefined."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from maxcut_core.best import verdict
from maxcut_core.numerics.linalg import edge_dots, unit_rows
from maxcut_core.numerics.sums import exponent_of, near_one
from maxcut_core.rounding import Run
from maxcut_core.sdp import Relaxation

_ANGLES = np.linspace(2, 2.6, 6001)
_RATIOS = 2 * _ANGLES / (np.pi * (1 - np.cos(_ANGLES)))
WORST_ANGLE = float(_ANGLES[_RATIOS.argmin()])
GW_RATIO = float(_RATIOS.min())  # 0.878…, guaranteed for `bound_ratio` in expectation
GW_ALPHA = 2 - 1 / GW_RATIO  # the same guarantee on the scale of `alpha`

FIRST_FITTED_STEP = 3


def alpha(relaxation: Relaxation, cut: float) -> float | None:
    """The paper's instance-specific guarantee 1 − (U − f)/(f − W₋) (Eqs. 7–8)."""
    return verdict.alpha(relaxation.graph, cut, relaxation.upper_bound)


def bound_ratio(relaxation: Relaxation, cut: float) -> float | None:
    """(f − W₋)/(U − W₋): a tighter guarantee than α."""
    floor = relaxation.graph.negative_weight
    span = relaxation.upper_bound - floor
    return (cut - floor) / span if span > 0 else None


proved_ceiling, proves_optimal = verdict.proved_ceiling, verdict.proves_optimal


def gain(cut: float, rr_cut: float) -> float | None:
    """f/f_RR − 1 (Eq. 9)."""
    return cut / rr_cut - 1 if rr_cut > verdict.NEGLIGIBLE * abs(cut) else None


def edge_cosines(relaxation: Relaxation) -> np.ndarray:
    """v_i·v_j for each edge."""
    graph, vectors = relaxation.graph, unit_rows(relaxation.vectors)
    cosines = edge_dots(vectors, graph.u, graph.v)
    # Tied vectors must give exactly ±1, as a dominant weight would magnify the last digit.
    first, second = vectors[graph.u[graph.dominant]], vectors[graph.v[graph.dominant]]
    for sign in (1, -1):
        cosines[graph.dominant[(first == sign * second).all(axis=1)]] = sign
    return np.clip(cosines, -1, 1)


def expected_rr_cut(relaxation: Relaxation) -> float:
    """Σ w θ/π: the mean cut over all hyperplanes. See `Relaxation.has_many_optima`."""
    weights, angles = relaxation.graph.weights, np.arccos(edge_cosines(relaxation))
    return float(np.ldexp((near_one(weights) * angles).sum() / np.pi, exponent_of(weights)))


def gap_split(relaxation: Relaxation, side: np.ndarray) -> tuple[float, float]:
    """(g_in, g_cut) of §3.2, for which S − f = g_in − g_cut."""
    graph, cosines = relaxation.graph, edge_cosines(relaxation)
    crossing = side[graph.u] != side[graph.v]
    g_in = (graph.weights * (1 - cosines))[~crossing].sum() / 2
    g_cut = (graph.weights * (1 + cosines))[crossing].sum() / 2
    return float(g_in), float(g_cut)


class Cluster(NamedTuple):
    size: int
    angle: float | None  # degrees


def clusters(relaxation: Relaxation, side: np.ndarray) -> tuple[Cluster, Cluster]:
    """Each side's size and mean cluster angle (Eq. 10), without the isolated vertices.

    `side` has a boolean for each of `relaxation`'s vectors. The side of False comes first.

    >>> from maxcut_core import relax
    >>> pair, single = clusters(relax("triangle"), np.array([False, False, True]))
    >>> pair.size, round(pair.angle), single.size
    (2, 60, 1)
    """
    vectors, second = relaxation.active_vectors, side[relaxation.graph.active]
    return _cluster(vectors[~second]), _cluster(vectors[second])


def _cluster(members: np.ndarray) -> Cluster:
    if not len(members):
        return Cluster(0, None)
    length = float(np.linalg.norm(members.mean(axis=0, dtype=np.float64)))
    return Cluster(len(members), float(np.degrees(np.arccos(min(length, 1.0)))))


class Fit(NamedTuple):
    slope: float
    intercept: float
    correlation: float
    low: float  # the range of the costs that were fitted
    high: float


def fit_line(costs: np.ndarray, cuts: np.ndarray) -> Fit | None:
    """Least squares of cut on cost; None for under three points, or without spread."""
    if len(costs) < 3 or np.ptp(costs) < 1e-4 or np.ptp(cuts) <= 1e-12 * np.abs(cuts).max():
        return None
    x, y = costs - costs.mean(), near_one(cuts) - near_one(cuts).mean()  # tiny cuts have no squares
    steepness = (x * y).sum() / (x * x).sum()
    slope = float(np.ldexp(steepness, exponent_of(cuts)))
    correlation = float(np.clip(steepness * x.std() / y.std(), -1, 1))
    intercept = float(cuts.mean() - slope * costs.mean())
    return Fit(slope, intercept, correlation, float(costs.min()), float(costs.max()))


def trajectory_fit(runs: Sequence[Run], cost: str = "distortion") -> Fit | None:
    """Figure 1's line, through all points from FIRST_FITTED_STEP on.

    `runs` are a solution's, and `cost` is "distortion" or "cosine_cost". Returns the least squares
    line of cut on cost with its correlation, or None for too few points or no spread.

    >>> from maxcut_core import solve
    >>> trajectory_fit(solve("G43").runs).correlation < -0.8
    True
    """
    return fit_line(
        np.concatenate([getattr(run, cost)[FIRST_FITTED_STEP:] for run in runs]),
        np.concatenate([run.cut[FIRST_FITTED_STEP:] for run in runs]),
    )
