import streamlit as st

from maxcut_core.teaching.overview import overview_json
from maxcut_ui.panels import sidebar
from maxcut_ui.widgets import apps, navigation
from maxcut_ui.widgets.glossary import linked
from maxcut_ui.widgets.text import headline, literal

with st.container(key="home", gap=None):
    st.title("Max-Cut Explorer", anchor=False)
    headline("Split a graph's vertices in two, so that as many edges as possible run between them.")
apps.show("overview/main.js", "home_scene", overview_json())

# A graph in the address goes on to the other pages.
chosen = literal(sidebar.current().graph.name) if "graph" in st.query_params else None
ways = {
    "learn": ("Learn it", "A hands-on lesson, for anyone who knows vectors and graphs."),
    "play": ("Play with it", "Draw a graph, and watch its vectors answer every edit."),
    "trajectory": (
        "Explore the paper",
        f"Watch clustering improve on random splits of {chosen or 'a graph with 1,000 vertices'}.",
    ),
    "solve": (
        "Solve my graph",
        f"Get the best cut of {chosen or 'your own graph'}, with a proof of how good it is.",
    ),
}
for column, (name, (label, promise)) in zip(st.columns(len(ways)), ways.items(), strict=True):
    with column.container(key=f"way_{name}", border=True, gap=None, height="stretch"):
        if name == "solve" and not chosen:  # an upload leads on to Solve
            st.page_link(navigation.page("graphs"), label=label, query_params={"source": "Upload"})
        else:
            st.page_link(navigation.page(name), label=label)
        st.markdown(promise)

st.caption(
    "After Rodriguez-Fernandez, Gonzalez-Torres, Menchaca-Mendez and Stadler, *Clustering Improves "
    "the Goemans–Williamson Approximation for the Max-Cut Problem* (2020). "
    + linked("The G-set is by Helmberg and Rendl.")
)
