import streamlit as st

from maxcut_core.text.spreadsheets import table_csv
from maxcut_ui import results
from maxcut_ui.panels import downloads, sentences, sidebar
from maxcut_ui.views.compare import comparing
from maxcut_ui.views.compare.tabs import TABS, Shown, previewer
from maxcut_ui.widgets import controls, navigation
from maxcut_ui.widgets.text import headline, notice

settings = sidebar.current()
found = results.best_found(settings.graph)

top = st.container()
with st.container(horizontal=True, vertical_alignment="center", gap="medium"):
    tab = controls.segments("View", "tab", list(TABS), label_visibility="collapsed")
    polish = "walk" if controls.switch("Polish each run with the adaptive walk", "walk") else "none"
picture = st.empty()
comparison = comparing.as_rounded(settings, previewer(picture, settings.graph.name))
if polish == "walk":
    comparison = comparing.walked(settings, comparison)

with top:
    headline(sentences.winner(comparison, polish, found))
    for failure in comparison.failures.values():
        notice(failure)
with picture.container():
    TABS[tab](Shown(settings, comparison, polish, found))

with st.container(horizontal=True, vertical_alignment="center"):
    name = f"{settings.graph.name} comparison.csv"
    downloads.button("Table (CSV)", lambda: table_csv(comparing.with_walk(comparison).rows), name)
    st.page_link(
        navigation.page("solve"),
        label="Find the best cut, and whether it is optimal, on **Solve**",
        icon=":material/arrow_forward:",
    )
solutions = comparison.solutions[polish]
downloads.show(settings, solutions.get(settings.method, solutions["RR"]), "compare", polish=polish)
