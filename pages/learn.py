import streamlit as st

from maxcut_core.analysis.lesson import the_lesson
from maxcut_ui.compute import jobs
from maxcut_ui.panels import downloads
from maxcut_ui.views.lesson_steps import STEPS
from maxcut_ui.widgets import controls, figures

lesson = jobs.result(("lesson",), lambda progress: the_lesson())
numbers = [str(number) for number in range(1, len(STEPS) + 1)]

with st.container(key="lesson", horizontal=True, vertical_alignment="center", gap="xsmall"):
    heading = st.container(width="stretch")
    back = st.container(width="content")
    number = int(controls.segments("Step", "step", numbers, label_visibility="collapsed"))
    for place, label, target in (
        (back, "Back", number - 1),
        (st.container(width="content"), "Next", number + 1),
    ):
        place.button(
            label,
            type="primary" if label == "Next" else "secondary",
            disabled=str(target) not in numbers,
            on_click=controls.assign,
            args=("step", str(target)),
        )

title, build = list(STEPS.items())[number - 1]
heading.header(f"{number}. {title}", anchor=False)
left, picture = st.columns([2, 5], gap="medium")
with left:
    words = st.container(key="lesson_words")
    step = build(lesson)
    words.markdown(step.words)
    words.info(f"**Try it.** {step.to_try}")
with picture:
    figures.show(step.scene, f"lesson_scene_{number}", on_pick=step.on_pick)
    downloads.animation(step.scene)
