"""Graphs × methods × polishes × seeds, resumable from the file that it writes."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from maxcut_core.errors import InputError
from maxcut_core.experiments.journal import Journal
from maxcut_core.experiments.trial import (
    Cell,
    Conditions,
    Row,
    method_version,
    short_fingerprint,
    trial,
)
from maxcut_core.graphs import Graph, catalog
from maxcut_core.messages import Given, Message
from maxcut_core.rounding.method import Method
from maxcut_core.rounding.registry import MethodLike, find_method
from maxcut_core.rounding.rounding import check_runs_and_seed
from maxcut_core.sdp.solvers import check_tolerance
from maxcut_core.solution import check_polish

_MOST_SEEDS, _MOST_SEEDS_PER_TASK = 100_000, 10
_ADVICE = "Use the same settings to resume, or another output file."


@dataclass(frozen=True)
class Plan:
    """What to do on a graph. It holds the methods themselves, so that workers need no registry."""

    methods: dict[str, Method]
    cells: tuple[Cell, ...]
    conditions: Conditions


@dataclass(frozen=True)
class Task:
    graph: Graph
    plan: Plan


class Outcome(NamedTuple):
    cells: int
    rows: list[Row]
    warnings: list[str]
    failures: list[str]


def make_plan(
    methods: Iterable[MethodLike], polishes: Sequence[str], seeds: int, conditions: Conditions
) -> Plan:
    check_runs_and_seed(conditions.runs, 0)
    check_tolerance(conditions.tol)
    for polish in polishes:
        check_polish(polish)
    if not 1 <= seeds <= _MOST_SEEDS:
        raise InputError(f"The number of seeds must be from 1 to {_MOST_SEEDS:,}, not {seeds}.")
    chosen: dict[str, Method] = {}
    for method in (find_method(each).pinned() for each in methods):
        if chosen.setdefault(method.name, method).version != method.version:
            raise InputError(
                f"Two methods are called {method.name}. Name them with register_method."
            )
    cells = itertools.product(range(seeds), dict.fromkeys(polishes), chosen)
    return Plan(chosen, tuple(Cell(name, polish, seed) for seed, polish, name in cells), conditions)


def expand(sources: Iterable[str]) -> list[str]:
    """With `paper` and `gset` spelled out."""
    groups = {"paper": catalog.paper_names(), "gset": list(catalog.gset())}
    listed = (name for source in sources for name in groups.get(source.casefold(), [source]))
    return list(dict.fromkeys(listed))


def check_resumable(journal: Journal, plan: Plan) -> None:
    """Rows made under other settings, or by other code, must not pass for finished work."""
    conditions = plan.conditions
    versions = {name.casefold(): method.version for name, method in plan.methods.items()}
    for row in journal.earlier:
        version = method_version(row["version"])
        if versions.get(row["method"].casefold(), version) != version:
            raise InputError(
                f"{journal.path} holds rows from another version of {row['method']}. Give the new "
                "version another name, or choose another output file."
            )
        timed = bool(row["equal_time_rr_runs"])
        if timed != conditions.equal_time and row["polish"] != "anneal":
            made = f"{journal.path} was made {'with' if timed else 'without'} "
            raise InputError(Message(made, Given({"equal_time": True}), f". {_ADVICE}"))
        for column, wanted in conditions.columns(row["polish"]).items():
            if row[column] != ("" if wanted is None else str(wanted)):
                raise InputError(
                    f"{journal.path} was made with {column} = {row[column] or 'none'}, not "
                    f"{wanted or 'none'}. {_ADVICE}"
                )


def named_apart(
    graphs: Iterable[Graph], journal: Journal, warn: Callable[[str], None]
) -> Iterator[Graph]:
    """Each graph once, under a name that no other graph in the file has."""
    owners = {row["graph"]: row["fingerprint"] for row in journal.earlier}
    given = set()
    for graph in graphs:
        mark = short_fingerprint(graph)
        name = "".join(letter if letter.isprintable() else " " for letter in graph.name)
        if owners.setdefault(name, mark) != mark:
            warn(f"Another graph is called {name}, so this one is listed as {name} ({mark}).")
            name = f"{name} ({mark})"
        if name not in given:
            given.add(name)
            yield replace(graph, name=name)


def missing_tasks(
    graphs: Sequence[Graph], plan: Plan, journal: Journal, workers: int
) -> list[Task]:
    """Seeds share a relaxation within a task, and are split when there are too few graphs."""
    done = {
        (row["graph"], row["method"], row["polish"], int(row["seed"])) for row in journal.earlier
    }
    cells = plan.cells
    seeds = len({cell.seed for cell in cells})
    per_task = min(math.ceil(seeds * len(graphs) / workers), _MOST_SEEDS_PER_TASK)
    tasks = []
    for graph in graphs:
        wanted = sorted((c for c in cells if (graph.name, *c) not in done), key=lambda c: c.seed)
        for _, group in itertools.groupby(wanted, lambda cell: cell.seed // per_task):
            tasks.append(Task(graph, replace(plan, cells=tuple(group))))
    return tasks


def attempt(task: Task) -> Outcome:
    """Never raises: one bad graph or method must not stop the rest."""
    graph, plan = task.graph, task.plan
    outcome = Outcome(len(plan.cells), [], [], [])

    def warn(message: str) -> None:
        outcome.warnings.append(f"{graph.name}: {message}")

    def fail(message: str) -> None:
        outcome.failures.append(f"{graph.name}: {message}")

    try:
        rows = trial(graph, plan.cells, plan.conditions, methods=plan.methods, warn=warn, fail=fail)
    except Exception as error:
        fail(str(error) if isinstance(error, InputError) else repr(error))
        return outcome
    return outcome._replace(rows=rows)
