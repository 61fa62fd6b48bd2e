"""Means over graphs, with 95 % intervals over seeds."""

import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from maxcut_core.rounding.built_in import BUILT_IN

_TIE = 1e-12


class Estimate(NamedTuple):
    """`margin` is half of Student's interval for the mean; None with a single seed."""

    mean: float
    margin: float | None
    seeds: int

    @property
    def one_seed_margin(self) -> float | None:
        """Half of the interval in which one further seed falls."""
        return None if self.margin is None else self.margin * (self.seeds + 1) ** 0.5


class Record(NamedTuple):
    wins: int
    ties: int
    losses: int


def estimate(by_seed: pd.Series) -> Estimate | None:
    values = by_seed.dropna().astype(float)
    if values.empty:
        return None
    margin = float(_margin(values.std(), len(values))) if len(values) > 1 else None
    return Estimate(float(values.mean()), margin, len(values))


def _margin(deviation: "float | pd.Series", count: "int | pd.Series") -> "float | pd.Series":
    return stdtrit(count - 1, 0.975) * deviation / np.sqrt(count)


def rows_of(table: pd.DataFrame, method: str, polish: str = "none") -> pd.DataFrame:
    return table[table["method"].eq(method) & table["polish"].eq(polish)]


def seeds_by_graphs(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    """One method's measure. Graphs where it is undefined throughout are left out."""
    return rows.pivot(index="seed", columns="graph", values=column).dropna(axis=1, how="all")


def overall(rows: pd.DataFrame, column: str) -> Estimate | None:
    """The mean over graphs. Only seeds that cover every graph can give an interval."""
    values = seeds_by_graphs(rows, column)
    if values.empty:
        return None
    complete = estimate(values.mean(axis=1, skipna=False)) or Estimate(0, None, 0)
    return complete._replace(mean=float(values.mean().mean()))


def per_graph(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    """`mean` and `margin` by graph. The margin is NaN with a single seed."""
    found = rows.dropna(subset=column).groupby("graph")[column].agg(["mean", "std", "count"])
    return found.assign(margin=_margin(found["std"], found["count"]))


def record(rows: pd.DataFrame, against: str = "rr_cut") -> Record:
    """Counted over pairs of a graph and a seed."""
    lead, tie = rows["cut"] - rows[against], _TIE * rows["cut"].abs()
    return Record(int((lead > tie).sum()), int((lead.abs() <= tie).sum()), int((lead < -tie).sum()))


def methods_in(table: pd.DataFrame) -> list[str]:
    """The built-in ones in their usual order, then users' own."""
    return [name for name in BUILT_IN if table["method"].eq(name).any()] + own_methods_in(table)


def own_methods_in(table: pd.DataFrame) -> list[str]:
    return [name for name in table["method"].unique() if name not in BUILT_IN]


def in_natural_order(names: Iterable[str]) -> list[str]:
    """G2 before G10."""
    return sorted(set(names), key=lambda name: re.sub(r"\d+", lambda d: d[0].zfill(20), name))
