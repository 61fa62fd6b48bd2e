"""The pages, in the order of the menu."""

import streamlit as st
from streamlit.navigation.page import StreamlitPage

from maxcut_core.runtime.paths import site_folder

# file in pages/: (icon, what the page is for)
PAGES = {
    "home": ("home", "the idea, and a live result"),
    "learn": ("school", "the whole idea in seven steps"),
    "solve": ("emoji_events", "the best cut, and whether it is optimal"),
    "trajectory": ("timeline", "watch every run climb"),
    "compare": ("leaderboard", "all methods against RR"),
    "vectors": ("scatter_plot", "turn the cloud, see the split"),
    "benchmark": ("fact_check", "the whole G-set, and the paper's claims"),
    "graphs": ("hub", "bring, generate or edit your own"),
}


def page(name: str) -> StreamlitPage:
    icon, _ = PAGES[name]
    script = site_folder() / "pages" / f"{name}.py"
    return st.Page(script, title=name.title(), icon=f":material/{icon}:", default=name == "home")


def pages() -> list[StreamlitPage]:
    return [page(name) for name in PAGES]
