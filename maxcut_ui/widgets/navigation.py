"""The pages, in the order of the menu."""

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from maxcut_core.runtime.paths import site_folder

# file in pages/: icon
PAGES = {
    "home": "home",
    "learn": "school",
    "play": "gesture",
    "solve": "emoji_events",
    "trajectory": "timeline",
    "compare": "leaderboard",
    "vectors": "scatter_plot",
    "benchmark": "fact_check",
    "graphs": "hub",
}


def page(name: str) -> StreamlitPage:
    icon = PAGES[name]
    script = site_folder() / "pages" / f"{name}.py"
    return st.Page(script, title=name.title(), icon=f":material/{icon}:", default=name == "home")


def pages() -> list[StreamlitPage]:
    return [page(name) for name in PAGES]
