"""`best_cut` as a dimod sampler. It needs the extra `dimod`."""

from typing import Any

import numpy as np

from maxcut_core.best import best_cut
from maxcut_core.best.answer import answer_of
from maxcut_core.best.solver import DEFAULT_SECONDS
from maxcut_core.graphs.quadratic.conversion import equivalent_graph
from maxcut_core.graphs.quadratic.model import Model

try:
    import dimod
except ModuleNotFoundError as error:
    raise ModuleNotFoundError(
        "MaxCutSampler needs dimod: pip install 'maxcut-explorer[dimod]'", name="dimod"
    ) from error

__all__ = ["MaxCutSampler"]


class MaxCutSampler(dimod.Sampler):
    """Minimises a binary quadratic model as Max-Cut, and proves a bound on its energy.

    `sample_ising` and `sample_qubo` take the same keywords as `sample`.

    >>> found = MaxCutSampler().sample_ising({"a": 1}, {("a", "b"): -2})
    >>> float(found.first.energy), found.info["bound"], found.info["optimal"]
    (-3.0, -3.0, True)
    """

    @property
    def parameters(self) -> dict[str, list[str]]:
        return {"time_limit": [], "seed": [], "threads": []}

    @property
    def properties(self) -> dict[str, Any]:
        return {}

    def sample(
        self,
        bqm: dimod.BinaryQuadraticModel,
        time_limit: float = DEFAULT_SECONDS,
        seed: int | None = 0,
        threads: int | None = None,
        **unknown: Any,
    ) -> dimod.SampleSet:
        """The best sample of `bqm` that is found within `time_limit` seconds.

        A proof ends the search sooner. `seed` varies it, and `threads` defaults to every core.
        Other keywords are ignored with a warning, as dimod asks.

        The sample set has one row. In its `info`, no energy is below `bound`, and `optimal` says
        that the sample is proved best, to the share `tolerance`. `proof` and `seconds` are as in
        the result of `best_cut`.

        >>> bqm = dimod.BinaryQuadraticModel({"a": -1, 7: -2}, {("a", 7): 4}, 10, "BINARY")
        >>> float(MaxCutSampler().sample(bqm, time_limit=1).first.energy)
        8.0
        """
        self.remove_unknown_kwargs(**unknown)
        labels = list(bqm.variables)
        graph = equivalent_graph(_model(bqm, labels))
        best = best_cut(graph, time_limit, seed=seed or 0, threads=threads)
        answer = answer_of(best)
        assert answer is not None
        row = answer.values[None].astype(np.int8)
        samples = dimod.SampleSet.from_samples_bqm((row, labels), bqm)
        samples.info.update(
            optimal=answer.optimal,
            bound=min(answer.bound, float(samples.record.energy[0])),  # dimod rounds its own way
            tolerance=answer.tolerance,
            proof=best.proof,
            seconds=best.seconds,
        )
        return samples


def _model(bqm: dimod.BinaryQuadraticModel, labels: list[Any]) -> Model:
    linear, (heads, tails, quadratic), offset = bqm.to_numpy_vectors(labels)[:3]
    places = np.arange(len(labels))
    return Model(
        "ising" if bqm.vartype is dimod.SPIN else "qubo",
        tuple(map(str, places)),
        np.stack([np.append(places, heads), np.append(places, tails)], axis=1).astype(np.int64),
        np.append(linear, quadratic).astype(float),
        float(offset),
    )
