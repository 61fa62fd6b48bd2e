"""The methods that come with the package. A line here puts one everywhere."""

from functools import partial

from maxcut_core.rounding.fuzzy import fuzzy_two_means
from maxcut_core.rounding.hyperplane import random_hyperplanes
from maxcut_core.rounding.kmeans import two_means
from maxcut_core.rounding.kmedoids import two_medoids
from maxcut_core.rounding.method import Method
from maxcut_core.rounding.mst import split_spanning_tree
from maxcut_core.rounding.spectral import spectral_split
from maxcut_core.rounding.squeeze import squeeze
from maxcut_core.rounding.starts import (
    farthest_members,
    independent_pair,
    opposite_pair,
    random_members,
)

SQUEEZE = "Squeeze"

_BUILT_IN = (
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
        SQUEEZE,
        squeeze,
        "A growing pull moves the vectors themselves onto two opposite points.",
        in_paper=False,
        caveat="Squeeze reads the edges, which the paper's methods do not, so its fair rival is "
        "K-MeansNM with the walk. Annealing, given the same time, usually cuts more.",
    ),
)

BUILT_IN = {method.name: method for method in _BUILT_IN}
