"""Needs scikit-learn-extra and NumPy 1: run with `make test-kmedoids`."""

import numpy as np
import pytest
from sklearn_extra.cluster import KMedoids

from maxcut_core import relax, solve


@pytest.mark.parametrize("method", ["K-MedRand", "K-MedDet"])
@pytest.mark.parametrize("name", ["G1", "G11", "G14", "G18", "G43"])
def test_same_labels_from_the_same_start(name, method):
    solution = solve(relax(name), method, runs=10)
    vectors = solution.relaxation.vectors.astype(float)
    for index, run in enumerate(solution.runs):
        start = np.array([np.abs(vectors - row).sum(axis=1).argmin() for row in run.centroids[0]])
        reference = KMedoids(2, metric="cosine", method="alternate")
        reference._initialize_medoids = lambda *_, start=start: start.copy()
        assert (reference.fit(vectors).labels_ == solution.rounding.sides(index)[-1]).all()
