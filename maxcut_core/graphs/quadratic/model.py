"""A quadratic objective over two-valued variables, in its user's own terms."""

import hashlib
import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from maxcut_core.text.formatting import counted
from maxcut_core.text.spreadsheets import without_point

TITLES = {"qubo": "a QUBO", "ising": "an Ising model"}
_DOMAINS = {"qubo": "x = 0 or 1", "ising": "s = -1 or +1"}
# By `counting`, which is how the source's entries became terms.
_FORMULAS = {
    ("qubo", "once"): "sum Q[i,i] x[i] + sum Q[i,j] x[i] x[j]",
    ("qubo", "twice"): "sum Q[i,i] x[i] + 2 sum Q[i,j] x[i] x[j]",
    ("ising", "once"): "sum h[i] s[i] + sum J[i,j] s[i] s[j]",
    ("ising", "twice"): "sum h[i] s[i] + 2 sum J[i,j] s[i] s[j]",
}


@dataclass(frozen=True, eq=False)
class Model:
    """`offset`, plus `coefficients[t]` times the variables `pairs[t]` for each term t.

    `kind` is "qubo" (values 0 and 1) or "ising" (−1 and +1). A pair (i, i) is a linear term in
    both. Terms may repeat. `counting` records whether each of the source's entries off the
    diagonal counted "once" or "twice"; `coefficients` already allow for that.
    The spins of a model `of_qubits` are values of Z, so that a measured bit 0 is +1.

    >>> model = Model("qubo", ("a", "b"), np.array([[0, 0], [0, 1]]), np.array([1.0, -3.0]), 10.0)
    >>> model.objective(np.array([1, 1]))
    8.0
    """

    kind: str
    names: tuple[str, ...] = field(repr=False)
    pairs: np.ndarray = field(repr=False)
    coefficients: np.ndarray = field(repr=False)
    offset: float = 0.0
    maximize: bool = False
    counting: str = "once"
    of_qubits: bool = False

    @property
    def n(self) -> int:
        return len(self.names)

    @property
    def is_linear(self) -> np.ndarray:
        """A boolean for each term."""
        return self.pairs[:, 0] == self.pairs[:, 1]

    @property
    def levels(self) -> tuple[int, int]:
        """A variable's two values."""
        return (0, 1) if self.kind == "qubo" else (-1, 1)

    @cached_property
    def size(self) -> str:
        coupled = np.sort(self.pairs[~self.is_linear & (self.coefficients != 0)], axis=1)
        couplings = len(np.unique(coupled[:, 0].astype(np.int64) * self.n + coupled[:, 1]))
        return f"{counted(self.n, 'variable')}, {counted(couplings, 'coupling')}"

    @property
    def statement(self) -> str:
        """The objective as it was understood, in ASCII."""
        sign = "-" if self.offset < 0 else "+"
        offset = f" {sign} {without_point(abs(self.offset))}" if self.offset else ""
        return (
            f"{'Maximise' if self.maximize else 'Minimise'} "
            f"{_FORMULAS[self.kind, self.counting]}{offset}, over {_DOMAINS[self.kind]}. "
            f"Each entry off the diagonal counts {self.counting}."
        )

    @cached_property
    def identity(self) -> str:
        digest = hashlib.sha256(ascii((self.names, self.statement)).encode())
        digest.update(self.pairs.astype(np.int64).tobytes() + self.coefficients.tobytes())
        return digest.hexdigest()

    def terms(self, values: np.ndarray) -> np.ndarray:
        """The numbers that add up to the objective where the variables have `values`."""
        first, second = values[self.pairs.T]
        terms = self.coefficients * first * np.where(self.is_linear, 1, second)
        return np.append(terms[terms != 0], self.offset)

    def objective(self, values: np.ndarray) -> float:
        """Its value where the variables have `values`, rounded only once."""
        return math.fsum(self.terms(values).tolist()) + 0.0
