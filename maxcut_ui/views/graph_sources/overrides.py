"""The controls that say how to read a file: the next one, and one that was given."""

from typing import Any

import streamlit as st

from maxcut_core import InputError
from maxcut_core.graphs.reading import AmbiguousInput
from maxcut_core.graphs.reading.options import UnfitOverride
from maxcut_core.messages import Message, Options, Suggestion
from maxcut_ui.panels import own_files
from maxcut_ui.panels.own_files import OwnFile
from maxcut_ui.panels.reading_notes import button_label
from maxcut_ui.widgets.reading_options import LABELS, LISTS, as_controls
from maxcut_ui.widgets.text import literal, notice, refusal

_FOR_THE_NEXT = {"problem": "Problem", "maximize": "A model's objective"}
_HINTS = {
    "weight": "such as km",
    "columns": "from,to or 1,2,4",
    "member": "a file or problem",
    "encoding": "such as cp1251",
    "sheet": "its name",
}
_NOT_FOR_TEXT = ("encoding", "sheet")
_FIELD_WIDTH = 145  # three fit side by side on a laptop, and two on a phone
_FORMAT_WIDTH = 306  # two fields, for the long titles


def for_the_next(source: str) -> Options:
    """What the file that comes next is said to be. These controls change no earlier file."""
    with st.container(horizontal=True):
        for name, label in _FOR_THE_NEXT.items():
            st.selectbox(label, LISTS[name].values(), key=_next(source, name), width=_FIELD_WIDTH)
    return _announced(source)


def take_announced(source: str) -> Options:
    """For a callback: the options go to one file, and the controls are free for the next."""
    options = _announced(source)
    for name in _FOR_THE_NEXT:
        st.session_state[_next(source, name)] = LISTS[name][None]
    return options


def _announced(source: str) -> Options:
    shown = {name: st.session_state.get(_next(source, name)) for name in _FOR_THE_NEXT}
    return {name: value for name, text in shown.items() if (value := _value(name, text))}


def _next(source: str, name: str) -> str:
    return f"{source.lower()}_{name}"


def _value(name: str, text: str | None) -> Any:
    if name in LISTS:
        return next((value for value, its in LISTS[name].items() if its == text), None)
    return (text or "").strip()


def fields(file: OwnFile) -> None:
    """Each shows one of the file's options, and changes it at once."""
    title = f"Say how to read **{literal(file.name)}**"
    box = st.expander(title, key=f"{file.key}_fields", on_change="rerun")
    with box, st.container(horizontal=True):
        for name in dict.fromkeys([*_wanted(file), *LABELS]):
            if file.source == own_files.UPLOAD or name not in _NOT_FOR_TEXT or name in file.options:
                _field(file, name)
    if file.options:
        st.caption(literal(f"Set for {file.name} alone: {as_controls(file.options)}."))


def _wanted(file: OwnFile) -> list[str]:
    """The fields that a suggestion has asked the visitor to fill in."""
    return st.session_state.get(f"{file.key}_wanted", [])


def _field(file: OwnFile, name: str) -> None:
    key, label, value = f"{file.key}_{name}", LABELS[name], file.options.get(name)

    def changed() -> None:
        own_files.change(file.key, {name: _value(name, st.session_state[key])})

    text = LISTS[name].get(value) if name in LISTS else value or ""
    if st.session_state.get(key) != text:
        st.session_state[key] = text
    if name in _wanted(file) and value is None:
        label = f":orange-background[**{label}**]"
    width = _FORMAT_WIDTH if name == "format" else _FIELD_WIDTH
    common: dict[str, Any] = {"key": key, "on_change": changed, "width": width}
    if name in LISTS:
        st.selectbox(label, LISTS[name].values(), **common)
    else:
        st.text_input(label, placeholder=_HINTS[name], **common)


def offer(file: OwnFile, error: InputError) -> None:
    """Why the file was not read, and a button for each way on."""
    if isinstance(error, AmbiguousInput):
        _offer_readings(file, error)
        return
    refusal(Message(f"{file.name}: ", error.message))
    ways = list(error.suggestions)
    if isinstance(error, UnfitOverride) and error.name in file.options:
        ways.append(Suggestion(f"clear {as_controls({error.name: ...})}", {error.name: None}))
    with st.container(horizontal=True):
        for place, way in enumerate(ways):
            st.button(
                button_label(way),
                key=f"way_{place}",
                on_click=own_files.change,
                args=(file.key, way.options),
            )


def _offer_readings(file: OwnFile, doubt: AmbiguousInput) -> None:
    notice(Message(f"{file.name}: ", doubt.question))
    for place, reading in enumerate(doubt.readings):
        with st.container(border=True, horizontal=True, vertical_alignment="center"):
            st.markdown(
                f"**As {literal(reading.description)}**  \n{literal(reading.size)}", width="stretch"
            )
            st.button(
                "Choose",
                key=f"{file.source.lower()}_reading_{place}",
                on_click=own_files.change,
                args=(file.key, reading.overrides),
            )
