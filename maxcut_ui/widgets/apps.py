"""Show an app that runs in the browser. Once it is there, it needs nothing more of the server."""

from collections.abc import Callable
from functools import cache
from typing import Any

import streamlit as st

from maxcut_core.offline.modules import script, styles


def show(entry: str, key: str, data: str) -> tuple[str, Any] | None:
    """`entry` is a module in `web/`, and `data` is JSON. Returns what the app has just sent."""
    shown = _component(entry)(key=key, data={"json": data}, on_event_change=lambda: None)
    event = shown.get("event")
    return (str(event.get("name")), event.get("value")) if isinstance(event, dict) else None


@cache
def _component(entry: str) -> Callable:
    return st.components.v2.component(
        f"maxcut_app_{entry.partition('/')[0]}",
        js=f"{script(entry)}export default (component) => startOnPage(mount, component);",
        css=styles(),
        isolate_styles=False,
    )
