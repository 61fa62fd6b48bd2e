"""How the cuts of a model's equivalent graph map back to the model."""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from maxcut_core.graphs.quadratic.model import Model
from maxcut_core.text.spreadsheets import without_point


@dataclass(frozen=True, eq=False)
class Problem:
    """Vertex i is the `model`'s variable i, and the last vertex is the `reference`.

    The objective is `constant` + `slope` × cut, give or take `slack` for the rounding of the
    weights. If `faithful`, that rounding cannot change which of two assignments is better.
    """

    model: Model
    reference: str
    constant: Fraction
    slope: float
    slack: float
    faithful: bool

    @property
    def explanation(self) -> str:
        """In ASCII."""
        factor = "" if abs(self.slope) == 1 else f"{abs(self.slope):g} * "
        rule = (
            "1 if it lies opposite that vertex, and 0 otherwise"
            if self.model.kind == "qubo"
            else "+1 if it lies on that vertex's side, and -1 otherwise"
        )
        return (
            f"This is the model's equivalent graph: objective = "
            f"{without_point(float(self.constant))} {'+' if self.slope > 0 else '-'} {factor}cut. "
            f"Its vertices are the variables in order, and then '{self.reference}' (number "
            f"{self.model.n + 1}). A variable is {rule}."
        )

    def values(self, side: np.ndarray) -> np.ndarray:
        """Each variable's value in this cut."""
        opposite = side[:-1] != side[-1]
        return opposite.astype(np.int8) if self.model.kind == "qubo" else np.where(opposite, -1, 1)

    def side(self, is_one: np.ndarray) -> np.ndarray:
        """The cut in which just these variables are 1."""
        return np.append(is_one, self.model.kind == "ising")

    def objective_at(self, cut: float) -> float:
        """For figures. `Model.objective` is exact."""
        return float(self.constant + Fraction(self.slope) * Fraction(cut))

    def bound_at(self, upper_bound: float) -> float:
        """No assignment is better than this, if no cut exceeds `upper_bound`."""
        outwards = 1 if self.model.maximize else -1
        exact = self.constant + Fraction(self.slope) * Fraction(upper_bound)
        exact += outwards * Fraction(self.slack)
        near = float(exact)
        is_safe = outwards * (Fraction(near) - exact) >= 0
        return near if is_safe else math.nextafter(near, outwards * math.inf)
