"""A model's equivalent graph."""

import math
from dataclasses import replace
from fractions import Fraction

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import LARGEST_WEIGHT, Graph
from maxcut_core.graphs.quadratic.model import Model
from maxcut_core.graphs.quadratic.problem import Problem

_EXACT_BITS = 49  # three fewer than a graph's, as a coefficient is halved and goes on three edges
_DECIMAL_DIGITS = 10  # two fewer than the provers tell apart, for the same reason


def equivalent_graph(model: Model, name: str = "model") -> Graph:
    """The graph whose maximum cuts are the `model`'s optima, under this `name`.

    Let c(i, j) be 1 if a cut separates i and j, and r an extra vertex. Then x_i = c(i, r) gives
    x_i x_j = (c(i, r) + c(j, r) − c(i, j))/2. For spins, s_i = 1 − 2c(i, r) gives
    s_i s_j = 1 − 2c(i, j). Either way the objective is linear in c (Barahona, Jünger and Reinelt,
    "Experiments in quadratic 0-1 programming", 1989).

    >>> graph = equivalent_graph(Model("ising", ("a", "b"), np.array([[0, 1]]), np.array([3.0])))
    >>> graph.labels, graph.problem.objective_at(graph.cut_value([0, 1, 0]))
    (('a', 'b', 'ref'), -3.0)
    """
    _check(model)
    total = float(np.abs(model.coefficients).sum())
    binary = _has_exact_sums(model.coefficients, total)
    power = None if binary or not total else _decimal_power(model.coefficients, total)
    # As whole numbers, 0.1 + 0.2 − 0.3 cancels, and leaves no edge of weight 5e-17.
    terms = np.rint(model.coefficients * power) if power else model.coefficients
    ends, weights, most_summands = _edges(model, terms)
    weights, slope, constant = weights / (power or 1), -2.0, Fraction(model.offset)
    if model.kind == "ising":
        constant += Fraction(math.fsum(terms.tolist())) / Fraction(power or 1)
    elif (weights % 1 == 0).all() and (weights % 2).any():
        slope = -0.5  # whole weights stay whole
    else:
        weights, slope = weights / 2, -1.0
    if model.maximize:
        weights, slope = -weights, -slope
    reference, taken = "ref", set(model.names)
    while reference in taken:
        reference += "_"
    # An Ising model's coefficient is its edge's weight, unless several share the edge.
    exact = binary or (model.kind == "ising" and most_summands <= 1 and not power)
    underflow = len(ends) * math.ulp(0)
    slack = 0.0 if exact else 2 * (most_summands + 3) * math.ulp(1) * total + underflow
    problem = Problem(model, reference, constant, slope, slack, exact or bool(power))
    labels = (*model.names, reference)
    graph = Graph.from_edges(model.n + 1, ends, weights, name=name, labels=labels)
    return replace(graph, family="QUBO" if model.kind == "qubo" else "Ising", problem=problem)


def _check(model: Model) -> None:
    numbers = np.append(model.coefficients, model.offset)
    if (unfit := numbers[~(np.abs(numbers) <= LARGEST_WEIGHT)]).size:
        raise InputError(
            f"The coefficient {unfit[0]:g} cannot be used: coefficients and the offset must be "
            f"finite, and at most {LARGEST_WEIGHT:g} in size."
        )
    if len(set(model.names)) < model.n:
        raise InputError("Two variables have the same name.")


def _has_exact_sums(coefficients: np.ndarray, total: float) -> bool:
    unit = math.ldexp(1, math.frexp(total)[1] - _EXACT_BITS)
    return unit > math.ulp(0) and not np.fmod(coefficients, unit).any()


def _decimal_power(coefficients: np.ndarray, total: float) -> float | None:
    """A power of ten that makes short decimals whole, if these are such."""
    digits = _DECIMAL_DIGITS - math.ceil(math.log10(total))
    if not 0 < digits <= 22:  # larger powers of ten are no floats
        return None
    power = float(10**digits)
    return power if (np.rint(coefficients * power) / power == coefficients).all() else None


def _edges(model: Model, terms: np.ndarray) -> tuple[np.ndarray, np.ndarray, int]:
    """Ends and weights for minimising, and the most terms that were added into one weight."""
    n, linear = model.n, model.is_linear
    low, high = np.sort(model.pairs.astype(np.int64), axis=1).T
    if model.kind == "ising":
        keys, parts = low * (n + 1) + np.where(linear, n, high), terms
    else:
        couplings = (low * (n + 1) + high)[~linear]
        keys = np.concatenate([couplings, low * (n + 1) + n, high * (n + 1) + n])
        parts = np.concatenate([terms[~linear], -terms, -terms])
    keys, edge_of, counts = np.unique(keys, return_inverse=True, return_counts=True)
    weights = np.bincount(edge_of, parts, len(keys))
    kept = weights != 0
    return np.stack(np.divmod(keys[kept], n + 1), axis=1), weights[kept], int(counts.max(initial=0))
