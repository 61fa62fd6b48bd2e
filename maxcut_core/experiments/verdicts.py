"""How a statement made from one seed is judged against many."""

from collections.abc import Callable
from typing import NamedTuple

import pandas as pd

from maxcut_core.experiments.summary import estimate

Describe = Callable[[float], str]

HOLDS, FAILS, UNTESTED = "Holds", "Does not hold", "Not tested"


class Finding(NamedTuple):
    ours: str
    verdict: str


class MissingData(Exception):
    """The results lack a graph, method or measure that a claim is about."""


def figure(by_seed: pd.Series, papers: float, describe: Describe) -> Finding:
    """The paper's figure holds if one more seed of ours could have given it."""
    found = estimate(by_seed)
    if found is None:
        raise MissingData
    if found.margin is None or found.one_seed_margin is None:
        return Finding(describe(found.mean), f"{UNTESTED}: needs two seeds")
    low, high = found.mean - found.one_seed_margin, found.mean + found.one_seed_margin
    ours = f"{describe(found.mean)} ± {describe(found.margin)}"
    return Finding(
        f"{ours}; one seed: {describe(low)} to {describe(high)}",
        HOLDS if low <= papers <= high else FAILS,
    )


def statement(by_seed: pd.Series, true: pd.Series, describe: Describe, remark: str = "") -> Finding:
    """`true` says for each seed whether the statement was so; `by_seed` is the evidence."""
    if by_seed.empty or by_seed.isna().any():
        raise MissingData
    low, high = describe(by_seed.min()), describe(by_seed.max())
    ours = low if low == high else f"{describe(by_seed.mean())} ({low} to {high})"
    verdict = f"{HOLDS} for {true.sum()} of {len(true)} seeds"
    return Finding(
        f"{ours}; {remark}" if remark else ours,
        HOLDS if true.all() else verdict if true.any() else FAILS,
    )
