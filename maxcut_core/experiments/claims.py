"""The quantitative statements of the paper's §3 and §4, each with its test on the 64 graphs."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

import pandas as pd
from scipy.special import stdtrit

from maxcut_core.experiments import verdicts
from maxcut_core.experiments.summary import seeds_by_graphs
from maxcut_core.experiments.verdicts import Finding, MissingData, figure, statement
from maxcut_core.graphs import catalog
from maxcut_core.measures import GW_RATIO
from maxcut_core.text.formatting import fixed, number, percent

MEAN_GAINS = {
    "K-MeansNM": 0.01541,
    "K-Means2N": 0.01533,
    "K-MeansRand": 0.01471,
    "Fuzzy": 0.01247,
    "K-MedRand": 0.00841,
    "K-MeansDet": 0.00789,
}
_NAMED_LOSSES = {
    "K-MeansRand": ["G12"],
    "Fuzzy": ["G12", "G72"],
    "K-MedRand": ["G32", "G39", "G72"],
}
_BIPARTITE = ["G48", "G49"]
_TORI = [f"G{i}" for i in (11, 12, 13, 32, 33, 34, 57, 62, 65, 66, 67, 72)]


class Evidence:
    """The results as seeds × graphs tables, for the seeds that cover all graphs asked for."""

    def __init__(self, table: pd.DataFrame) -> None:
        self._groups = dict(iter(table[table["in_paper"]].groupby(["method", "polish"])))

    def of(
        self, method: str, column: str, graphs: Sequence[str] = (), polish: str = "none"
    ) -> pd.DataFrame:
        if (method, polish) not in self._groups:
            raise MissingData
        found = seeds_by_graphs(self._groups[method, polish], column)
        values = found.reindex(columns=list(graphs or catalog.paper_names())).dropna()
        if values.empty:
            raise MissingData
        return values

    def stacked(
        self, methods: Iterable[str], column: str, graphs: Sequence[str] = (), polish: str = "none"
    ) -> pd.DataFrame:
        """Several methods' tables side by side; a graph then has several columns."""
        tables = [self.of(method, column, graphs, polish) for method in methods]
        return pd.concat(tables, axis=1, join="inner")


class Claim(NamedTuple):
    section: str
    statement: str
    paper: str
    test: Callable[[Evidence], Finding]


def judge(table: pd.DataFrame) -> list[dict[str, str]]:
    """A row of text for each claim."""
    evidence, rows = Evidence(table), []
    for claim in CLAIMS:
        try:
            ours, verdict = claim.test(evidence)
        except MissingData:
            ours, verdict = "these results lack what it needs", verdicts.UNTESTED
        about = {"§": claim.section, "Statement": claim.statement, "Paper": claim.paper}
        rows.append(about | {"Ours": ours, "Verdict": verdict})
    return rows


_count, _two_places = partial(number, digits=2), partial(fixed, decimals=2)


def _culprits(faults: pd.DataFrame) -> str:
    """The graphs most often at fault."""
    counts = faults.sum().groupby(level=0, sort=False).sum()
    names = list(counts[counts > 0].sort_values(ascending=False, kind="stable").index)
    return f"{'most often ' * (len(names) > 5)}{', '.join(names[:5])}"


def _none_of(faults: pd.DataFrame) -> Finding:
    graphs = faults.T.groupby(level=0, sort=False).any().sum()
    return statement(graphs, graphs == 0, _count, _culprits(faults))


def _rr_uncorrelated(graph: str, evidence: Evidence) -> Finding:
    r, runs = (evidence.of("RR", column, [graph])[graph] for column in ("correlation", "runs"))
    t = stdtrit(runs - 2, 0.975)
    return statement(r, r.abs() < t / (runs - 2 + t * t) ** 0.5, _two_places)


def _strongly_correlated(graph: str, evidence: Evidence) -> Finding:
    r = evidence.of("K-MeansNM", "correlation", [graph])[graph]
    return statement(r, r <= -0.7, _two_places)


def _distortions_apart(evidence: Evidence) -> Finding:
    gaps = evidence.of("K-MeansNM", "distortion_gap", ["G43", "G31"]).min(axis=1)
    return statement(gaps, gaps > 0, partial(fixed, decimals=1))


