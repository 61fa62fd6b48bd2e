"""`maxcut solve`"""

import argparse
import json
import sys
from contextlib import redirect_stdout
from dataclasses import asdict
from pathlib import Path
from typing import Any

from maxcut_core.cli import files, options, source, terminal
from maxcut_core.errors import InputError
from maxcut_core.output.exports import FORMATS, TABLES, export, refusal_to_export
from maxcut_core.output.report import solve_report
from maxcut_core.rounding.own.failures import MethodError
from maxcut_core.rounding.registry import DEFAULT_METHOD
from maxcut_core.rounding.rounding import check_runs_and_seed
from maxcut_core.solution import POLISHES, Solution, solve
from maxcut_core.store.cache import cached_relax
from maxcut_core.text.formatting import bound, duration, number, proved_share


def register(commands: Any) -> None:
    parser = commands.add_parser("solve", help="find a large cut and prove an upper bound")
    source.add_graph(parser)
    options.add_pipeline(parser, DEFAULT_METHOD)
    parser.add_argument("--seed", type=int, default=0, help="default: %(default)s")
    parser.add_argument("--polish", choices=POLISHES, default="none", help="default: %(default)s")
    options.add_budget(parser)
    parser.add_argument("--json", action="store_true", help="print everything as JSON")
    add = parser.add_argument_group("files for the best method (.csv, .xlsx, .json)").add_argument
    for name, (content, _) in TABLES.items():
        add(f"--{name}", type=Path, metavar="FILE", help=content)
    source.add_reading(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    failures: list[str] = []
    methods = options.chosen_methods(arguments.method or [DEFAULT_METHOD], failures.append)
    check_runs_and_seed(arguments.runs, arguments.seed)
    budget = options.chosen_budget(arguments, [arguments.polish])
    outputs = {name: path for name in TABLES if (path := getattr(arguments, name))}
    files.check_outputs(outputs.values(), arguments.graph, FORMATS)
    graph = source.chosen_graph(arguments)
    for name, path in outputs.items():
        if reason := refusal_to_export(graph, name, files.extension(path)):
            raise InputError(f"Cannot write {path}. {reason}")
    settings = {"runs": arguments.runs, "seed": arguments.seed, "polish": arguments.polish}
    settings |= asdict(budget)
    troubles: list[str] = []
    solutions = []
    # What a user's method prints must not get into the JSON.
    with terminal.status_line() as progress, redirect_stdout(sys.stderr):
        relaxation = cached_relax(graph, arguments.solver, arguments.tol, troubles.append, progress)
        for method in methods:
            try:
                solutions.append(solve(relaxation, method, progress=progress, **settings))
            except MethodError as error:
                failures.append(str(error))
    if not solutions:
        raise InputError(" ".join(failures))
    failures += _save(max(solutions, key=lambda solution: solution.cut), outputs)
    terminal.warn(troubles)
    if arguments.json:
        report = solve_report(solutions)
        report["warnings"] += failures
        print(json.dumps(report, allow_nan=False))
    else:
        source.describe(graph)
        terminal.warn(relaxation.warnings)
        print(_summary(solutions))
    if failures:
        raise InputError(" ".join(failures))


def _save(best: Solution, outputs: dict[str, Path]) -> list[str]:
    """Returns what went wrong: a full disk must not cost the other files or the printed result."""
    failures = []
    for name, path in outputs.items():
        try:
            files.save(path, export(best, name, files.extension(path)))
        except InputError as error:
            failures.append(str(error))
    return failures


def _summary(solutions: list[Solution]) -> str:
    graph, relaxation = solutions[0].graph, solutions[0].relaxation
    known = "" if graph.best_known is None else f", best known cut {number(graph.best_known)}"
    rows = [("method", "cut", "alpha", "time", "")]
    for each in solutions:
        figures = number(each.cut, 7), proved_share(each.alpha, 4), duration(each.seconds)
        rows.append((each.method, *figures, "proved optimal" if each.optimal else ""))
    lines = [
        f"{graph.name}: {graph.n:,} vertices, {graph.m:,} edges{known}",
        f"Relaxation {number(relaxation.value, 7)}, "
        f"{'proved' if relaxation.certified else 'estimated'} upper bound "
        f"{bound(relaxation.upper_bound, 7)} "
        f"(rank {relaxation.rank}, {duration(relaxation.seconds)})",
        "",
        terminal.table(rows, "<>>><"),
    ]
    return "\n".join(lines).replace("−", "-")  # not every console has a minus sign
