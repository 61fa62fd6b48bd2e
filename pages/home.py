import streamlit as st

from maxcut_core.plots import trajectory_scene
from maxcut_ui import results
from maxcut_ui.panels import sentences, sidebar
from maxcut_ui.widgets import figures, navigation
from maxcut_ui.widgets.text import headline

settings = sidebar.current()
words, picture = st.columns([2, 3], gap="large")

with words:
    st.title("Max-Cut Explorer", anchor=False)
    st.markdown(
        "**Max-Cut** asks for the split of a graph's vertices that puts the most edge weight "
        "between the two sides.\n\n"
        "**Goemans and Williamson** turn each vertex into a unit vector and split the vectors "
        "with a random hyperplane: randomised rounding, or RR.\n\n"
        "**Clustering** the vectors instead usually cuts more, and here you can watch it happen."
    )
    for name, (_, purpose) in navigation.PAGES.items():
        if name != "home":
            st.page_link(navigation.page(name), label=f"**{name.title()}** · {purpose}")

with picture:
    solution, baseline = results.solution(settings), results.solution(settings, "RR")
    headline(sentences.outcome(solution, baseline))
    figures.show(trajectory_scene(solution, baseline, height=430, autoplay=True), "home_scene")
    st.caption(sentences.stillness(solution) or sentences.relaxation_summary(solution.relaxation))

st.caption(
    "After Rodriguez-Fernandez, Gonzalez-Torres, Menchaca-Mendez and Stadler, *Clustering Improves "
    "the Goemans–Williamson Approximation for the Max-Cut Problem* (2020). The G-set is by "
    "Helmberg and Rendl."
)
