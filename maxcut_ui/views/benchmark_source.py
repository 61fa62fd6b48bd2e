"""The Benchmark page's results: stored, recomputed live or uploaded, and then filtered."""

import hashlib
from dataclasses import dataclass

import pandas as pd
import streamlit as st

from maxcut_core import METHODS, InputError
from maxcut_core.experiments import summary, table
from maxcut_core.experiments.trial import Cell, Conditions, Row, trial
from maxcut_core.graphs import catalog
from maxcut_core.text.formatting import counted
from maxcut_ui.compute import jobs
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


@dataclass(frozen=True)
class Source:
    """`key` stands for the content of `everything`, and `selection_key` for that of `selection`."""

    everything: pd.DataFrame
    selection: pd.DataFrame
    key: tuple
    selection_key: tuple
    description: str


def choose() -> Source:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        origin = controls.choice("Results", "results", ["stored", "live", "your CSV"], width=130)
        filters = (
            controls.choice("Graphs", "graphs", ["all", _PAPERS], width=140),
            controls.choice("Family", "family", ["any", *catalog.families()], width=160),
            controls.choice("Weights", "weights", ["any", "positive", "signed"], width=130),
            controls.choice("Vertices", "size", list(_SIZES), width=170),
        )
        upload = _upload() if origin == "your CSV" else None
    results, key = stored_sweep(), ("stored",)
    commands = " and ".join(f"`{command}`" for command in table.STORED_COMMANDS.values())
    description = f"These results are stored. They were made by {commands}."
    if upload:
        name, data = upload
        try:
            digest = hashlib.sha256(data).hexdigest()
            results = jobs.result(("sweep", digest), lambda _: table.read_sweep(data))
            key, description = (digest,), f"From your file {literal(name)}."
        except InputError as error:
            notice(f"{name}: {error} The stored results are shown.")
    elif origin == "your CSV":
        notice("Choose a file that maxcut sweep wrote. Until then the stored results are shown.")
    selection = _filtered(results, *filters)
    if origin == "live" and len(selection):
        return _live(summary.in_natural_order(selection["graph"]))
    return Source(results, selection, key, (*key, *filters), description)


def _upload() -> tuple[str, bytes] | None:
    """The file outlives its widget, so that a visit to Trajectory does not lose it."""
    with st.popover("Choose a file", icon=":material/upload:"):
        if file := st.file_uploader("A sweep's CSV", key="sweep_file", max_upload_size=30):
            st.session_state["sweep_upload"] = file.name, file.getvalue()
    return st.session_state.get("sweep_upload")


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

    def rows_for(name: str) -> list[Row]:
        return jobs.result(
            ("trial", name, conditions, settings.seed),
            lambda progress: trial(
                catalog.build(catalog.gset()[name]), cells, conditions, progress
            ),
            heavy=True,
        )

    rows: list[Row] = []
    for place, name in enumerate(names):
        bar.progress(place / len(names), f"Recomputing {name}, {place + 1} of {len(names)}")
        rows += rows_for(name)
    bar.empty()
    results, key = table.from_rows(rows), ("live", *names, conditions, settings.seed)
    how = f"{counted(settings.runs, 'run')} and seed {settings.seed}"
    return Source(results, results, key, key, f"Recomputed here with the sidebar's {how}.")
