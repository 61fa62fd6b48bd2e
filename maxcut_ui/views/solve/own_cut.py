"""Where a visitor types or uploads a cut, and which of the two is scored."""

from dataclasses import dataclass, field, replace
from typing import Any

import streamlit as st

from maxcut_core import Graph
from maxcut_core.runtime.configuration import limit
from maxcut_ui.compute import private
from maxcut_ui.widgets.text import literal

_HINT = "The names on one side, a 0/1 or ±1 for each vertex, or a table like ours"
_MODEL_HINT = "A 0/1 or ±1 for each variable, a dictionary, or a table like ours"
_TEXT = "the typed text"


@dataclass(frozen=True)
class OwnCut:
    """The last one given is scored, until the visitor chooses the other."""

    text: str = ""
    file_name: str = ""
    file: bytes = field(default=b"", repr=False)
    prefers_file: bool = False

    @property
    def is_file(self) -> bool:
        return bool(self.file_name) and (self.prefers_file or not self.text.strip())

    @property
    def data(self) -> bytes:
        return self.file if self.is_file else self.text.strip().encode(errors="replace")

    @property
    def file_title(self) -> str:
        return f"the file {literal(self.file_name)}"


def noun(graph: Graph) -> str:
    return "assignment" if graph.problem else "cut"


def given(graph: Graph) -> OwnCut:
    """Each graph has its own, so that no cut meets another graph."""
    return private.things("partitions").get(graph.identity, OwnCut())


def _change(graph: Graph, **changes: Any) -> None:
    private.keep("partitions", graph.identity, replace(given(graph), **changes))


def ask(graph: Graph) -> None:
    text_key, file_key = f"my_cut_{graph.identity}", f"my_cut_file_{graph.identity}"

    def keep_file() -> None:
        file = st.session_state[file_key]
        name, data = (file.name, file.getvalue()) if file else ("", b"")
        _change(graph, file_name=name, file=data, prefers_file=True)

    st.session_state.setdefault(text_key, given(graph).text)  # after a reload
    st.text_area(
        f"Your {noun(graph)}",
        key=text_key,
        on_change=lambda: _change(graph, text=st.session_state[text_key], prefers_file=False),
        placeholder=_MODEL_HINT if graph.problem else _HINT,
        label_visibility="collapsed",
        height=100,
    )
    with st.container(horizontal=True):
        st.button("Check it")  # pressing it takes the focus from the text, which sends the text
        with st.popover("Or upload it", icon=":material/upload:"):
            st.file_uploader(
                f"Your {noun(graph)} as text, CSV, xlsx or JSON",
                key=file_key,
                on_change=keep_file,
                max_upload_size=limit("MAXCUT_MAX_FILE_MB"),
            )


def show_which(graph: Graph) -> None:
    """Says what is scored, once there is a file. Beside a text, that is a choice."""
    own, key = given(graph), f"my_cut_source_{graph.identity}"
    if own.file_name and own.text.strip():
        st.session_state[key] = own.file_title if own.is_file else _TEXT
        st.radio(
            "Scored:",
            [_TEXT, own.file_title],
            key=key,
            horizontal=True,
            on_change=lambda: _change(graph, prefers_file=st.session_state[key] != _TEXT),
        )
    elif own.file_name:
        st.markdown(f"Scored: {own.file_title}")
