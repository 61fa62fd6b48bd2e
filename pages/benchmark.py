import streamlit as st

from maxcut_core import METHODS
from maxcut_core.experiments.trial import COLUMNS
from maxcut_core.text.spreadsheets import frame_csv
from maxcut_ui.compute import jobs
from maxcut_ui.panels import downloads, graph_choice, sidebar, tables
from maxcut_ui.views import benchmark_source
from maxcut_ui.views.benchmark_figures import PAPER_FIGURES, VIEWS
from maxcut_ui.widgets import controls, figures, navigation
from maxcut_ui.widgets.text import headline

if st.session_state.pop("leave_for_trajectory", False):
    st.switch_page(navigation.page("trajectory"))

method = sidebar.current().method
top = st.container()
name = controls.segments("Figure", "figure", list(VIEWS), label_visibility="collapsed")
source = benchmark_source.choose()
results, key = source.selection, source.selection_key
if name == "Claims":
    results, key = source.everything, source.key
view = jobs.result(("sweep view", key, name, method), lambda _: VIEWS[name](results, method))


def open_in_trajectory(picked: str) -> None:
    picked_method, _, graph = picked.partition("|")
    if graph in set(results["graph"][results["in_catalog"]]):
        graph_choice.select(graph)
        st.session_state["method"] = picked_method if picked_method in METHODS else method
        st.session_state["leave_for_trajectory"] = True
    else:
        st.toast("That graph is not in the catalog. Load its file on the Graphs page.")


with top:
    headline(view.sentence if len(results) else "No graph passes these filters.")
if view.scene and view.rows:
    figures.show(view.scene, "benchmark_scene", on_pick=open_in_trajectory)
    st.caption(
        (f"The paper's Figure {PAPER_FIGURES[name]}. " if name in PAPER_FIGURES else "")
        + "Click a point to open its graph in Trajectory. Bars and ± are 95 % intervals over "
        "seeds; wins, ties and losses count pairs of a graph and a seed. "
        + (
            ""
            if name == "Best known"
            else "\\* Not one of the paper's nine. " + METHODS["MST"].caveat
        )
    )
    tables.show(view.rows)
elif view.rows:
    tables.show_claims(view.rows)
    st.caption(
        "Claims are tested on the paper's 64 graphs, whatever the filters. The paper used one "
        "seed, so a figure of its holds when it lies in our 95 % interval for one seed. Other "
        "statements are checked seed by seed, and show the mean and the range over seeds."
    )
if name in ("Best known", "Claims"):
    st.caption(
        "The paper's best known cuts date from 2017. A few have risen since; ours are newer."
    )
if name == "Equal time":
    st.caption(
        "RR draws hyperplanes for as long as the method took, in a kernel that records nothing "
        "else. The table gives the median number drawn. Neither side is charged for the relaxation."
    )
st.caption(source.description)
downloads.button("These rows (CSV)", lambda: frame_csv(results[list(COLUMNS)]), "sweep.csv")