def _first_graphs_gain(evidence: Evidence) -> Finding:
    return _none_of(evidence.of("K-MeansNM", "gain", [f"G{i}" for i in range(1, 22)]) <= 0)


def _mean_gain(method: str, evidence: Evidence) -> Finding:
    return figure(evidence.of(method, "gain").mean(axis=1), MEAN_GAINS[method], percent)


def _gain_on(graph: str, papers: float, evidence: Evidence) -> Finding:
    return figure(evidence.of("K-MeansNM", "gain", [graph])[graph], papers, percent)


def _mean_gains(methods: Iterable[str], evidence: Evidence) -> pd.DataFrame:
    return pd.DataFrame({m: evidence.of(m, "gain").mean(axis=1) for m in methods}).dropna()


def _all_gain(methods: Iterable[str], evidence: Evidence) -> Finding:
    means = _mean_gains(methods, evidence)
    least = means.min(axis=1)
    below = [f"{name} {percent(mean)}" for name, mean in means.mean().items() if mean <= 0]
    return statement(least, least > 0, percent, ", ".join(below))


def _nm_leads(evidence: Evidence) -> Finding:
    means = _mean_gains(MEAN_GAINS, evidence)
    lead = means["K-MeansNM"] - means.drop(columns="K-MeansNM").max(axis=1)
    return statement(lead, lead > 0, partial(percent, decimals=3))


def _never_loses(method: str, evidence: Evidence) -> Finding:
    return _none_of(evidence.of(method, "gain") < 0)


def _loses_only_on_named(method: str, evidence: Evidence) -> Finding:
    lost = evidence.of(method, "gain") < 0
    as_named = (lost == lost.columns.isin(_NAMED_LOSSES[method])).all(axis=1)
    return statement(lost.sum(axis=1), as_named, _count, _culprits(lost))


def _det_no_better(evidence: Evidence) -> Finding:
    gains = evidence.of("K-MeansDet", "gain").drop(columns=_BIPARTITE)
    return figure((gains <= 0).sum(axis=1), 9, _count)


def _two_tori_resist(evidence: Evidence) -> Finding:
    best = evidence.stacked(["Fuzzy", "K-MedRand", "K-MeansDet"], "gain", ["G12", "G72"]).max(
        axis=1
    )
    return statement(best, best <= 0, percent)


def _bipartite_tie(evidence: Evidence) -> Finding:
    largest = evidence.stacked(MEAN_GAINS, "gain", _BIPARTITE).abs().max(axis=1)
    return statement(largest, largest == 0, percent)


def _least_alpha(level: float, evidence: Evidence) -> Finding:
    alphas = evidence.stacked(MEAN_GAINS, "alpha")
    least = alphas.min(axis=1)
    return statement(least, least > level, fixed, _culprits(alphas <= level))


def _even_sizes(evidence: Evidence) -> Finding:
    first, second = (evidence.stacked(MEAN_GAINS, size) for size in ("size_a", "size_b"))
    shares = 0.5 - (first / (first + second) - 0.5).abs()
    least = shares.min(axis=1)
    return statement(least, least >= 0.45, partial(percent, decimals=1), _culprits(shares < 0.45))


def _angles(evidence: Evidence) -> Finding:
    angles = pd.concat([evidence.of("K-MeansNM", side) for side in ("angle_a", "angle_b")], axis=1)
    return _none_of((angles < 60) | (angles > 75))


def _walk_gain(method: str, evidence: Evidence) -> Finding:
    means = evidence.of(method, "gain", polish="walk").mean(axis=1)
    return statement(means, means > 0, percent)


def _best_known_ratios(evidence: Evidence) -> pd.DataFrame:
    """The best of the three methods that the paper walks."""
    ratios = evidence.stacked(["RR", "K-MeansNM", "K-Means2N"], "best_known_ratio", (), "walk")
    return ratios.T.groupby(level=0, sort=False).max().T


def _ratio_off_tori(evidence: Evidence) -> Finding:
    ratios = _best_known_ratios(evidence).drop(columns=_TORI)
    least = ratios.min(axis=1)
    return statement(least, least > 0.96, fixed, _culprits(ratios <= 0.96))


