"""How to read a file: the form for overrides, and the choice between readings that fit."""

from collections.abc import Mapping
from typing import Any

import streamlit as st

from maxcut_core.graphs.reading import AmbiguousInput
from maxcut_core.graphs.reading.options import CHOICES, ReadOptions
from maxcut_core.graphs.reading.registry import FILE_FORMATS
from maxcut_ui.widgets.text import literal, notice

_DETECT = "detect"
_YES_OR_NO = {"yes": True, "no": False}
# Each list's values, by the text that it shows.
_LISTS: dict[str, dict[str, Any]] = {
    **{name: {value: value for value in values} for name, values in CHOICES.items()},
    "format": {f.title.removeprefix("an ").removeprefix("a "): f.name for f in FILE_FORMATS},
    "header": _YES_OR_NO,
    "comments": _YES_OR_NO,
    "problem": {"Max-Cut": "maxcut", "QUBO": "qubo", "Ising": "ising"},
    "maximize": {"minimise": None, "maximise": True},
}
_MODEL_LABELS = {"problem": "Problem", "maximize": "A model's objective"}
_HINTS = {"weight": "such as km", "columns": "from,to or 1,2,4", "member": "a file or problem"}
_FILE_HINTS = {"encoding": "such as cp1251", "sheet": "its name"}
_FIELD_WIDTH = 145  # three fit side by side on a laptop, and two on a phone


def form(source: str) -> ReadOptions:
    """`source` is "upload" or "paste", each of which has fields of its own."""
    chosen: dict[str, Any] = {}
    common: dict[str, Any] = {"width": _FIELD_WIDTH, "persist_state": "session"}
    with st.container(horizontal=True):
        for name, label in _MODEL_LABELS.items():
            texts = [*([] if None in _LISTS[name].values() else [_DETECT]), *_LISTS[name]]
            picked = st.selectbox(label, texts, key=f"{source}_{name}", **common)
            chosen[name] = _LISTS[name].get(picked)
    with st.expander("Say how to read it"), st.container(horizontal=True):
        for name, hint in (_HINTS | (_FILE_HINTS if source == "upload" else {})).items():
            typed = st.text_input(name.title(), placeholder=hint, key=f"{source}_{name}", **common)
            chosen[name] = typed.strip() or None
        for name in (name for name in _LISTS if name not in _MODEL_LABELS):
            values = _LISTS[name]
            picked = st.selectbox(
                name.title(), [_DETECT, *values], key=f"{source}_{name}", **common
            )
            chosen[name] = values.get(picked)
    return ReadOptions(**chosen)


def fill(source: str, overrides: Mapping[str, Any]) -> None:
    """Set these fields, before the form is drawn. None empties one."""
    for name, value in overrides.items():
        shown = {value: text for text, value in _LISTS.get(name, {}).items()}
        st.session_state[f"{source}_{name}"] = shown.get(value, _DETECT) if shown else value or ""


def forget_choice(source: str) -> None:
    """A reading that was chosen for one content says nothing about the next."""
    fill(source, dict.fromkeys(st.session_state.pop(f"{source}_chosen", ())))


def offer(source: str, name: str, doubt: AmbiguousInput) -> None:
    """Each reading with its size, and a button that fills in its overrides."""

    def choose(overrides: Mapping[str, Any]) -> None:
        fill(source, overrides)
        st.session_state.setdefault(f"{source}_chosen", set()).update(overrides)

    notice(f"{name}: {doubt.question}")
    for place, reading in enumerate(doubt.readings):
        with st.container(border=True, horizontal=True, vertical_alignment="center"):
            st.markdown(
                f"**As {literal(reading.description)}**  \n{literal(reading.size)}", width="stretch"
            )
            st.button(
                "Choose",
                key=f"{source}_reading_{place}",
                on_click=choose,
                args=(reading.overrides,),
            )
