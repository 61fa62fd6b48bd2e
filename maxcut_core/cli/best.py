"""`maxcut best`"""

import argparse
import json
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from maxcut_core.best import BestCut, best_cut
from maxcut_core.best.answer import Answer, answer_of
from maxcut_core.best.solver import DEFAULT_SECONDS, check_settings
from maxcut_core.cli import files, source, terminal
from maxcut_core.errors import InputError
from maxcut_core.output.exports import FORMATS, export, refusal_to_export
from maxcut_core.output.report import best_report
from maxcut_core.text.formatting import bound, counted, duration, number, percent

INTERRUPTED = 130  # the shell's status for Ctrl-C
DIGITS = 10
_MOST_SHOWN = 30  # variables


def register(commands: Any) -> None:
    parser = commands.add_parser("best", help="find the best cut, and prove it optimal if possible")
    source.add_graph(parser)
    add_time_limit(parser, DEFAULT_SECONDS)
    add = parser.add_argument
    add("--seed", type=int, default=0, help="default: %(default)s")
    add("--threads", type=int, metavar="N", help="default: one for each core")
    add("--partition", type=Path, metavar="FILE", help="sides, or values (.csv, .xlsx, .json)")
    add("--json", action="store_true", help="print everything as JSON")
    source.add_reading(parser)
    parser.set_defaults(run=run)


def add_time_limit(parser: argparse.ArgumentParser, default: float) -> None:
    explanation = "a proof ends the search sooner (default: %(default)s)"
    parser.add_argument(
        "--time-limit", type=float, default=default, metavar="SECONDS", help=explanation
    )


def run(arguments: argparse.Namespace) -> int:
    check_settings(arguments.time_limit, arguments.seed, arguments.threads)
    path = arguments.partition
    files.check_outputs([path] if path else [], arguments.graph, FORMATS)
    graph = source.chosen_graph(arguments)
    if path and (reason := refusal_to_export(graph, "partition", files.extension(path))):
        raise InputError(reason)
    with _stop_on_interrupt() as stop:
        with terminal.status_line() as progress:
            settings = {"seed": arguments.seed, "threads": arguments.threads, "stop": stop}
            best = best_cut(graph, arguments.time_limit, progress=progress, **settings)
        try:
            if path:
                files.save(path, export(best, "partition", files.extension(path)))
        finally:  # a full disk must not lose the answer too
            if arguments.json:
                print(json.dumps(best_report(best), allow_nan=False), flush=True)
            else:
                describe(best)
                print(_summary(best), flush=True)
    return INTERRUPTED if stop.is_set() else 0


@contextmanager
def _stop_on_interrupt() -> Iterator[threading.Event]:
    """The first Ctrl-C sets the event. A second one interrupts as usual."""
    stop = threading.Event()
    if threading.current_thread() is not threading.main_thread():  # which alone gets signals
        yield stop
        return

    def on_interrupt(*_: object) -> None:
        stop.set()
        signal.signal(signal.SIGINT, usual)

    usual = signal.signal(signal.SIGINT, on_interrupt)
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, usual)


def describe(best: BestCut) -> None:
    """Warnings on standard error, and a line on the graph on standard output."""
    graph = best.graph
    if problem := graph.problem:
        print(graph.origin, file=sys.stderr)
        terminal.warn(best.warnings)
        print(f"{graph.name}: {problem.model.size}\n{problem.model.statement}")
        return
    source.describe(graph)
    terminal.warn([warning for warning in best.warnings if warning not in graph.warnings])
    known = "" if graph.best_known is None else f", best known cut {number(graph.best_known)}"
    size = f"{counted(graph.n, 'vertex', 'vertices')}, {counted(graph.m, 'edge')}"
    print(f"{graph.name}: {size}{known}")


def verdict(best: BestCut) -> str:
    if best.optimal:
        return f"{number(best.cut, DIGITS)}, proved optimal"
    share = f" ({percent(best.gap / best.cut)})" if best.cut else ""
    return (
        f"{number(best.cut, DIGITS)}, not proved optimal: no cut exceeds "
        f"{bound(best.upper_bound, DIGITS)}, a gap of {bound(best.gap)}{share}"
    )


def model_verdict(answer: Answer) -> str:
    text = f"{number(answer.objective, DIGITS)}, proved optimal"
    if not answer.optimal:
        text = (
            f"{number(answer.objective, DIGITS)}, not proved optimal: no assignment is "
            f"{'above' if answer.model.maximize else 'below'} {answer.bound_text(DIGITS)}, "
            f"a gap of {bound(answer.gap)}"
        )
    return text.replace("−", "-")  # not every console has a minus sign


def _assignment(answer: Answer) -> str:
    shown = [f"{name}={value}" for name, value in islice(answer.assignment.items(), _MOST_SHOWN)]
    more = answer.model.n - len(shown)
    rest = f" and {more:,} more, which --partition and --json give" if more else ""
    return f"Assignment: {', '.join(shown)}{rest}."


def _summary(best: BestCut) -> str:
    if answer := answer_of(best):
        took = f"{answer.explanation} It took {duration(best.seconds)}."
        return f"Best objective {model_verdict(answer)}.\n{_assignment(answer)}\n{took}"
    return f"Best cut {verdict(best)}.\n{best.explanation} It took {duration(best.seconds)}."
