"""Every rounding method. A line here puts a method in all pages, the CLI and the sweeps."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from maxcut_core.errors import InputError
from maxcut_core.rounding.fuzzy import fuzzy_two_means
from maxcut_core.rounding.hyperplane import random_hyperplanes
from maxcut_core.rounding.kmeans import two_means
from maxcut_core.rounding.kmedoids import two_medoids
from maxcut_core.rounding.mst import split_spanning_tree
from maxcut_core.rounding.spectral import spectral_split
from maxcut_core.rounding.squeeze import squeeze
from maxcut_core.rounding.starts import (
    farthest_members,
    independent_pair,
    opposite_pair,
    random_members,
)
from maxcut_core.rounding.trajectory import Run


@dataclass(frozen=True)
class Method:
    """`function(space, runs, seed)` gives the runs: just one, unless `randomised`."""

    name: str
    function: Callable[..., list[Run]]
    summary: str
    randomised: bool = True
    iterative: bool = True
    in_paper: bool = True
    caveat: str = ""


_METHODS = (
    Method("RR", random_hyperplanes, "One random hyperplane splits the vectors.", iterative=False),
    Method("K-MeansNM", partial(two_means, opposite_pair), "2-means, from RR's hyperplane."),
    Method(
        "K-Means2N", partial(two_means, independent_pair), "2-means, from two random directions."
    ),
    Method("K-MeansRand", partial(two_means, random_members), "2-means, from two random vectors."),
    Method(
        "K-MeansDet",
        partial(two_means, farthest_members),
        "2-means, from the two vectors farthest apart.",
        randomised=False,
    ),
    Method(
        "K-MedRand", partial(two_medoids, random_members), "2-medoids, from two random vectors."
    ),
    Method(
        "K-MedDet",
        partial(two_medoids, farthest_members),
        "2-medoids, from the two vectors farthest apart.",
        randomised=False,
    ),
    Method("Fuzzy", fuzzy_two_means, "Fuzzy 2-means, from two random vectors."),
    Method(
        "MST",
        split_spanning_tree,
        "The vectors' minimum spanning tree is split at its longest edge.",
        randomised=False,
        iterative=False,
        caveat="MST's longest edge usually leads to one outlying vector, so it splits off "
        "a few vertices and cuts almost nothing. That is the method, not a fault.",
    ),
    Method(
        "Spectral",
        spectral_split,
        "An eigenvector of the vectors' affinities splits them.",
        randomised=False,
        iterative=False,
        in_paper=False,
    ),
    Method(
        "Squeeze",
        squeeze,
        "A growing pull moves the vectors themselves onto two opposite points.",
        in_paper=False,
        caveat="Squeeze reads the edges, which the paper's methods do not, so its fair rival is "
        "K-MeansNM with the walk.",
    ),
)

METHODS = {method.name: method for method in _METHODS}
BASELINE = "RR"
DEFAULT_METHOD = "K-MeansNM"


def find_method(name: str) -> Method:
    """The method with this name, in any letter case."""
    for method in METHODS.values():
        if method.name.casefold() == name.strip().casefold():
            return method
    raise InputError(f"Unknown method {name!r}. Choose from: {', '.join(METHODS)}.")
