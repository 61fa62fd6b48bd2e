import streamlit as st

from maxcut_core.measures import FIRST_FITTED_STEP
from maxcut_core.plots import trajectory_scene
from maxcut_ui import results
from maxcut_ui.panels import downloads, graph_choice, run_choice, sentences, sidebar
from maxcut_ui.widgets import controls, figures
from maxcut_ui.widgets.text import headline

COSTS = {"Distortion": "distortion", "Cosine": "cosine_cost"}

settings = sidebar.current()
solution, baseline = results.solution(settings), results.solution(settings, "RR")
top, picture = st.container(), st.container()

with st.container(horizontal=True, vertical_alignment="bottom"):
    run = run_choice.choose(solution)
    cost = COSTS[controls.segments("Cluster cost", "cost", list(COSTS))]
    for name, panel in (("G43", "a"), ("G31", "b")):
        st.button(f"Figure 1{panel}: {name}", on_click=graph_choice.select, args=(name,))
    scene = trajectory_scene(solution, baseline, follow=run, cost=cost, height=430)
    downloads.animation(scene)

with top:
    headline(sentences.outcome(solution, baseline) + sentences.trend(solution, cost))
    if reason := sentences.stillness(solution):
        st.caption(reason)
with picture:
    figures.show(scene, "trajectory_scene", on_pick=run_choice.select)

st.caption(
    "Click a point to follow its run. Drag to zoom, and double-click to zoom out. "
    + sentences.relaxation_summary(solution.relaxation)
)
downloads.show(settings, solution, "trajectory", run=run, cost=cost)
with st.expander("How to read this"):
    st.markdown(
        "Each trail is one run. A step moves both centroids and gives every vector to the nearer "
        "one, which is a new cut. The best cut may come before a run's end, so every step counts. "
        f"The line is fitted to all points from step {FIRST_FITTED_STEP} on.\n\n"
        "The paper plots **distortion**, the summed distance to each cluster's mean. Spherical "
        "2-means is only sure to lower the **cosine cost**."
    )
    st.latex(
        r"\text{distortion} = \sum_i \lVert v_i - \mu_{C(i)} \rVert \qquad"
        r"\text{cosine cost} = \sum_i "
        r"\Bigl(1 - v_i \cdot \tfrac{\mu_{C(i)}}{\lVert \mu_{C(i)} \rVert}\Bigr)"
    )
