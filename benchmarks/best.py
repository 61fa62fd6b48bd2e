"""`best_cut` on the G-set, against the best known cuts.

Each graph's cut, bound and proof replace its row in data/gset-best.csv, which the Benchmark page
shows. The summary is of the whole file, so the graphs may be run a few at a time.
"""

import argparse
import csv
import statistics
from pathlib import Path

from benchmarks.timing import header, row
from maxcut_core import __version__, best_cut, load_graph
from maxcut_core.best import load_kernels
from maxcut_core.graphs.catalog import gset
from maxcut_core.text.spreadsheets import table_csv, without_point

STORED = Path(__file__).parents[1] / "data" / "gset-best.csv"


def measure(name: str, time_limit: float, seed: int) -> dict[str, object]:
    best = best_cut(load_graph(name), time_limit, seed=seed)
    return {
        "graph": best.graph.name,
        "cut": without_point(best.cut),
        "upper_bound": without_point(best.upper_bound),
        "optimal": int(best.optimal),
        "proof": best.proof,
        "seconds": round(best.seconds, 2),
        "time_limit": without_point(time_limit),
        "version": __version__,
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", nargs="*", default=list(gset()), help="default: all 71")
    parser.add_argument("--time-limit", type=float, default=10)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--out", type=Path, default=STORED)
    arguments = parser.parse_args()
    lines = arguments.out.read_text().splitlines() if arguments.out.exists() else []
    results: dict[str, dict] = {each["graph"]: each for each in csv.DictReader(lines)}
    load_kernels()
    header("graph", "best known", "cut", "upper bound", "proof", "s")
    for name in arguments.graphs:
        found = measure(name, arguments.time_limit, arguments.seed)
        results[name := str(found["graph"])] = found
        arguments.out.write_text(table_csv(results[each] for each in gset() if each in results))
        shown = (found[column] for column in ("cut", "upper_bound", "proof", "seconds"))
        row([name, without_point(gset()[name].best_known), *shown])
    gaps = [1 - float(each["cut"]) / gset()[name].best_known for name, each in results.items()]
    print(
        f"\n{len(gaps)} graphs: best known cut on {sum(gap <= 0 for gap in gaps)}, "
        f"{sum(int(each['optimal']) for each in results.values())} proved, "
        f"mean gap {100 * statistics.mean(gaps):.4f} %"
    )


if __name__ == "__main__":
    main()
