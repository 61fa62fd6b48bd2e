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
from maxcut_core.experiments.trial import Conditions
from maxcut_core.graphs import Graph
from maxcut_core.messages import Message, flags
from maxcut_core.rounding.built_in import BUILT_IN
from maxcut_core.solution import POLISHES
from maxcut_core.text.formatting import counted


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
    from maxcut_core.experiments import runner  # its imports would slow every other command

    messages, nine = runner.Messages(), [name for name in BUILT_IN if BUILT_IN[name].in_paper]
    plan = _plan(arguments, options.chosen_methods(arguments.method or nine, messages.fail))
    jobs = runner.process_count(arguments.jobs)
    graphs = _load(arguments, messages.fail, messages.warn)
    if not graphs:
        return 2
    rows = runner.extend(arguments.out, graphs, plan, jobs, arguments.scheduler, messages)
    left_out = f", after {counted(len(messages.failures), 'failure')}" if messages.failures else ""
    print(f"{arguments.out} holds {counted(rows, 'row')}{left_out}.", file=sys.stderr)
    return 2 if messages.failures else 0


def _plan(arguments: argparse.Namespace, methods: list[str]) -> sweep.Plan:
    polishes = arguments.polish or ["none"]
    budget = options.chosen_budget(arguments, polishes)
    if arguments.jobs != 1:  # the cores are then busy with other graphs
        budget = replace(budget, threads=1)
    conditions = Conditions(
        arguments.runs, arguments.solver, arguments.tol, arguments.equal_time, budget
    )
    return sweep.make_plan(methods, polishes, arguments.seeds, conditions)


def _load(
    arguments: argparse.Namespace, fail: Callable[[str], None], warn: Callable[[str], None]
) -> list[Graph]:
    graphs, names = [], sweep.expand(arguments.graphs or ["paper"])
    with terminal.status_line() as progress:
        for name in names:
            progress(f"Loading {name}")
            try:
                graphs.append(source.one_of_several(name, names, arguments, progress))
            except InputError as error:
                fail(error.message.spelled(flags))
                continue
            if graphs[-1].origin:
                print(f"{name}: {source.reading_of(graphs[-1])}", file=sys.stderr)
            for warning in graphs[-1].warnings:
                warn(Message(f"{name}: ", warning).spelled(flags))
    return graphs
