from typing import Any

import streamlit as st

from maxcut_ui.compute import jobs
from maxcut_ui.panels import downloads
from maxcut_ui.views.lesson import DEFAULTS, STEPS, build
from maxcut_ui.views.lesson.step import STARTS, Choices
from maxcut_ui.widgets import controls, figures, navigation


def keep_line(degrees: str) -> None:
    if degrees.isdecimal() and len(degrees) <= 3:
        controls.assign("angle", int(degrees) % 360)


def go_button(label: str, place: int, **look: Any) -> None:
    target = dict(enumerate(STEPS)).get(place)
    top.button(label, on_click=controls.assign, args=("step", target), disabled=not target, **look)


top = st.container(key="lesson", horizontal=True, vertical_alignment="center", gap="xsmall")
with top:
    address = controls.segments("Step", "step", list(STEPS), label_visibility="collapsed")
place = list(STEPS).index(address)
top.header(f"{address}. {STEPS[address][0]}", anchor=False)
go_button("Back", place - 1, key="back")
go_button("Next", place + 1, key="next", type="primary")

left, picture = st.columns([4, 9], gap="medium")
with left:
    words = st.container(key="lesson_words")
    # Hidden: the pictures set it, and it is here to keep the line in the address.
    angle = controls.whole_number("Angle of the line", "angle", 0, 359, DEFAULTS.angle)
    start = controls.segments("Start from", "start", STARTS) if address == "6" else DEFAULTS.start
    choices = Choices(angle, start)
    step = jobs.result(("lesson", address, choices), lambda progress: build(address, choices))
    words.markdown(step.words)
    for label, page, graph, method in step.links:
        settings = {key: value for key, value in (("graph", graph), ("method", method)) if value}
        arrow = ":material/arrow_forward:"
        st.page_link(navigation.page(page), label=label, icon=arrow, query_params=settings)
    downloads.animation(step.scene)
with picture:
    figures.show(
        step.scene, f"lesson_scene_{address}", on_pick=keep_line if address in ("3", "5") else None
    )
    if address == "6b":  # the next step is the only one that needs Plotly
        figures.preload()
