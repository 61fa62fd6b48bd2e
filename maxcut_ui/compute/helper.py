"""One helper process, and both ends of the pipe to it."""

import io
import os
import pickle
import signal
import time
import traceback
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import Any

from joblib.externals.loky.backend import get_context

from maxcut_core import Relaxation, best
from maxcut_core.analysis.comparison import load_kernels
from maxcut_core.runtime.processes import exit_with_parent
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.runtime.threads import ONE_THREAD
from maxcut_ui.compute.job import Cancelled

_REPORT_SECONDS = 0.1
# Work that has not noticed its cancellation by then is killed with its process.
_CANCEL_SECONDS = 2


class Died(Exception):
    """The process ended before it answered."""


class Helper:
    """Runs one piece of work at a time."""

    def __init__(self) -> None:
        context = get_context("loky")  # unlike "spawn", it does not run Streamlit's __main__ again
        self._pipe, far_end = context.Pipe()
        self.process = context.Process(
            target=_serve, args=(far_end, os.getpid()), daemon=True, env=ONE_THREAD
        )
        self.process.start()
        far_end.close()
        self._held: Relaxation | None = None

    def run(
        self, work: Callable[..., Any], relaxation: Relaxation | None, progress: Progress
    ) -> Any:
        """`work(progress=…)`. Its result refers to this very `relaxation`, and not to a copy."""
        message = "Working"
        try:
            # A page sends several pieces of work on one relaxation, which is most of their size.
            self._pipe.send((None if relaxation is self._held else relaxation, _dumps(work)))
            self._held = relaxation
            while True:
                if self._pipe.poll(_REPORT_SECONDS):
                    kind, content = self._pipe.recv()
                    if kind != "progress":
                        break
                    message = content
                try:
                    progress(message)
                except BaseException:
                    self._cancel()
                    raise
        except (EOFError, OSError):
            self.kill()
            raise Died from None
        if kind == "error":
            raise content
        return _WithRelaxation(content, relaxation).load()

    def wait_until_ready(self) -> None:
        self.run(_nothing, None, silent)

    def kill(self) -> None:
        if self.process.is_alive():
            self.process.terminate()
        self.process.join()

    def _cancel(self) -> None:
        deadline = time.monotonic() + _CANCEL_SECONDS
        try:
            self._pipe.send(None)
            while self._pipe.poll(max(0, deadline - time.monotonic())):
                if self._pipe.recv()[0] != "progress":
                    return
        except (EOFError, OSError):
            pass
        self.kill()


def load_search_kernels(progress: Progress) -> None:
    best.load_kernels()


def _nothing(progress: Progress) -> None:
    pass


def _serve(pipe: Connection, server: int) -> None:
    exit_with_parent(server)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server
    load_kernels()
    held = None
    try:
        while True:
            if request := pipe.recv():  # None cancels work that has ended meanwhile
                held = request[0] or held
                pipe.send(_answer(request[1], held, pipe))
    except (EOFError, OSError):  # the server has gone
        return


def _answer(work: bytes, relaxation: Relaxation | None, pipe: Connection) -> tuple[str, Any]:
    next_report = time.monotonic() + _REPORT_SECONDS

    def progress(message: str) -> None:
        nonlocal next_report
        if time.monotonic() > next_report:
            if pipe.poll():
                raise Cancelled
            pipe.send(("progress", message))
            next_report = time.monotonic() + _REPORT_SECONDS

    try:
        return "result", _dumps(_WithRelaxation(work, relaxation).load()(progress=progress))
    except Cancelled:
        return "cancelled", None
    except Exception as error:
        error.add_note(traceback.format_exc())  # pickling drops the traceback
        return "error", error


def _dumps(item: Any) -> bytes:
    file = io.BytesIO()
    _WithoutRelaxation(file).dump(item)
    return file.getvalue()


class _WithoutRelaxation(pickle.Pickler):
    def persistent_id(self, item: Any) -> bool | None:
        return isinstance(item, Relaxation) or None


class _WithRelaxation(pickle.Unpickler):
    def __init__(self, data: bytes, relaxation: Relaxation | None) -> None:
        super().__init__(io.BytesIO(data))
        self._relaxation = relaxation

    def persistent_load(self, mark: Any) -> Relaxation | None:
        return self._relaxation
