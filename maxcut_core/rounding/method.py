"""What is known about a rounding method."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from maxcut_core.rounding.own import adapter
from maxcut_core.rounding.trajectory import Run


@dataclass(frozen=True)
class Method:
    """A value of METHODS.

    Attributes:
        name: Its key there.
        function: `function(space, runs, seed)` gives the runs: just one, unless `randomised`.
        summary: One sentence on what it does.
        randomised: Whether the seed and the number of runs matter.
        iterative: Whether its runs have several steps.
        in_paper: Whether it is one of the paper's nine.
        caveat: What a reader of its results should know.
        version: A hash of a user's method, once `pinned` has taken it.
    """

    name: str
    function: Callable[..., list[Run]]
    summary: str
    randomised: bool = True
    iterative: bool = True
    in_paper: bool = True
    caveat: str = ""
    version: str = ""

    @property
    def own(self) -> bool:
        """Whether a user supplied it."""
        return isinstance(self.function, adapter.OwnMethod)

    def pinned(self) -> "Method":
        """With the version of its code as that is now."""
        if isinstance(self.function, adapter.OwnMethod):
            return replace(self, version=self.function.version())
        return self


def own_method(
    name: str, code: Any, summary: str = "", randomised: bool | None = None, version: str = ""
) -> Method:
    """The arguments are those of `register_method`."""
    randomised = adapter.is_randomised(code) if randomised is None else randomised
    return Method(
        name,
        adapter.OwnMethod(name, code, randomised, version),
        summary or adapter.default_summary(code),
        randomised,
        iterative=inspect.isgeneratorfunction(code),
        in_paper=False,
    )
