"""Run a user's function, generator or clusterer as a rounding method."""

import inspect
import pickle
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import islice
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.rounding.own.clusterers import (
    cluster,
    clusterer_name,
    is_clusterer,
    random_parameters,
)
from maxcut_core.rounding.own.failures import USER_ERRORS, MethodError, cause_of
from maxcut_core.rounding.own.sides import BadSides, as_sides
from maxcut_core.rounding.own.versions import Inspection
from maxcut_core.rounding.recording import measure_runs
from maxcut_core.rounding.space import Space
from maxcut_core.rounding.starts import own_stream
from maxcut_core.rounding.trajectory import Run

MOST_YIELDS = 1_000

_pickling = threading.Lock()  # cloudpickle's list of modules to send by value is global


@dataclass(frozen=True, eq=False)
class OwnMethod:
    """Has the signature of a built-in method. `label` is a version that the user gave."""

    name: str
    code: Any = field(repr=False)
    randomised: bool
    label: str = ""

    def __call__(self, space: Space, runs: int, seed: int, **options: Any) -> list[Run]:
        packed_sides, count = [], runs if self.randomised else 1
        for run in range(count):
            space.progress(f"Running {self.name}: run {run + 1} of {count}")
            steps = []
            for side in islice(self._sides(space, own_stream(seed, run), options), MOST_YIELDS):
                steps.append(np.packbits(side))
                space.progress(f"Running {self.name}: run {run + 1} of {count}, step {len(steps)}")
            if not steps:
                raise MethodError(f"The method {self.name} yielded no sides.")
            packed_sides.append(np.stack(steps))
        measured = measure_runs(space, packed_sides)
        return [replace(run, converged=run.steps < MOST_YIELDS) for run in measured]

    def _sides(
        self, space: Space, rng: np.random.Generator, options: dict[str, Any]
    ) -> Iterator[np.ndarray]:
        """Each run gets its own copy of the vectors, so the method may do as it likes with them."""
        verb = "returned"
        try:
            function = partial(cluster, self.code) if is_clusterer(self.code) else self.code
            answer = function(space.rows.astype(np.float64), rng, **options)
            if isinstance(answer, Iterator):
                verb = "yielded"
            for labels in answer if isinstance(answer, Iterator) else [answer]:
                yield as_sides(labels, space.n)
        except BadSides as fault:
            raise MethodError(f"The method {self.name} {verb} {fault}.") from None
        except USER_ERRORS as error:
            raise MethodError(f"The method {self.name} failed: {cause_of(error)}.") from error

    def version(self) -> str:
        """Worked out anew each time, as a notebook can change a global that the method reads."""
        return Inspection((self.code, self.randomised, self.label)).version

    def __reduce__(self) -> tuple:
        """By value, with the user's modules, so that a worker needs none of their files."""
        import cloudpickle

        try:
            with _sent_by_value(Inspection(self.code).own_modules):
                code = cloudpickle.dumps(self.code)
        except USER_ERRORS as error:  # reported when it runs, so that the other methods do run
            code = pickle.dumps(partial(_cannot_travel, cause_of(error)))
        return _received, (self.name, code, self.randomised, self.label)


def _received(name: str, pickled: bytes, randomised: bool, label: str) -> OwnMethod:
    try:
        code = pickle.loads(pickled)
    except USER_ERRORS as error:
        code = partial(_cannot_travel, cause_of(error))
    return OwnMethod(name, code, randomised, label)


def _cannot_travel(cause: str, *arguments: Any, **options: Any) -> None:
    raise pickle.PickleError(f"it could not be sent to another process, because of {cause}")


@contextmanager
def _sent_by_value(modules: set) -> Iterator[None]:
    import cloudpickle

    with _pickling:
        added = [
            m for m in modules if m.__name__ not in cloudpickle.list_registry_pickle_by_value()
        ]
        for module in added:
            cloudpickle.register_pickle_by_value(module)
        try:
            yield
        finally:
            for module in added:
                cloudpickle.unregister_pickle_by_value(module)


def check_usable(code: Any) -> None:
    if isinstance(code, type):
        raise InputError(f"Give an instance of {code.__name__}, with two clusters, not the class.")
    if not (is_clusterer(code) or callable(code)):
        raise InputError(
            "A method is a name, a function (vectors, rng) -> sides, or a clusterer with "
            f"fit_predict. This {type(code).__name__} is none of them."
        )


def default_name(code: Any) -> str:
    if is_clusterer(code):
        return clusterer_name(code)
    function = code.func if isinstance(code, partial) else code
    return getattr(function, "__name__", type(function).__name__).strip("<>")


def default_summary(code: Any) -> str:
    if is_clusterer(code):
        return f"{clusterer_name(code)} splits the vectors."
    described = inspect.isfunction(code) and inspect.getdoc(code)
    return described.splitlines()[0] if described else "A plug-in splits the vectors."


def is_randomised(code: Any) -> bool:
    return not is_clusterer(code) or bool(random_parameters(code))
