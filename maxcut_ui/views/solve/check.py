"""Check my cut: a visitor's own partition, scored against the best."""

import hashlib

import numpy as np
import streamlit as st

from maxcut_core import BestCut, CheckedCut, Graph, InputError, check_cut
from maxcut_core.best import AmbiguousPartition
from maxcut_core.best.answer import answer_of
from maxcut_core.best.assignments import read_assignment
from maxcut_core.runtime.configuration import limit
from maxcut_core.text.formatting import number
from maxcut_ui.compute import jobs, private
from maxcut_ui.views.solve import models, words
from maxcut_ui.widgets.text import notice, refusal

_HINT = "The names on one side, a 0/1 or ±1 for each vertex, or a table like ours"
_MODEL_HINT = "A 0/1 or ±1 for each variable, a dictionary, or a table like ours"


def show(best: BestCut) -> CheckedCut | None:
    graph = best.graph
    st.markdown(f"**Check my {_noun(graph)}**")
    verdict = st.container()
    _ask(graph)
    if not (data := private.things("partitions").get(graph.identity)):
        return None
    with verdict:
        if (side := _read(graph, data)) is None:
            return None
        checked = check_cut(graph, side, known=best)
        if (yours := answer_of(checked)) and (found := answer_of(best)):
            st.info(models.standing(checked, yours, found))
        else:
            st.info(f"{_standing(checked, best)} {_flips(checked)}")
    return checked


def _noun(graph: Graph) -> str:
    return "assignment" if graph.problem else "cut"


def _ask(graph: Graph) -> None:
    """The last one given counts. Each graph has its own fields, so no cut meets another graph."""
    text_key, file_key = f"my_cut_{graph.identity}", f"my_cut_file_{graph.identity}"

    def keep_text() -> None:
        text = st.session_state[text_key].strip()
        private.keep("partitions", graph.identity, text.encode(errors="replace"))

    def keep_file() -> None:
        file = st.session_state[file_key]
        private.keep("partitions", graph.identity, file.getvalue() if file else b"")

    st.text_area(
        f"Your {_noun(graph)}",
        key=text_key,
        on_change=keep_text,
        placeholder=_MODEL_HINT if graph.problem else _HINT,
        label_visibility="collapsed",
        height=100,
    )
    with st.container(horizontal=True):
        st.button("Check it", on_click=keep_text)
        with st.popover("Or upload it", icon=":material/upload:"):
            st.file_uploader(
                f"Your {_noun(graph)} as text, CSV, xlsx or JSON",
                key=file_key,
                on_change=keep_file,
                max_upload_size=limit("MAXCUT_MAX_FILE_MB"),
            )


def _read(graph: Graph, data: bytes, form: str | None = None) -> np.ndarray | None:
    key = "partition", graph.identity, hashlib.sha256(data).hexdigest()
    try:
        return jobs.result((*key, form), lambda progress: read_assignment(graph, data, form))
    except AmbiguousPartition as doubt:
        notice("This can be read in two ways.")
        meant = st.radio("Which did you mean?", doubt.forms, None, doubt.forms.get, key=str(key))
        return None if meant is None else _read(graph, data, meant)
    except InputError as error:
        refusal(str(error))
        return None


def _standing(checked: CheckedCut, best: BestCut) -> str:
    yours = f"Your cut is **{number(checked.cut, 6)}**"
    if checked.optimal:
        return f"{yours}, and **proved optimal**."
    if checked.cut == best.cut:
        return f"{yours}, as large as the best found."
    if checked.cut > best.cut:
        return f"{yours}, better than the search had found."
    goal = "the optimum" if best.optimal else "the best found"
    return f"{yours}, {number(best.cut - checked.cut)} below {goal}."


def _flips(checked: CheckedCut) -> str:
    changes = dict(zip(checked.improving_flips, checked.gains, strict=True))
    return words.flips(changes) if changes or not checked.optimal else ""
