import streamlit as st

from maxcut_core import METHODS
from maxcut_core.experiments.trial import COLUMNS
from maxcut_core.text.spreadsheets import frame_csv
from maxcut_ui.compute import jobs
from maxcut_ui.panels import downloads, graph_choice, tables
from maxcut_ui.views import benchmark_source
from maxcut_ui.views.benchmark_captions import CAPTIONS
from maxcut_ui.views.benchmark_figures import VIEWS
from maxcut_ui.widgets import controls, figures, navigation
from maxcut_ui.widgets.text import caption, headline, literal

# Longer tables scroll, so that the page keeps to two screens.
_MOST_ROWS, _TABLE_HEIGHT, _CLAIMS_HEIGHT = 11, 370, 800

if st.session_state.pop("leave_for_trajectory", False):
    st.switch_page(navigation.page("trajectory"))

top = st.container()
with (tabs := st.container(horizontal=True)):
    name = controls.segments("Figure", "figure", list(VIEWS), label_visibility="collapsed")
source = benchmark_source.choose(beside_tabs=tabs)
results, key, method = source.selection, source.selection_key, source.method
if name == "Claims":
    results, key = source.everything, source.key
view = jobs.result(("sweep view", key, name, method), lambda _: VIEWS[name](results, method))


def open_point(picked: str) -> None:
    picked_method, _, graph = picked.partition("|")
    if not picked_method:  # a method's mean
        benchmark_source.feature(picked[1:])
    elif graph in set(results["graph"][results["in_catalog"]]):
        graph_choice.select(graph)
        if picked_method in METHODS:
            controls.assign("method", picked_method)
        st.session_state["leave_for_trajectory"] = True
    else:
        st.toast("That graph is not in the catalog. Load its file on the Graphs page.")


with top:
    headline(view.sentence if len(results) else "No graph passes these filters.")
    if view.remark:
        st.markdown(view.remark)
if view.scene:
    figures.show(view.scene, "benchmark_scene", on_pick=open_point)
    notes = (literal(f"{mark} {note}") for mark, note in view.footnotes.items())
    caption("  \n".join([CAPTIONS[name], *notes]))
if name == "Claims":
    with st.container(height=_CLAIMS_HEIGHT, border=False):
        tables.show_claims(view.rows)
    caption(CAPTIONS[name])
elif view.rows:
    with st.container(
        height=_TABLE_HEIGHT if len(view.rows) > _MOST_ROWS else "content", border=False
    ):
        tables.show(view.rows, left_aligned=2 if name == "Verdict" else 1)
with st.container(horizontal=True, vertical_alignment="center"):
    downloads.button("These rows (CSV)", lambda: frame_csv(results[list(COLUMNS)]), "sweep.csv")
    st.caption(source.description)
