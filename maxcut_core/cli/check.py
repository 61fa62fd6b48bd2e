"""`maxcut check`"""

import argparse
import json
import sys
from pathlib import Path
from typing import Any

from maxcut_core.best import CheckedCut, check_cut
from maxcut_core.best.answer import Answer, answer_of, improving_changes
from maxcut_core.best.check import DEFAULT_SECONDS
from maxcut_core.cli import best, source, terminal
from maxcut_core.cuts import FORMS, file_bytes
from maxcut_core.errors import InputError
from maxcut_core.graphs.loading import read_stream
from maxcut_core.output.report import check_report
from maxcut_core.text.formatting import counted, fixed, number

_MOST_FLIPS_SHOWN = 10
_FORMS = [form for form in FORMS if form != "nodes"]  # only Python objects have nodes


def register(commands: Any) -> None:
    parser = commands.add_parser("check", help="score a cut, or a model's assignment, of your own")
    source.add_graph(parser)
    kinds = "a file, or - for standard input: vertices and sides, one side's labels, or 0/1 or ±1"
    parser.add_argument("partition", metavar="PARTITION", help=kinds)
    meanings = "; ".join(f"{form}: {FORMS[form]}" for form in _FORMS)
    parser.add_argument(
        "--form", choices=_FORMS, help=f"how to read a list (default: work it out). {meanings}"
    )
    best.add_time_limit(parser, DEFAULT_SECONDS)
    parser.add_argument("--json", action="store_true", help="print everything as JSON")
    source.add_reading(parser)
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    if arguments.graph == arguments.partition == "-":
        raise InputError("Standard input can hold the graph or the partition, not both.")
    graph = source.chosen_graph(arguments)
    name, form, seconds = arguments.partition, arguments.form, arguments.time_limit
    data = read_stream(sys.stdin.buffer) if name == "-" else file_bytes(Path(name))
    with terminal.status_line() as progress:
        checked = check_cut(graph, data, form=form, time_limit=seconds, progress=progress)
    if arguments.json:
        print(json.dumps(check_report(checked), allow_nan=False))
    else:
        best.describe(checked.best)
        if checked.reading:
            print(checked.reading)
        print(_summary(checked))


def _model_summary(checked: CheckedCut, yours: Answer, found: Answer) -> str:
    if yours.optimal:
        return f"Your objective is {best.model_verdict(yours)}.\n{yours.explanation}"
    lines = [
        f"Your objective is {number(yours.objective, best.DIGITS)}.".replace("−", "-"),
        f"The best objective found is {best.model_verdict(found)}.",
    ]
    if not (changes := improving_changes(checked)):
        return "\n".join([*lines, "Flipping one variable cannot improve your assignment."])
    lines.append(f"{counted(len(changes), 'flip')} of one variable would improve your assignment:")
    rows = [(name, f"{change:+.6g}") for name, change in changes.items()]
    return "\n".join(lines + _flip_table(("variable", "change"), rows))


def _flip_table(header: tuple[str, str], rows: list[tuple[str, str]]) -> list[str]:
    lines = [terminal.table([header, *rows[:_MOST_FLIPS_SHOWN]], "<>")]
    if len(rows) > _MOST_FLIPS_SHOWN:
        lines.append(f"and {len(rows) - _MOST_FLIPS_SHOWN:,} more, which --json lists.")
    return lines


def _summary(checked: CheckedCut) -> str:
    if (yours := answer_of(checked)) and (found := answer_of(checked.best)):
        return _model_summary(checked, yours, found)
    cut, flips = number(checked.cut, best.DIGITS), checked.improving_flips
    if checked.optimal:
        return f"Your cut is {cut}, proved optimal.\n{checked.best.explanation}"
    lines = [
        f"Your cut is {cut} (alpha {fixed(checked.alpha, 4)}).",
        f"The best cut found is {best.verdict(checked.best)}.",
    ]
    if not flips:
        return "\n".join([*lines, "Moving one vertex cannot improve your cut."])
    lines.append(f"{counted(len(flips), 'move')} of one vertex would improve your cut:")
    rows = [(label, f"+{number(gain)}") for label, gain in zip(flips, checked.gains, strict=True)]
    return "\n".join(lines + _flip_table(("vertex", "gain"), rows))
