"""Graphs from an upload or from pasted text."""

import hashlib
import re
from dataclasses import asdict, dataclass, replace

import streamlit as st
from streamlit import config

from maxcut_core import InputError
from maxcut_core.graphs.loading import graph_name
from maxcut_core.graphs.reading import AmbiguousInput, read_graph
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.runtime.configuration import limit
from maxcut_ui.compute import jobs, private
from maxcut_ui.panels import graph_choice
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.views.graph_sources import overrides
from maxcut_ui.widgets import navigation
from maxcut_ui.widgets.text import literal, refusal

_HEAVY_BYTES = 500_000
_KEPT_BYTES = 10_000_000  # a larger file would push other visitors' graphs out of memory
_PACKED = re.compile(rb"\x1f\x8b|PK|BZh|\xfd7z|MATLAB")  # these may hold far more than their size
_EXAMPLE = "source,target,weight\nOslo,Bergen,2\nBergen,Bodø,1.5\nOslo,Bodø,-1"


@dataclass(frozen=True)
class _Given:
    """What the visitor gave. Once it has been read: with which options, and as which graph."""

    name: str
    data: bytes
    digest: str
    options: ReadOptions | None = None
    kept_as: str | None = None

    @classmethod
    def of(cls, name: str, data: bytes) -> "_Given":
        return cls(name, data, hashlib.sha256(data).hexdigest())


def upload(settings: Settings) -> None:
    # The widget's own limit holds in the browser alone; the server goes by this option.
    config.set_option("server.maxUploadSize", limit("MAXCUT_MAX_FILE_MB"))
    file = st.file_uploader(
        "An edge list or a matrix (text, CSV or xlsx), another graph file, or a model",
        key="graph_file",
        on_change=_take_upload,
        help="G-set, Biq Mac, DIMACS, METIS, Matrix Market, adjacency lists, GraphML, GML, GEXF, "
        "Pajek, graph6, JSON, npy, npz and mat; models from qbsolv, dimod, MQLib and OR-Library. "
        "Each may be compressed or in an archive.",
    )
    last = _last_upload()
    if last and not file:
        st.caption(f"Your last upload is **{literal(last.name)}**. The settings below apply to it.")
    if last and last.options and "upload_format" not in st.session_state:  # after a reload
        overrides.fill("upload", last.options.given)
    if read := _read("upload", last):
        _keep(read)
        if last and not last.kept_as:
            st.switch_page(navigation.page("solve"))
        st.rerun()


def _take_upload() -> None:
    if file := st.session_state["graph_file"]:
        if _last_upload():  # the overrides were for that file
            overrides.fill("upload", asdict(ReadOptions()))
        _keep(_Given.of(graph_name(file.name), file.getvalue()))


def _keep(given: _Given) -> None:
    st.session_state["uploaded"] = given
    private.keep("uploads", "last", given if len(given.data) <= _KEPT_BYTES else None, most=1)


def _last_upload() -> _Given | None:
    return st.session_state.get("uploaded") or private.things("uploads").get("last")


def paste(settings: Settings) -> None:
    text = st.text_area(
        "Edges, a matrix, a Python list, or any other text format",
        height=240,
        placeholder=_EXAMPLE,
        key="graph_text",
        persist_state="session",
        on_change=overrides.forget_choice,
        args=("paste",),
    )
    st.button("Read it")  # pressing it takes the focus from the text, which sends the text
    given = _Given.of("pasted", text.encode(errors="replace")) if text.strip() else None
    last = st.session_state.get("pasted") if given else st.session_state.pop("pasted", None)
    if given and last:
        given = last if last.digest == given.digest else replace(given, kept_as=last.kept_as)
    if read := _read("paste", given):
        st.session_state["pasted"] = read
        st.rerun()


def _read(source: str, given: _Given | None) -> _Given | None:
    """Adopt the graph once for each new content or override, so other choices are not undone."""
    message = st.container()
    try:
        options = overrides.form(source)
        st.caption(
            f"Up to {limit('MAXCUT_MAX_VERTICES'):,} vertices and {limit('MAXCUT_MAX_EDGES'):,} "
            "edges. Your graph is kept for a day, private to this browser until you share it."
        )
        if not given or options == given.options:
            return None
        graph = jobs.result(
            ("file", given.digest, given.name, options),
            lambda progress: read_graph(given.data, given.name, options, progress),
            heavy=len(given.data) > _HEAVY_BYTES or bool(_PACKED.match(given.data)),
        )
    except InputError as error:
        with message:
            if given and isinstance(error, AmbiguousInput):
                overrides.offer(source, given.name, error)
            else:
                refusal(f"{given.name}: {error}" if given else str(error))
        return None
    return replace(given, options=options, kept_as=graph_choice.adopt(graph, given.kept_as))
