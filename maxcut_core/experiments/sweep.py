"""Graphs × methods × polishes × seeds, resumable from the file that it writes."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from maxcut_core.errors import InputError
from maxcut_core.experiments.journal import Journal
from maxcut_core.experiments.trial import Cell, Conditions, Row, short_fingerprint, trial
from maxcut_core.graphs import Graph, catalog

_MOST_SEEDS_PER_TASK = 10
_ADVICE = "Use the same settings to resume, or another --out."


@dataclass(frozen=True)
class Task:
    graph: Graph
    cells: tuple[Cell, ...]
    conditions: Conditions


class Outcome(NamedTuple):
    cells: int
    rows: list[Row]
    failure: str | None = None


def expand(sources: Iterable[str]) -> list[str]:
    """With `paper` and `gset` spelled out."""
    groups = {"paper": catalog.paper_names(), "gset": list(catalog.gset())}
    listed = (name for source in sources for name in groups.get(source.casefold(), [source]))
    return list(dict.fromkeys(listed))


def check_resumable(journal: Journal, conditions: Conditions) -> None:
    """Rows made under other settings must not pass for finished work."""
    for row in journal.earlier:
        timed = bool(row["equal_time_rr_runs"])
        if timed != conditions.equal_time and row["polish"] != "anneal":
            raise InputError(
                f"{journal.path} was made {'with' if timed else 'without'} --equal-time. {_ADVICE}"
            )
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
    graphs: Sequence[Graph],
    cells: Sequence[Cell],
    conditions: Conditions,
    journal: Journal,
    workers: int,
) -> list[Task]:
    """Seeds share a relaxation within a task, and are split when there are too few graphs."""
    done = {
        (row["graph"], row["method"], row["polish"], int(row["seed"])) for row in journal.earlier
    }
    seeds = len({cell.seed for cell in cells})
    per_task = min(math.ceil(seeds * len(graphs) / workers), _MOST_SEEDS_PER_TASK)
    tasks = []
    for graph in graphs:
        wanted = sorted((c for c in cells if (graph.name, *c) not in done), key=lambda c: c.seed)
        for _, group in itertools.groupby(wanted, lambda cell: cell.seed // per_task):
            tasks.append(Task(graph, tuple(group), conditions))
    return tasks


def attempt(task: Task) -> Outcome:
    """Never raises: one bad graph must not stop the rest."""
    try:
        return Outcome(len(task.cells), trial(task.graph, task.cells, task.conditions))
    except Exception as error:
        cause = error if isinstance(error, InputError) else repr(error)
        return Outcome(len(task.cells), [], f"{task.graph.name}: {cause}")
