"""Two of scikit-learn's clusterers as rounding methods. To try them:

MAXCUT_PLUGINS=examples/clusterers.py maxcut solve G14 --method all
"""

import numpy as np
from sklearn.cluster import AgglomerativeClustering
from sklearn.mixture import GaussianMixture

from maxcut_core import register_method

# Ward's linkage holds all n²/2 distances twice over: 0.8 GB at this size.
MOST_FOR_WARD = 10_000


def ward(vectors: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """Ward's linkage merges the closest clusters until two are left."""
    if len(vectors) > MOST_FOR_WARD:
        raise MemoryError(f"it takes at most {MOST_FOR_WARD:,} vectors")
    return AgglomerativeClustering(n_clusters=2, linkage="ward").fit_predict(vectors)


register_method("Ward", ward, randomised=False)

# A clusterer needs no function around it. Each run gets its own random_state from the seed.
register_method(
    "GMM",
    GaussianMixture(n_components=2, covariance_type="tied"),
    summary="Two Gaussians of one shape are fitted to the vectors.",
)
