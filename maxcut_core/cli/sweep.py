"""`maxcut sweep`"""

import argparse
import sys
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from maxcut_core.cli import options, source, terminal
from maxcut_core.errors import InputError
from maxcut_core.experiments import sweep
from maxcut_core.experiments.journal import open_journal
from maxcut_core.experiments.trial import Cell, Conditions
from maxcut_core.graphs import Graph, load_graph
from maxcut_core.rounding import METHODS
from maxcut_core.rounding.rounding import check_runs_and_seed
from maxcut_core.sdp.solvers import check_tolerance
from maxcut_core.solution import POLISHES
from maxcut_core.text.formatting import counted

_MOST_SEEDS = 100_000


def register(commands: Any) -> None:
    summary = "run graphs × methods × polishes × seeds into a CSV file; run it again to resume"
    parser = commands.add_parser("sweep", help=summary, description=summary)
    add = parser.add_argument
    add(
        "graphs",
        nargs="*",
        metavar="GRAPH",
        help="catalog names, files, paper (its 64 graphs; the default) or gset (all 71)",
    )
    options.add_pipeline(parser, "the paper's nine")
    add("--seeds", type=int, default=1, metavar="N", help="seeds 0 to N - 1 (default: 1)")
    add("--polish", action="append", choices=POLISHES, help="may be repeated (default: none)")
    options.add_budget(parser)
    add("--equal-time", action="store_true", help="also give RR as long as each method takes")
    add("--jobs", type=int, metavar="N", help="processes (default: one per core)")
    add("--scheduler", metavar="ADDRESS", help="use this Dask cluster instead")
    add("--out", type=Path, required=True, metavar="FILE.csv")
    source.add_reading(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from joblib import cpu_count  # these imports would slow every other command
    from tqdm import tqdm

    from maxcut_core.experiments import workers

    cells, conditions = _plan(arguments)
    jobs = cpu_count() if arguments.jobs in (None, -1) else arguments.jobs
    if jobs < 1:
        raise InputError(f"--jobs must be at least 1, not {jobs}.")
    failures: set[str] = set()

    def warn(message: str) -> None:
        tqdm.write(f"warning: {message}", file=sys.stderr)

    def fail(message: str) -> None:
        if message not in failures:
            failures.add(message)
            tqdm.write(f"maxcut: {message}", file=sys.stderr)

    loaded = _load(arguments, fail, warn)
    if not loaded:
        return 2
    with open_journal(arguments.out) as journal:
        sweep.check_resumable(journal, conditions)
        graphs = list(sweep.named_apart(loaded, journal, warn))
        tasks = sweep.missing_tasks(graphs, cells, conditions, journal, jobs)
        if arguments.scheduler:
            outcomes = workers.on_cluster(sweep.attempt, tasks, arguments.scheduler, warn)
        else:
            outcomes = workers.on_this_machine(sweep.attempt, tasks, jobs)
        total, written = len(graphs) * len(cells), len(journal.earlier)
        done = total - sum(len(task.cells) for task in tasks)
        with tqdm(total=total, initial=done, unit="row", smoothing=0, delay=0.2) as bar:
            for outcome in outcomes:
                journal.append(outcome.rows)
                written += len(outcome.rows)
                bar.update(outcome.cells)
                if outcome.failure:
                    fail(outcome.failure)
    left_out = f"; {counted(len(failures), 'graph')} failed" if failures else ""
    print(f"{arguments.out} holds {counted(written, 'row')}{left_out}.", file=sys.stderr)
    return 2 if failures else 0


def _plan(arguments: argparse.Namespace) -> tuple[list[Cell], Conditions]:
    nine = [name for name, method in METHODS.items() if method.in_paper]
    methods = options.chosen_methods(arguments.method or nine)
    check_runs_and_seed(arguments.runs, 0)
    check_tolerance(arguments.tol)
    if not 1 <= arguments.seeds <= _MOST_SEEDS:
        raise InputError(f"--seeds must be from 1 to {_MOST_SEEDS:,}, not {arguments.seeds}.")
    polishes = list(dict.fromkeys(arguments.polish or ["none"]))
    cells = [
        Cell(method, polish, seed)
        for seed in range(arguments.seeds)
        for polish in polishes
        for method in methods
    ]
    budget = options.chosen_budget(arguments, polishes)
    if arguments.jobs != 1:  # the cores are then busy with other graphs
        budget = replace(budget, threads=1)
    return cells, Conditions(
        arguments.runs, arguments.solver, arguments.tol, arguments.equal_time, budget
    )


def _load(
    arguments: argparse.Namespace, fail: Callable[[str], None], warn: Callable[[str], None]
) -> list[Graph]:
    graphs = []
    with terminal.status_line() as progress:
        for name in sweep.expand(arguments.graphs or ["paper"]):
            progress(f"Loading {name}")
            try:
                graphs.append(load_graph(name, **source.reading(arguments)))
            except InputError as error:
                fail(str(error))
                continue
            if graphs[-1].origin:
                print(f"{name}: {graphs[-1].origin}", file=sys.stderr)
            for warning in graphs[-1].warnings:
                warn(f"{name}: {warning}")
    return graphs
