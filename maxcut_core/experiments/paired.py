"""Whether one method really beats another: a paired interval over graphs and seeds."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from maxcut_core.errors import InputError
from maxcut_core.experiments import summary
from maxcut_core.experiments.summary import Record
from maxcut_core.experiments.table import with_stored_rows
from maxcut_core.rounding.registry import BASELINE, DEFAULT_METHOD
from maxcut_core.text.formatting import counted, percent

RIVALS = (BASELINE, DEFAULT_METHOD)
BEATS, LOSES, UNCLEAR, TIES = "beats", "loses to", "is not clearly apart from", "ties with"
UNTESTED = "is not tested against"
POLISHED = {"none": "", "walk": " with the walk", "anneal": " with annealing"}


@dataclass(frozen=True)
class Verdict:
    """How `method` fares against `rival`. As text it is one sentence.

    Attributes:
        method: Its name, with its polish.
        rival: The other method's name, with its polish.
        gain: The mean over graphs of cut / rival's cut − 1; None without a pair.
        margin: Half of the 95 % interval for `gain`; None with a single pair.
        graphs: How many graphs have a pair.
        seeds: How many seeds do.
        record: Wins, ties and losses over the pairs.
    """

    method: str
    rival: str
    gain: float | None
    margin: float | None
    graphs: int
    seeds: int
    record: Record

    @property
    def outcome(self) -> str:
        """It beats or loses to its rival only when the whole interval is on one side of 0."""
        if self.gain is None or self.margin is None:
            return UNTESTED
        if not self.record.wins and not self.record.losses:
            return TIES
        return UNCLEAR if abs(self.gain) <= self.margin else BEATS if self.gain > 0 else LOSES

    @property
    def interval(self) -> str:
        if self.gain is None or self.margin is None:
            return "needs two graphs or seeds" if self.graphs else "needs both methods' rows"
        low, high = (percent(self.gain + sign * self.margin, signed=True) for sign in (-1, 1))
        return f"{low} to {high}"

    def __str__(self) -> str:
        opening = f"{self.method} {self.outcome} {self.rival}"
        if self.outcome == UNTESTED:
            return f"{opening}: that {self.interval}."
        return (
            f"{opening}: {percent(self.gain, signed=True)} (95 % interval {self.interval}, over "
            f"{counted(self.graphs, 'graph')} and {counted(self.seeds, 'seed')})."
        )


def verdicts(table: pd.DataFrame, method: str, polish: str = "none") -> list[Verdict]:
    """Judge a method against RR and against K-MeansNM.

    Args:
        table: A sweep, from `table.read_sweep`. If it holds a method of your own, the stored
            results supply the built-in methods that it lacks, where graph and settings agree.
        method: A name in its `method` column.
        polish: That of the method and of both rivals.

    Returns:
        A verdict for each rival other than the method itself.

    >>> from maxcut_core.experiments.table import stored
    >>> [verdict.outcome for verdict in verdicts(stored(), "Fuzzy")]
    ['beats', 'loses to']
    """
    table = with_stored_rows(table)
    if method not in (names := summary.methods_in(table)):
        raise InputError(f"The sweep has no method {method!r}. It has: {', '.join(names)}.")
    return [judge_pair(table, method, polish, rival, polish) for rival in RIVALS if rival != method]


def judge_pair(
    table: pd.DataFrame, method: str, polish: str, rival: str, rival_polish: str
) -> Verdict:
    """Pairs are rows of one graph and seed, in which the rival's cut is above 0."""
    pairs = summary.rows_of(table, method, polish).set_index(["graph", "seed"])
    if (rival, rival_polish) == (BASELINE, polish):
        theirs = pairs["rr_cut"]
    else:
        theirs = summary.rows_of(table, rival, rival_polish).set_index(["graph", "seed"])["cut"]
    pairs = pairs[["cut"]].join(theirs[theirs > 0].rename("theirs"), how="inner")
    gains = (pairs["cut"] / pairs["theirs"] - 1).unstack("seed")
    return Verdict(
        method + POLISHED.get(polish, ""),
        rival + POLISHED.get(rival_polish, ""),
        float(gains.mean(axis=1).mean()) if len(pairs) else None,
        crossed_margin(gains),
        len(gains.index),
        len(gains.columns),
        summary.record(pairs, "theirs"),
    )


def crossed_margin(values: pd.DataFrame) -> float | None:
    """Half of a 95 % interval for the mean of graphs × seeds values, both taken as samples.

    One graph's values are not independent, and neither are one seed's. So the squared standard
    errors of the graphs' means and of the seeds' means are added, with Satterthwaite's degrees of
    freedom. That counts the noise of single pairs twice, which errs towards a wide interval.
    """
    by_graph = values.mean(axis=1)
    by_seed = values.sub(by_graph, axis=0).mean(axis=0)  # a seed may lack some graphs
    samples = [means for means in (by_graph, by_seed) if len(means) > 1]
    if not samples:
        return None
    variances = np.array([means.var() / len(means) for means in samples])
    if not variances.any():
        return 0.0
    shares = variances / variances.sum()
    freedom = 1 / (shares**2 / [len(means) - 1 for means in samples]).sum()
    return float(stdtrit(freedom, 0.975) * np.sqrt(variances.sum()))
