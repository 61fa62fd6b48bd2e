import streamlit as st

from maxcut_core.plots.overview import overview_figure
from maxcut_core.text.formatting import number
from maxcut_ui import results
from maxcut_ui.panels import downloads, graph_choice, reading_notes, sidebar
from maxcut_ui.views.graph_sources import SOURCES
from maxcut_ui.widgets import controls, figures, navigation
from maxcut_ui.widgets.text import headline, literal

settings = sidebar.current()
graph = settings.graph

best = "maximum" if graph.family == "small" else "best known"
known = "" if graph.best_known is None else f" Its {best} cut is {number(graph.best_known)}."
shown = f"{'the equivalent graph of ' if graph.problem else ''}**{literal(graph.name)}**"
headline(f"Every page now shows {shown}: {graph_choice.describe(graph)}{known}")
sources, picture = st.columns([11, 10], gap="medium")

with sources:
    source = controls.segments("Source", "source", list(SOURCES), label_visibility="collapsed")
    if source != "Generate":
        st.session_state.pop("draft", None)
    SOURCES[source](settings)

with picture:
    onward = f"**Solve this {'model' if graph.problem else 'graph'}**"
    st.page_link(navigation.page("solve"), label=onward, icon=":material/arrow_forward:")
    if graph.origin:
        st.markdown(literal(graph.origin))
    if problem := graph.problem:
        st.markdown(literal(graph_choice.objective(problem.model)))
        st.caption(f"{literal(problem.explanation)} Editing it makes it a plain graph.")
    reading_notes.show_warnings(settings)
    figures.row(graph.name, "overview", overview_figure(graph, results.layout(graph), 400))
    with st.container(horizontal=True, vertical_alignment="bottom"):
        downloads.graph_file(graph)
