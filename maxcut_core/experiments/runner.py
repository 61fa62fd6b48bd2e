"""Carry a sweep out, for the command or from Python."""

import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path

from joblib import cpu_count
from tqdm import tqdm

from maxcut_core.errors import InputError
from maxcut_core.experiments import sweep, workers
from maxcut_core.experiments.journal import open_journal
from maxcut_core.experiments.trial import Conditions
from maxcut_core.graphs import Graph, load_graph
from maxcut_core.graphs.loading import GraphSource
from maxcut_core.rounding.registry import MethodLike
from maxcut_core.rounding.rounding import DEFAULT_RUNS


@dataclass
class Messages:
    """Prints each message once, above the progress bar."""

    failures: list[str] = field(default_factory=list)
    _warnings: set[str] = field(default_factory=set)

    def warn(self, message: str) -> None:
        if message not in self._warnings:
            self._warnings.add(message)
            tqdm.write(f"warning: {message}", file=sys.stderr)

    def fail(self, message: str) -> None:
        if message not in self.failures:
            self.failures.append(message)
            tqdm.write(f"maxcut: {message}", file=sys.stderr)


def run_sweep(
    graphs: Iterable[GraphSource],
    methods: Iterable[MethodLike],
    out: str | PathLike,
    *,
    seeds: int = 1,
    polishes: Sequence[str] = ("none",),
    runs: int = DEFAULT_RUNS,
    equal_time: bool = False,
    jobs: int | None = None,
    scheduler: str | None = None,
) -> list[str]:
    """`maxcut sweep` from Python, for methods that exist only in a script or a notebook.

    Args:
        graphs: Each is what `load_graph` takes, or "paper" or "gset".
        methods: Each is what `solve` takes. Workers receive the code itself.
        out: The CSV file, which is resumed if it exists. `table.read_sweep` reads it.
        seeds: Seeds 0 to `seeds` − 1 are run.
        polishes: Of "none", "walk" and "anneal".
        runs: For each randomised method.
        equal_time: Whether RR is also given as long as each method takes.
        jobs: How many processes work (default: one for each core).
        scheduler: The address of a Dask cluster, to use in their place.

    Returns:
        A sentence for each failure, which is also printed. The other rows are written.

    >>> out = getfixture("tmp_path") / "sweep.csv"
    >>> run_sweep(["K5"], [lambda vectors, rng: vectors[:, 0] < 0], out, seeds=2, jobs=1)
    []
    """
    plan = sweep.make_plan(
        _listed(methods), polishes, seeds, Conditions(runs, equal_time=equal_time)
    )
    sources = (sweep.expand([s]) if isinstance(s, str) else [s] for s in _listed(graphs))
    loaded, messages = [load_graph(source) for group in sources for source in group], Messages()
    for graph in loaded:
        for warning in graph.warnings:
            messages.warn(f"{graph.name}: {warning}")
    extend(Path(out), loaded, plan, process_count(jobs), scheduler, messages)
    return messages.failures


def _listed(items: Iterable) -> list:
    listed = [items] if isinstance(items, str) else list(items)
    if not listed:
        raise InputError("A sweep needs at least one graph and one method.")
    return listed


def process_count(jobs: int | None) -> int:
    if jobs is None or jobs == -1:
        return cpu_count()
    if jobs < 1:
        raise InputError(f"The number of jobs must be at least 1, not {jobs}.")
    return jobs


def extend(
    out: Path,
    graphs: Sequence[Graph],
    plan: sweep.Plan,
    jobs: int,
    scheduler: str | None,
    messages: Messages,
) -> int:
    """Add the rows that the file lacks. Returns how many it then holds."""
    with open_journal(out) as journal:
        sweep.check_resumable(journal, plan)
        graphs = list(sweep.named_apart(graphs, journal, messages.warn))
        tasks = sweep.missing_tasks(graphs, plan, journal, jobs)
        if scheduler:
            outcomes = workers.on_cluster(sweep.attempt, tasks, scheduler, messages.warn)
        else:
            outcomes = workers.on_this_machine(sweep.attempt, tasks, jobs)
        total, written = len(graphs) * len(plan.cells), len(journal.earlier)
        done = total - sum(len(task.plan.cells) for task in tasks)
        with tqdm(total=total, initial=done, unit="row", smoothing=0, delay=0.2) as bar:
            for outcome in outcomes:
                journal.append(outcome.rows)
                written += len(outcome.rows)
                bar.update(outcome.cells)
                for warning in outcome.warnings:
                    messages.warn(warning)
                for failure in outcome.failures:
                    messages.fail(failure)
    return written
