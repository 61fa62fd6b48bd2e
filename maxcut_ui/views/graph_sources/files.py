"""Graphs from an upload or from pasted text, with overrides for how to read them."""

import hashlib
from typing import Any

import streamlit as st

from maxcut_core import InputError
from maxcut_core.graphs.loading import graph_name
from maxcut_core.graphs.reading import read_graph
from maxcut_core.graphs.reading.options import DECIMALS, FORMATS, SEPARATORS, ReadOptions
from maxcut_core.runtime.configuration import limit
from maxcut_ui.compute import jobs
from maxcut_ui.panels import graph_choice
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets.text import refusal

_HEAVY_BYTES = 500_000
_EXAMPLE = "source,target,weight\nOslo,Bergen,2\nBergen,Bodø,1.5\nOslo,Bodø,-1"


def upload(settings: Settings) -> None:
    file = st.file_uploader(
        "An edge list (text, CSV or xlsx), an adjacency matrix, G-set or Biq Mac text, Matrix "
        "Market, DIMACS, GraphML or GML; gzipped or not",
        key="graph_file",
        max_upload_size=limit("MAXCUT_MAX_FILE_MB"),
    )
    _read(
        "upload",
        file.getvalue() if file else b"",
        graph_name(file.name) if file else "",
        bool(file),
    )


def paste(settings: Settings) -> None:
    text = st.text_area(
        "Edges, a matrix, or any other text format",
        height=240,
        placeholder=_EXAMPLE,
        key="graph_text",
        persist_state="session",
    )
    st.button("Read it")  # pressing it takes the focus from the text, which sends the text
    _read("paste", text.encode(errors="replace"), "pasted", bool(text.strip()))


def _read(source: str, data: bytes, name: str, given: bool) -> None:
    """Adopt the graph once for each new content or override, so other choices are not undone."""
    message = st.container()
    options = _overrides(source)
    st.caption(
        f"Up to {limit('MAXCUT_MAX_VERTICES'):,} vertices and {limit('MAXCUT_MAX_EDGES'):,} edges. "
        "Your graph stays private to this tab until you share it."
    )
    digest = hashlib.sha256(data).hexdigest()
    last_digest, last_options, kept_as = st.session_state.get(f"read_{source}", (None, None, None))
    if not given:
        st.session_state.pop(f"read_{source}", None)
    if not given or (digest, options) == (last_digest, last_options):
        return
    try:
        graph = jobs.result(
            ("file", digest, name, options),
            lambda progress: read_graph(data, name, options),
            heavy=len(data) > _HEAVY_BYTES or data.startswith((b"\x1f\x8b", b"PK")),
        )
    except InputError as error:
        with message:
            refusal(f"{name}: {error}")
        return
    replaced = kept_as if source == "paste" or digest == last_digest else None
    st.session_state[f"read_{source}"] = digest, options, graph_choice.adopt(graph, replaced)
    st.rerun()


def _overrides(source: str) -> ReadOptions:
    yes_or_no = {"yes": True, "no": False}
    lists: dict[str, dict[str, Any]] = {
        "format": {title.removeprefix("an "): name for name, title in FORMATS.items()},
        "separator": {name: name for name in SEPARATORS},
        "header": yes_or_no,
        "decimal": {name: name for name in DECIMALS},
        "comments": yes_or_no,
    }
    texts = {"columns": "from,to,km or 1,2,4"}
    texts |= {"encoding": "such as cp1251", "sheet": "its name"} if source == "upload" else {}
    chosen: dict[str, Any] = {}
    with st.expander("Say how to read it"), st.container(horizontal=True):
        for name, values in lists.items():
            picked = st.selectbox(
                name.title(), ["detect", *values], key=f"{source}_{name}", width=200
            )
            chosen[name] = values.get(picked)
        for name, hint in texts.items():
            typed = st.text_input(name.title(), placeholder=hint, key=f"{source}_{name}", width=200)
            chosen[name] = typed.strip() or None
    return ReadOptions(**chosen)
