"""How a visitor's graph was read, its warnings, and buttons for what they suggest."""

from dataclasses import replace

import streamlit as st

from maxcut_core import Graph
from maxcut_core.graphs import catalog
from maxcut_core.messages import Message, Options, Suggestion
from maxcut_ui.panels import graph_choice, own_files
from maxcut_ui.panels.own_files import OwnFile
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets import controls, navigation
from maxcut_ui.widgets.reading_options import without_flags
from maxcut_ui.widgets.text import literal, notice


def show(settings: Settings) -> None:
    """For a visitor's own graph, away from the Graphs page: is this what they meant?"""
    graph, file = settings.graph, own_files.held().get(settings.graph_name)
    if catalog.find(graph.name) and not graph.origin:
        return
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        st.caption(_reading(graph), width="content")
        if file and st.button("Read it another way", icon=":material/tune:", type="tertiary"):
            own_files.open_fields(file.key)
            _turn_to(file)
            st.switch_page(navigation.page("graphs"))
    if show_warnings(settings, on_solve=True):
        st.switch_page(navigation.page("graphs"))


def _reading(graph: Graph) -> str:
    if graph.problem:
        return literal(f"{graph.origin} {graph_choice.objective(graph.problem.model)}")
    if graph.origin.startswith("Read"):  # which ends in the sizes
        return f"{literal(graph.origin.removesuffix('.'))}, {graph_choice.weight_kind(graph)}."
    return f"{graph_choice.describe(graph)} {literal(graph.origin)}"


def show_warnings(settings: Settings, on_solve: bool = False) -> bool:
    """Whether a suggestion was taken, which the Graphs page then carries out."""
    file, taken = own_files.held().get(settings.graph_name), False
    is_shared = settings.graph_name.startswith(graph_choice.SHARED)
    for place, warning in enumerate(settings.graph.warnings):
        suggestions = Message(warning).suggestions
        if not (suggestions and file):
            notice(without_flags(warning) if is_shared else warning)
            if suggestions:
                st.caption("To read it another way, load its file again.")
            continue
        if on_solve:  # side by side, so that the picture stays above the fold
            words, buttons = st.columns([3, 2], gap="xsmall", vertical_alignment="center")
        else:
            words = buttons = st.container(gap="xsmall")
        with words:
            notice(warning)
        with buttons.container(horizontal=True):
            for index, each in enumerate(suggestions):
                taken |= st.button(
                    button_label(each),
                    key=f"suggestion_{place}_{index}",
                    on_click=_take,
                    args=(file, each.options, on_solve and ... not in each.options.values()),
                )
    return taken


def button_label(suggestion: Suggestion) -> str:
    return literal(suggestion.purpose[:1].upper() + suggestion.purpose[1:])


def _take(file: OwnFile, options: Options, leads_on: bool) -> None:
    """A warning is about the reading that gave the graph, whatever has been tried since."""
    own_files.keep(replace(file, options=file.read_with or {}, leads_on=leads_on))
    own_files.change(file.key, options)
    _turn_to(file)


def _turn_to(file: OwnFile) -> None:
    own_files.forget_unread(file.source)
    controls.assign("source", file.source)
