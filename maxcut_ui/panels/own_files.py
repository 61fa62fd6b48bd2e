"""The files and texts that a visitor gave, each with its own options for reading it."""

from dataclasses import dataclass, field, replace

import streamlit as st

from maxcut_core.messages import Options
from maxcut_ui.compute import private

UPLOAD, PASTE = "Upload", "Paste"  # the sources on the Graphs page
_KEPT_BYTES = 10_000_000  # a larger file would push other visitors' graphs out of memory


@dataclass(frozen=True)
class OwnFile:
    """
    Attributes:
        key: Its graph's name in an address.
        beside: The graph that was shown when it was given.
        options: What its fields say.
        read_with: The options that gave its graph, or None while it has none.
        is_read: Whether its graph is that of `data` and `options`.
        leads_on: Whether Solve is to open once it is read.
    """

    key: str
    source: str
    name: str
    data: bytes = field(repr=False)
    digest: str
    beside: str
    options: Options
    read_with: Options | None = None
    is_read: bool = False
    leads_on: bool = False

    def changed(self, changes: Options) -> "OwnFile":
        """None takes an option away."""
        options = {**self.options, **changes}
        given = {name: value for name, value in options.items() if value not in (None, "", ...)}
        return replace(self, options=given, is_read=False)


def held() -> dict[str, OwnFile]:
    """By their keys."""
    large = st.session_state.get("large_file")
    return private.things("files") | ({large.key: large} if large else {})


def keep(file: OwnFile) -> None:
    """Of large files only the last is kept, and only until a reload."""
    forget(file.key)
    if len(file.data) > _KEPT_BYTES:
        st.session_state["large_file"] = file
    else:
        private.keep("files", file.key, file, most=None)  # each goes when its graph does


def forget(key: str) -> None:
    private.forget("files", key)
    if key in held():
        del st.session_state["large_file"]


def change(key: str, changes: Options) -> None:
    """A change that the visitor has yet to fill in, `...`, opens the fields and marks that one."""
    if file := held().get(key):
        keep(file.changed(changes))
    if wanted := [name for name, value in changes.items() if value is ...]:
        st.session_state[f"{key}_wanted"] = wanted
        open_fields(key)


def open_fields(key: str) -> None:
    st.session_state[f"{key}_fields"] = True


def in_view(source: str, graph_name: str) -> OwnFile | None:
    """The shown graph's file, unless another was given since that could not be read."""
    files = {key: file for key, file in held().items() if file.source == source}
    unread = next((file for file in files.values() if file.read_with is None), None)
    if unread and unread.beside == graph_name:
        return unread
    return files.get(graph_name, unread)


def forget_unread(source: str) -> None:
    for key, file in held().items():
        if file.source == source and file.read_with is None:
            forget(key)
