import streamlit as st

from maxcut_core.formatting import number
from maxcut_core.plots.overview import overview_figure
from maxcut_ui import controls, graph_choice, results, sidebar, stage, take_away
from maxcut_ui.graph_sources import SOURCES
from maxcut_ui.text import headline, literal, notice

settings = sidebar.current()
graph = settings.graph

best = "maximum" if graph.family == "small" else "best known"
known = "" if graph.best_known is None else f" Its {best} cut is {number(graph.best_known)}."
headline(f"Every page now shows **{literal(graph.name)}**: {graph_choice.describe(graph)}{known}")
sources, picture = st.columns([11, 10], gap="medium")

with sources:
    source = controls.segments("Source", "source", list(SOURCES), label_visibility="collapsed")
    if source != "Generate":
        st.session_state.pop("draft", None)
    SOURCES[source](settings)

with picture:
    if graph.origin:
        st.markdown(literal(graph.origin))
    for warning in graph.warnings:
        notice(warning)
    stage.figures(graph.name, "overview", overview_figure(graph, results.layout(graph), 400))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        take_away.graph_file(graph)
