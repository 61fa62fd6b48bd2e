"""What every page offers in its corner: the glossary, and present mode."""

import json
from pathlib import Path

import streamlit as st

from maxcut_core.teaching.terms import TERMS
from maxcut_ui.widgets import controls

_ENTRIES = [(key, term.name, term.definition) for key, term in TERMS.items()]
_SCRIPT = Path(__file__).with_suffix(".js").read_text(encoding="utf-8")
_TOOLS = st.components.v2.component(
    "maxcut_tools",
    js=f"const TERMS = {json.dumps(_ENTRIES)};\n{_SCRIPT}",
    css=Path(__file__).with_suffix(".css").read_text(encoding="utf-8"),
    isolate_styles=False,  # its styles are for the whole page
)


def show() -> None:
    """The switch is hidden: it keeps the mode in the address, and tools.js presses it."""
    _TOOLS(key="tools", data={"present": controls.switch("Present", "present")})


def presenting() -> bool:
    return bool(st.session_state.get("present"))
