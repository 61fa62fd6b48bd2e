"""The Benchmark page's results: stored, recomputed live or uploaded, and then filtered."""

import hashlib
from dataclasses import dataclass
from functools import partial

import pandas as pd
import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from maxcut_core import METHODS, InputError
from maxcut_core.experiments import summary, table
from maxcut_core.experiments.trial import Cell, Conditions, Row, trial
from maxcut_core.graphs import catalog
from maxcut_core.rounding.built_in import BUILT_IN
from maxcut_core.runtime.progress import Progress
from maxcut_core.text.formatting import counted
from maxcut_ui.compute import jobs, private
from maxcut_ui.panels import sidebar
from maxcut_ui.results import stored_sweep
from maxcut_ui.widgets import controls
from maxcut_ui.widgets.text import literal, notice

_SIZES = {
    "any": (0, float("inf")),
    "up to 1,000": (0, 1_000),
    "1,001 to 3,000": (1_001, 3_000),
    "over 3,000": (3_001, float("inf")),
}
_PAPERS = "paper's 64"
_MOST_FAILURES = 3  # more notices would push the figure off the screen
_OWN_CHOICE, _SIDEBARS = "own_method", "the sidebar's method"


@dataclass(frozen=True)
class Source:
    """`key` stands for the content of `everything`, and `selection_key` for that of `selection`."""

    everything: pd.DataFrame
    selection: pd.DataFrame
    key: tuple
    selection_key: tuple
    description: str
    method: str  # the one to feature


def choose(beside_tabs: DeltaGenerator) -> Source:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        origin = controls.choice("Results", "results", ["stored", "live", "your CSV"], width=125)
        filters = (
            controls.choice("Graphs", "graphs", ["all", _PAPERS], width=130),
            controls.choice("Family", "family", ["any", *catalog.families()], width=150),
            controls.choice("Weights", "weights", ["any", "positive", "signed"], width=115),
            controls.choice("Vertices", "size", list(_SIZES), width=155),
        )
        upload = _upload() if origin == "your CSV" else None
    results, key, method = stored_sweep(), ("stored",), sidebar.current().method
    commands = " and ".join(f"`{command}`" for command in table.STORED_COMMANDS.values())
    description = f"These results are stored. They were made by {commands}."
    if upload:
        name, data = upload
        try:
            key = (hashlib.sha256(data).hexdigest(),)
            results, borrowed = jobs.result(("sweep", key), lambda _: _read(data))
        except InputError as error:
            key = ("stored",)
            notice(f"{name}: {error} The stored results are shown.")
        else:
            description = f"From your file {literal(name)}."
            if borrowed:
                description += f" The rows of {', '.join(borrowed)} are from the stored results."
            with beside_tabs:
                method = _own_choice(results, method)
    elif origin == "your CSV":
        notice("Choose a file that maxcut sweep wrote. Until then the stored results are shown.")
    elif origin == "stored" and METHODS[method].own:
        notice(f"The stored results lack {method}. Set Results to live, or open a sweep of it.")
    selection = _filtered(results, *filters)
    if origin == "live" and len(selection):
        return _live(summary.in_natural_order(selection["graph"]))
    return Source(results, selection, key, (*key, *filters), description, method)


def feature(method: str) -> None:
    """For a click on a method's mean."""
    if method in METHODS:
        controls.assign("method", method)
    if _OWN_CHOICE in st.session_state:
        controls.assign(_OWN_CHOICE, _SIDEBARS if method in BUILT_IN else method)


def _own_choice(results: pd.DataFrame, sidebars: str) -> str:
    """A file may hold methods that the sidebar does not know. It opens on one of them."""
    if not (own := summary.own_methods_in(results)):
        return sidebars
    chosen = st.selectbox(
        "Show",
        [*own, _SIDEBARS],
        format_func="Show {}".format,
        key=_OWN_CHOICE,
        width=220,
        label_visibility="collapsed",
    )
    return chosen if chosen in own else sidebars


def _upload() -> tuple[str, bytes] | None:
    """The file outlives its widget, so that a visit to Trajectory or a reload does not lose it."""

    def keep() -> None:
        if file := st.session_state["sweep_file"]:
            private.keep("sweep", file.name, file.getvalue(), most=1)

    with st.popover("Choose a file", icon=":material/upload:"):
        st.file_uploader("A sweep's CSV", key="sweep_file", max_upload_size=30, on_change=keep)
    return next(iter(private.things("sweep").items()), None)


def _read(data: bytes) -> tuple[pd.DataFrame, list[str]]:
    """The file's rows beside the stored ones, and the methods that come from those."""
    own = table.read_sweep(data)
    both = table.with_stored_rows(own)
    return both, summary.methods_in(both[len(own) :])


def _filtered(results: pd.DataFrame, scope: str, family: str, sign: str, size: str) -> pd.DataFrame:
    keep = pd.Series(True, index=results.index)
    if scope == _PAPERS:
        keep &= results["in_paper"]
    if family != "any":
        keep &= results["family"].eq(family)
    if sign != "any":
        keep &= results["signed"].eq(float(sign == "signed"))
    if size != "any":
        keep &= results["n"].between(*_SIZES[size])
    return results[keep]


def _live(names: list[str]) -> Source:
    """A job per graph: a new filter reuses them, and other visitors get their turn in between."""
    settings, bar = sidebar.current(), st.empty()
    conditions = Conditions(settings.runs, tol=settings.tol, equal_time=True)
    cells = [Cell(name, polish, settings.seed) for polish in ("none", "walk") for name in METHODS]

    def recompute(name: str, progress: Progress) -> tuple[list[Row], list[str]]:
        graph, failures = catalog.build(catalog.gset()[name]), list[str]()
        return trial(graph, cells, conditions, progress, fail=failures.append), failures

    rows: list[Row] = []
    failed_on: dict[str, list[str]] = {}
    for place, name in enumerate(names):
        bar.progress(place / len(names), f"Recomputing {name}, {place + 1} of {len(names)}")
        job = "trial", name, conditions, settings.seed
        made, failures = jobs.result(job, partial(recompute, name), heavy=True)
        rows += made
        for failure in failures:
            failed_on.setdefault(failure, []).append(name)
    bar.empty()
    for failure, graphs in list(failed_on.items())[:_MOST_FAILURES]:
        notice(f"{', '.join(graphs)}: {failure}")
    results, key = table.from_rows(rows), ("live", *names, conditions, settings.seed)
    how = f"{counted(settings.runs, 'run')} and seed {settings.seed}"
    description = f"Recomputed here with the sidebar's {how}."
    return Source(results, results, key, key, description, settings.method)