def _tori_lower(evidence: Evidence) -> Finding:
    ratios = _best_known_ratios(evidence)
    tori, rest = ratios[_TORI].mean(axis=1), ratios.drop(columns=_TORI).mean(axis=1)
    return statement(tori, tori < rest, fixed, f"others {fixed(rest.mean())}")


def _loss_rate(method: str, most: float, evidence: Evidence) -> Finding:
    rates = (evidence.of(method, "gain") < 0).mean(axis=1)
    return statement(rates, rates < most, partial(percent, decimals=1))


def _claim(section: str, text: str, paper: str, test: Callable, *arguments: object) -> Claim:
    return Claim(section, text, paper, partial(test, *arguments))


_FIGURE_1 = ("G43", "G31")
# fmt: off
CLAIMS = (
    _claim("3.1", "Graphs of G1–G21 on which K-MeansNM does not beat RR", "none",
           _first_graphs_gain),
    _claim("3.1", "Gap in distortion between RR's cuts and K-MeansNM's ends (G43, G31)",
           "clearly apart", _distortions_apart),
    *(_claim("3.1", f"Correlation of RR's cuts with distortion on {graph}",
             "none (read as not significant)", _rr_uncorrelated, graph) for graph in _FIGURE_1),
    *(_claim("3.1", f"Correlation from step 3 of K-MeansNM on {graph}",
             "strong (read as r ≤ −0.7)", _strongly_correlated, graph) for graph in _FIGURE_1),
    _claim("3.2", "Least α of the six reported methods, against Goemans–Williamson's ratio",
           "above 0.878", _least_alpha, GW_RATIO),
    *(_claim("3.3", f"Mean gain of {method}", percent(gain, 3), _mean_gain, method)
      for method, gain in MEAN_GAINS.items()),
    *(_claim("3.3", f"Gain of K-MeansNM on {graph}", percent(gain), _gain_on, graph, gain)
      for graph, gain in (("G10", 0.0581), ("G28", 0.0512))),
    _claim("3.3", "Lead of K-MeansNM's mean gain over the next method's", "above 0", _nm_leads),
    _claim("3.3", "Least mean gain of the six reported methods", "above 0", _all_gain, MEAN_GAINS),
    _claim("3.3", "Least mean gain of all eight clustering methods", "above 0",
           _all_gain, [*MEAN_GAINS, "K-MedDet", "MST"]),
    *(_claim("3.3", f"Graphs on which {method} loses to RR", "none", _never_loses, method)
      for method in ("K-MeansNM", "K-Means2N")),
    *(_claim("3.3", f"Graphs on which {method} loses to RR", f"just {', '.join(graphs)}",
             _loses_only_on_named, method) for method, graphs in _NAMED_LOSSES.items()),
    _claim("3.3", "Graphs on which K-MeansDet does not beat RR, G48 and G49 aside", "9",
           _det_no_better),
    _claim("3.3", "Largest gain of Fuzzy, K-MedRand and K-MeansDet on G12 and G72", "none",
           _two_tori_resist),
    _claim("3.3", "Largest difference from RR on the bipartite G48 and G49", "none",
           _bipartite_tie),
    _claim("3.3", "Least α of the six reported methods", "above 0.9", _least_alpha, 0.9),
    _claim("3.3", "Least share of the smaller cluster, six reported methods",
           "nearly even (read as 45 % or more)", _even_sizes),
    _claim("3.3", "Graphs with a mean cluster angle outside 60–75° (K-MeansNM)", "none", _angles),
    *(_claim("3.4", f"Mean gain of {method} after the walk", "above 0", _walk_gain, method)
      for method in ("K-MeansNM", "K-Means2N")),
    _claim("3.4", "Least ratio to the best known cut after the walk, off the ±1 tori",
           "above 0.96", _ratio_off_tori),
    _claim("3.4", "Mean ratio to the best known cut on the ±1 tori", "below the others",
           _tori_lower),
    _claim("4", "Share of graphs on which K-MeansDet loses to RR", "under 15 %",
           _loss_rate, "K-MeansDet", 0.15),
    *(_claim("4", f"Share of graphs on which {method} loses to RR", "under 5 %",
             _loss_rate, method, 0.05) for method in _NAMED_LOSSES),
)
# fmt: on
