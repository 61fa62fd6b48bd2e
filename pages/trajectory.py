import streamlit as st

from maxcut_ui.panels import graph_choice, sidebar
from maxcut_ui.views.runs import trajectory_tabs
from maxcut_ui.views.runs.shown import choose, take_away
from maxcut_ui.widgets import controls
from maxcut_ui.widgets.text import headline

COSTS = {"Distortion": "distortion", "Cosine": "cosine_cost"}

top, picture = st.container(), st.container()
with (options := st.container(horizontal=True, vertical_alignment="bottom")):
    shown = choose(sidebar.current(), notices=top)
    cost = COSTS[controls.segments("Cluster cost", "cost", list(COSTS))]
    for name, panel in (("G43", "a"), ("G31", "b")) if len(shown.runs) == 1 else ():
        st.button(f"Figure 1{panel}: {name}", on_click=graph_choice.select, args=(name,))

draw = trajectory_tabs.one_method if len(shown.runs) == 1 else trajectory_tabs.two_methods
sentence = draw(shown, cost, picture, options)
with top:
    headline(sentence)
take_away(shown, "trajectory", cost=cost)
trajectory_tabs.explain(shown)
