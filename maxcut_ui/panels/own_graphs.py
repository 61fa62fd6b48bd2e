"""The graphs that a visitor brought. None of them goes without a word."""

import itertools
import secrets

import streamlit as st

from maxcut_core import Graph
from maxcut_ui.compute import private
from maxcut_ui.panels import own_files
from maxcut_ui.widgets.text import notice

MOST = 12
_PRIVATE = "private-"


def held() -> dict[str, Graph]:
    """By their names in an address, oldest first."""
    return private.things("graphs")


def new_key() -> str:
    return _PRIVATE + secrets.token_hex(4)


def is_private(key: str) -> bool:
    return key.startswith(_PRIVATE)


def unused_name(name: str) -> str:
    taken = {graph.name for graph in held().values()}
    names = itertools.chain([name], (f"{name} ({count})" for count in itertools.count(2)))
    return next(each for each in names if each not in taken)


def keep(key: str, graph: Graph) -> None:
    pushed_out = private.keep("graphs", key, graph, MOST, title=graph.name)
    for old_key, old in pushed_out.items():
        own_files.forget(old_key)
        _losses().append(f"“{old.name}” was removed, as a browser may keep {MOST} graphs.")


def terms() -> str:
    """How long graphs are kept, and which would go next."""
    usual = "Your graph is kept for a day, private to this browser until you share it."
    if len(held()) < MOST:
        return usual
    oldest = next(iter(held().values()))
    return f"{usual} You have {MOST}, so one more will remove “{oldest.name}”."


def show_losses() -> None:
    """They stay until the visitor has seen them."""
    for key, name in private.lost("graphs").items():
        own_files.forget(key)
        _losses().append(f"“{name}” is gone: a day had passed, or the server ran out of room.")
    if _losses():
        with st.container(horizontal=True, vertical_alignment="center"):
            notice(" ".join(_losses()))
            st.button("Dismiss", on_click=_losses().clear)


def _losses() -> list[str]:
    return st.session_state.setdefault("lost_graphs", [])
