"""What surrounds every page: navigation, the sidebar, and bad input as a message."""

from pathlib import Path

import streamlit as st

from maxcut_core import InputError
from maxcut_ui.app import imports
from maxcut_ui.compute import jobs, private, turns
from maxcut_ui.panels import own_graphs, share, sidebar
from maxcut_ui.widgets import controls, figures, navigation, tools
from maxcut_ui.widgets.text import notice, refusal

ICON = Path(__file__).with_name("icon.svg").read_text(encoding="utf-8")
# These pages have a graph of their own, and no use for the sidebar but to pass its settings on.
SELF_CONTAINED = ("home", "learn", "play")
SETTINGS = ("graph", "method", "runs", "seed", "solver", "tol")


@turns.taken()
def show() -> None:
    st.set_page_config(layout="wide", page_icon=ICON)
    st.html(Path(__file__).with_name("shell.css"))
    page = st.navigation(navigation.pages(), position="top")
    st.set_page_config(page_title=f"{page.title} · Max-Cut Explorer")
    st.logo(ICON, size="large")
    jobs.reserve_progress_slot()
    controls.begin_run()
    tools.show()
    private.note_visit()
    name = page.title.lower()
    if name not in ("home", "learn"):
        imports.load(*imports.OTHER_PAGES)
    try:
        if name in SELF_CONTAINED:
            st.html(Path(__file__).with_name("lesson.css"))
            if name == "play":
                st.html(Path(__file__).with_name("play.css"))
            if any(key in st.query_params for key in SETTINGS):
                sidebar.show(name)
            page.run()
        else:
            figures.preload()
            sidebar.show(name)
            own_graphs.show_losses()
            page.run()
            share.show(sidebar.current())
    except InputError as error:
        refusal(error.message)
    if trouble := st.session_state.pop("disk_trouble", None):
        with st.sidebar:
            notice(trouble)
