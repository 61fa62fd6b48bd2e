"""A scikit-learn clusterer or pipeline, as a function from vectors to sides."""

from typing import Any

import numpy as np

_SEEDS = 2**32  # what `random_state` accepts


def is_clusterer(thing: Any) -> bool:
    predicts = hasattr(thing, "fit") and hasattr(thing, "predict")
    return predicts or hasattr(thing, "fit_predict")


def clusterer_name(clusterer: Any) -> str:
    steps = [step for _, step in getattr(clusterer, "steps", ()) if hasattr(step, "fit")]
    return " + ".join(type(step).__name__ for step in steps or [clusterer])


def random_parameters(clusterer: Any) -> list[str]:
    """Every `random_state`, those of a pipeline's steps included."""
    names = clusterer.get_params() if hasattr(clusterer, "get_params") else ()
    return sorted(name for name in names if name.rpartition("__")[2] == "random_state")


def cluster(clusterer: Any, vectors: np.ndarray, rng: np.random.Generator, **options: Any) -> Any:
    """Fit a copy, seeded from `rng`, so that the user's own object stays as it is."""
    from sklearn.base import clone  # takes a second, so only when needed

    copy = clone(clusterer, safe=False)
    seeds = {name: int(rng.integers(_SEEDS)) for name in random_parameters(copy)}
    if options or seeds:
        copy.set_params(**options | seeds)
    if hasattr(copy, "fit_predict"):
        return copy.fit_predict(vectors)
    copy.fit(vectors)
    return copy.predict(vectors)
