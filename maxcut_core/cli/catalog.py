"""`maxcut catalog`"""

import argparse
from typing import Any

from maxcut_core.cli import terminal
from maxcut_core.graphs import catalog, generators


def register(commands: Any) -> None:
    parser = commands.add_parser("catalog", help="list the named graphs and the generators")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    rows = [("name", "family", "vertices", "edges", "weights", "best known")]
    for entry in catalog.entries().values():
        weights, best = "signs" if entry.signed else "unit", f"{entry.best_known:.0f}"
        rows.append((entry.name, entry.family, str(entry.n), str(entry.m), weights, best))
    print(terminal.table(rows, "<<>>>>"))
    print(f"\nGenerators, with their defaults (weights: {', '.join(generators.WEIGHTS)}):")
    for family in generators.FAMILIES:
        print(f"  {generators.parse(f'{family}:')}")
    print(f'  "{generators.RECIPE}:{catalog.gset()["G1"].recipe}"')
