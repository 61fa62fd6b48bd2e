"""Squeeze at its default settings, against K-MeansNM and against three rivals at equal time.

All work is on one thread, and nobody is charged for the relaxation. Given Squeeze's time, RR draws
more hyperplanes, K-MeansNM with the walk makes more runs, and annealing starts from one walked
hyperplane. A generated graph has no record, so a long anneal's cut stands in for it.
"""

import argparse
from collections.abc import Iterator

import pandas as pd
from threadpoolctl import threadpool_limits

from benchmarks.timing import header, row
from maxcut_core import Relaxation, relax, solve
from maxcut_core.analysis.comparison import load_kernels
from maxcut_core.analysis.equal_time import race_hyperplanes
from maxcut_core.graphs import catalog
from maxcut_core.rounding.rounding import DEFAULT_RUNS, MOST_RUNS

GENERATED = [
    f"{shape},weights={weights},seed=1"
    for shape in (
        "random:n=300,degree=100",
        "random:n=2000,degree=8",
        "regular:n=2000,degree=3",
        "planar:n=2000",
        "torus:rows=45,columns=45",
        "scalefree:n=2000,links=3",
    )
    for weights in ("unit", "signs", "gaussian")
]
REFERENCE_SWEEPS = 5_000
RIVALS = {"RR": "RR", "walk": "K-MeansNM with the walk", "anneal": "annealing"}
CONTENDERS = ("K-MeansNM", "Squeeze", *RIVALS)


def contest(relaxation: Relaxation, seed: int) -> dict[str, float]:
    squeezed, kmeans = (solve(relaxation, name, seed=seed) for name in ("Squeeze", "K-MeansNM"))
    seconds = squeezed.seconds
    race = race_hyperplanes(solve(relaxation, "RR", seed=seed), seconds)
    usual = solve(relaxation, polish="walk", seed=seed)
    runs = min(max(round(DEFAULT_RUNS * seconds / usual.seconds), 1), MOST_RUNS)
    walked = solve(relaxation, polish="walk", runs=runs, seed=seed)
    annealed = solve(
        relaxation, "RR", runs=1, seed=seed, polish="anneal", time_limit=seconds, threads=1
    )
    return {
        "Squeeze": squeezed.cut,
        "K-MeansNM": kmeans.cut,
        "RR": race.after(seconds)[0],
        "walk": walked.cut,
        "anneal": annealed.cut,
        "seconds": seconds,
        "K-MeansNM seconds": kmeans.seconds,
        "walk seconds": walked.seconds,
        "anneal seconds": annealed.seconds,
    }


def contests(names: list[str], seeds: int) -> Iterator[dict[str, object]]:
    for name in names:
        relaxation = relax(name)
        graph = relaxation.graph
        best = graph.best_known or (
            solve(relaxation, "Squeeze", polish="anneal", sweeps=REFERENCE_SWEEPS).cut
        )
        family = graph.family if graph.best_known else name.partition(":")[0]
        for seed in range(seeds):
            yield {"graph": name, "family": family, "best": best} | contest(relaxation, seed)


def report(title: str, found: pd.DataFrame) -> None:
    print(f"\n{title}: mean gap to the best cut (%), and Squeeze's wins-ties-losses\n")
    rivals = (f"{name}, equal time" for name in RIVALS.values())
    header("graphs", "K-MeansNM", "Squeeze", "its time, K-MeansNM = 1", *rivals)
    for family, part in [*found.groupby("family"), ("all", found)]:
        gaps = {name: 100 * (1 - part[name] / part["best"]).mean() for name in CONTENDERS}
        records = (
            f"{gaps[name]:.2f} ({(lead > 0).sum()}-{(lead == 0).sum()}-{(lead < 0).sum()})"
            for name in RIVALS
            for lead in [(part["Squeeze"] - part[name]).round(6)]
        )
        ratio = part["seconds"].sum() / part["K-MeansNM seconds"].sum()
        label = f"{family} ({part['graph'].nunique()})"
        row([label, f"{gaps['K-MeansNM']:.2f}", f"{gaps['Squeeze']:.2f}", f"{ratio:.1f}", *records])
    ratios = (found["seconds"] / found["K-MeansNM seconds"]).groupby(found["graph"]).median()
    print(
        f"\nTime ratio by graph: mean {ratios.mean():.1f}, median {ratios.median():.1f}, "
        f"largest {ratios.max():.1f} ({ratios.idxmax()})."
    )
    print(f"Gain over RR at equal time: {100 * (found['Squeeze'] / found['RR'] - 1).mean():.2f} %.")
    for name in ("walk", "anneal"):
        used = (found[f"{name} seconds"] / found["seconds"]).median()
        leads = (found["Squeeze"] - found[name]).round(6).groupby(found["graph"]).mean()
        ahead, behind = list(leads.index[leads > 0]), list(leads.index[leads < 0])
        fewer = ("ahead on", ahead) if len(ahead) < len(behind) else ("behind on", behind)
        print(
            f"{RIVALS[name]} took {used:.2f} of Squeeze's time. Squeeze is {fewer[0]} {fewer[1]}."
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=2)
    seeds = parser.parse_args().seeds
    threadpool_limits(1)
    load_kernels()
    for title, names in (("G-set", list(catalog.gset())), ("Generated", GENERATED)):
        report(title, pd.DataFrame(contests(names, seeds)))


if __name__ == "__main__":
    main()
