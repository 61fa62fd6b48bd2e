"""Graphs from an upload or from pasted text."""

import hashlib
import re
from collections import Counter
from dataclasses import replace

import streamlit as st
from streamlit import config

from maxcut_core import InputError
from maxcut_core.graphs.loading import graph_name
from maxcut_core.graphs.reading import read_graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.registry import FILE_FORMATS
from maxcut_core.messages import Options
from maxcut_core.runtime.configuration import limit
from maxcut_ui.compute import jobs
from maxcut_ui.panels import graph_choice, own_files, own_graphs
from maxcut_ui.panels.own_files import PASTE, UPLOAD, OwnFile
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.views.graph_sources import overrides
from maxcut_ui.widgets import navigation
from maxcut_ui.widgets.reading_options import LISTS
from maxcut_ui.widgets.text import literal

_HEAVY_BYTES = 500_000
_PACKED = re.compile(rb"\x1f\x8b|PK|BZh|\xfd7z|MATLAB")  # these may hold far more than their size
_EXAMPLE = "source,target,weight\nOslo,Bergen,2\nBergen,Bodø,1.5\nOslo,Bodø,-1"


def upload(settings: Settings) -> None:
    # The widget's own limit holds in the browser alone; the server goes by this option.
    config.set_option("server.maxUploadSize", limit("MAXCUT_MAX_FILE_MB"))
    # A new key empties the uploader, which would otherwise list one file beside another's fields.
    key = f"graph_file_{st.session_state.setdefault('uploads', 0)}"

    def take() -> None:
        if given := st.session_state[key]:
            st.session_state["uploads"] += 1
            options = overrides.take_announced(UPLOAD)
            _add(UPLOAD, graph_name(given.name), given.getvalue(), options, settings)

    announced = overrides.for_the_next(UPLOAD)
    st.file_uploader(
        "An edge list or a matrix (text, CSV or xlsx), another graph file, or a model",
        key=key,
        on_change=take,
        help=_formats_help(),
    )
    _show(own_files.in_view(UPLOAD, settings.graph_name), announced, settings)


def _formats_help() -> str:
    def titles(for_graphs: bool) -> str:
        names = (format.name for format in FILE_FORMATS if format.for_graphs == for_graphs)
        return literal(", ".join(LISTS["format"][name] for name in names))

    return (
        f"**Graphs:** {titles(True)}.\n\n**Models:** {titles(False)}.\n\n"
        "Each may be compressed or in an archive."
    )


def paste(settings: Settings) -> None:
    file = own_files.in_view(PASTE, settings.graph_name)
    if file and file.key != st.session_state.get("pasted"):
        st.session_state["pasted"], st.session_state["graph_text"] = file.key, file.data.decode()
    announced = overrides.for_the_next(PASTE)
    st.text_area(
        "Edges, a matrix, a Python list, or any other text format",
        height=200,
        placeholder=_EXAMPLE,
        key="graph_text",
        persist_state="session",
        on_change=_take_text,
        args=(settings,),
    )
    st.button("Read it", on_click=_take_text, args=(settings,))
    _show(file, announced, settings)


def _take_text(settings: Settings) -> None:
    """A corrected text keeps its options and replaces its graph. Another text gets its own."""
    data = st.session_state["graph_text"].encode(errors="replace")
    if not data.strip():
        return
    last = own_files.held().get(st.session_state.get("pasted", ""))
    announced = overrides.take_announced(PASTE)
    if last and (last.data == data or (not announced and _is_correction(last.data, data))):
        corrected = replace(last, data=data, digest=_digest(data), beside=settings.graph_name)
        own_files.keep(corrected.changed(announced))
        if last.read_with is not None:
            graph_choice.select(last.key)
    else:
        st.session_state["pasted"] = _add(PASTE, "pasted", data, announced, settings)


def _is_correction(old: bytes, new: bytes) -> bool:
    """Whether half of the lines, or of the bracketed entries, are still there."""
    before, after = (Counter(re.findall(rb"[^\s\])}][^\n\])}]*", text)) for text in (old, new))
    return 2 * (before & after).total() >= max(before.total(), after.total())


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _add(source: str, name: str, data: bytes, options: Options, settings: Settings) -> str:
    """Returns its key. What is given again, to be read in the same way, is not kept twice."""
    digest = _digest(data)
    own_files.forget_unread(source)
    for file in own_files.held().values():
        is_same = (file.source, file.digest, file.read_with) == (source, digest, options)
        if is_same and re.fullmatch(rf"{re.escape(name)}( \(\d+\))?", file.name):
            key, name = file.key, file.name
            graph_choice.select(key)
            break
    else:
        key, name = own_graphs.new_key(), own_graphs.unused_name(name)
    file = OwnFile(key, source, name, data, digest, settings.graph_name, options)
    own_files.keep(replace(file, leads_on=source == UPLOAD))
    return key


def _show(file: OwnFile | None, announced: Options, settings: Settings) -> None:
    if file and announced:
        _offer_announced(file)
    message = st.container()
    if file:
        overrides.fields(file)
    elif own_graphs.is_private(settings.graph_name) and _has_lost_its_file(settings):
        st.caption(f"To read **{literal(settings.graph.name)}** another way, load it again.")
    st.caption(
        f"Up to {limit('MAXCUT_MAX_VERTICES'):,} vertices and {limit('MAXCUT_MAX_EDGES'):,} "
        f"edges. {literal(own_graphs.terms())}"
    )
    if file and not file.is_read:
        try:
            _read(file)
        except InputError as error:
            with message:
                overrides.offer(file, error)
                if file.read_with is not None:
                    st.caption("The graph stays as it was last read.")
                elif settings.graph_name in own_files.held():  # whose fields this one hides
                    label = f"Discard **{literal(file.name)}**"
                    st.button(label, on_click=own_files.forget, args=(file.key,))


def _has_lost_its_file(settings: Settings) -> bool:
    was_read = settings.graph.origin.startswith("Read")
    return was_read and settings.graph_name not in own_files.held()


def _offer_announced(file: OwnFile) -> None:
    """For whoever sets Problem after giving the file."""
    what = "file" if file.source == UPLOAD else "text"
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(f"Your choice is for the next {what}.", width="content")
        st.button(
            f"Apply it to **{literal(file.name)}** instead",
            key="apply_announced",
            on_click=lambda: own_files.change(file.key, overrides.take_announced(file.source)),
        )


def _read(file: OwnFile) -> None:
    options = ReadOptions(**file.options)
    graph = jobs.result(
        ("file", file.digest, file.name, options),
        lambda progress: read_graph(file.data, file.name, options, progress),
        heavy=len(file.data) > _HEAVY_BYTES or bool(_PACKED.match(file.data)),
    )
    own_files.keep(replace(file, read_with=file.options, is_read=True, leads_on=False))
    graph_choice.adopt(graph, file.key)
    if file.leads_on:
        st.switch_page(navigation.page("solve"))
    st.rerun()
