"""Downloads of results and graphs, and the Python behind a view."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from maxcut_core import METHODS, BestCut, Graph, Solution, export, write_graph
from maxcut_core.graphs.writing import WRITERS, file_stem, refusal_to_write
from maxcut_core.output.exports import FORMATS, TABLES
from maxcut_core.output.snippet import snippet
from maxcut_core.plots.scene import Scene
from maxcut_core.text.spreadsheets import refusal_of_workbook
from maxcut_ui.panels import graph_choice
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets import controls
from maxcut_ui.widgets.text import literal

_TAKE_AWAY = "Take it away: partition, vectors, trajectories, graph, Python"


def show(settings: Settings, solution: Solution, view: str, **options: object) -> None:
    """`view` and `options` go to `snippet`."""
    if not (box := controls.unfolded(_TAKE_AWAY, "take_away")):
        return
    with box:
        with st.container(horizontal=True, vertical_alignment="bottom"):
            _results(solution)
        source = graph_choice.public_source(settings.graph_name)
        with st.container(horizontal=True, vertical_alignment="bottom"):
            graph_file(settings.graph, "csv" if source else "graphml")  # which the Python reads
        chosen = {"method": settings.method, "runs": settings.runs, "seed": settings.seed}
        code = snippet(
            view, settings.graph, source, settings.solver, settings.tol, **chosen, **options
        )
        st.code(code, wrap_lines=True)


def _results(solution: Solution) -> None:
    # Screen readers get a label as it is written, so it cannot hold a user's escaped text.
    label = f"Results of {'your method' if METHODS[solution.method].own else solution.method} as"
    kind = st.selectbox(label, FORMATS, key="results_format", width=220)
    if kind == "xlsx" and (reason := refusal_of_workbook(solution.graph.n, solution.graph.labels)):
        st.caption(literal(reason))
        return
    polish = solution.polish.removeprefix("none")
    for table in TABLES:
        name = f"{solution.graph.name} {solution.method} {polish} {table}.{kind}"
        content = TABLES[table][0]
        hint = f"{content.capitalize().replace('sdp', 'SDP')}."
        button(table.title(), partial(export, solution, table, kind), name, hint)


def best_partition(graph: Graph, best: Callable[[], BestCut]) -> None:
    """`best` is asked at the click, as a search may have gone on since the page was drawn."""
    kind = st.selectbox(
        "Format", FORMATS, key="best_format", label_visibility="collapsed", width=95
    )
    if kind == "xlsx" and (reason := refusal_of_workbook(graph.n, graph.labels)):
        st.caption(literal(reason))
        return
    what = "assignment" if graph.problem else "partition"
    name = f"{graph.name} best {what}.{kind}"
    button(what.title(), lambda: export(best(), "partition", kind), name)


def graph_file(graph: Graph, default: str = "csv") -> None:
    titles = {name: writer.title for name, writer in WRITERS.items()}
    place = list(titles).index(default)
    kind = st.selectbox(
        "The graph as", list(titles), place, titles.__getitem__, key="graph_format", width=220
    )
    if reason := refusal_to_write(graph, kind):
        st.caption(literal(reason))
        return
    name = f"{file_stem(graph.name)}.{WRITERS[kind].extension}"
    button("Graph", partial(write_graph, graph, kind), name)
    if graph.custom_labels and not WRITERS[kind].keeps_labels:
        st.caption("This format numbers the vertices in place of their labels.")


def animation(scene: Scene) -> None:
    if scene.controllers:
        button(
            "Animation (HTML)", scene.to_html, f"{scene.name}.html", "One file that plays offline."
        )


def button(
    label: str, content: Callable[[], str | bytes], name: str, help: str | None = None
) -> None:
    """A button that makes its file only when pressed."""
    stem, _, extension = name.rpartition(".")
    st.download_button(
        label,
        content,
        f"{file_stem(stem)}.{extension}",
        help=help,
        icon=":material/download:",
        key=f"download {name}",
        on_click="ignore",
    )
