"""Run a function on many tasks, here or on a cluster, giving results as they finish."""

import logging
import os
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, CancelledError
from typing import Any

import joblib
from threadpoolctl import threadpool_limits

from maxcut_core.errors import InputError
from maxcut_core.runtime import interrupts
from maxcut_core.runtime.processes import exit_with_parent

# A sweep that ends early says why itself, and joblib would add a warning about the tasks left.
warnings.filterwarnings("ignore", r"\d+ tasks .* the input task iterator", module="joblib")

_RESUME = "The finished rows are kept: run the same command again to go on."


def on_this_machine(function: Callable[[Any], Any], tasks: Sequence, jobs: int) -> Iterator[Any]:
    pool = joblib.Parallel(
        max(1, min(jobs, len(tasks))),
        return_as="generator_unordered",
        batch_size=1,
        max_nbytes=None,  # memory maps are another array type, which Numba would compile anew
        initializer=exit_with_parent,
        initargs=(os.getpid(),),
    )
    try:
        with pool:
            with interrupts.kept_from_children():  # the pool ends them
                results = pool(joblib.delayed(_on_one_thread)(function, task) for task in tasks)
            yield from results
    except BrokenExecutor:
        raise InputError(f"A worker was killed, perhaps for lack of memory. {_RESUME}") from None


def _on_one_thread(function: Callable[[Any], Any], task: Any) -> Any:
    """A row's seconds are one thread's, so a user's method must not hand its work to others."""
    with threadpool_limits(1):
        return function(task)


def on_cluster(
    function: Callable[[Any], Any], tasks: Sequence, address: str, warn: Callable[[str], None]
) -> Iterator[Any]:
    try:
        import distributed
    except ImportError:
        raise InputError(
            '--scheduler needs Dask, which is the extra `cluster`: pip install ".[cluster]"'
        ) from None
    logging.getLogger("distributed").setLevel(logging.CRITICAL)  # it logs tracebacks
    try:
        client = distributed.Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError):
        raise InputError(f"No Dask scheduler answers at {address}.") from None
    with client:
        if not client.nthreads():
            warn("The cluster has no workers yet. Waiting for some.")
        try:
            futures = [client.submit(function, task, pure=False) for task in tasks]
            for future in distributed.as_completed(futures, loop=client.loop):
                yield future.result()
        except (Exception, CancelledError) as error:  # `function` reports its own failures
            raise InputError(
                f"The cluster failed ({type(error).__name__}). Its scheduler and workers need "
                f"this package installed. {_RESUME}"
            ) from None
