"""Check my cut: a visitor's own partition, scored against the best."""

import hashlib
from collections.abc import Mapping

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from maxcut_core import BestCut, CheckedCut, Graph, InputError, check_cut
from maxcut_core.best.answer import answer_of
from maxcut_core.cuts import AmbiguousPartition, GivenCut, read_cut
from maxcut_core.runtime.configuration import limit
from maxcut_core.text.formatting import number
from maxcut_ui.compute import jobs, private
from maxcut_ui.views.solve import models, words
from maxcut_ui.widgets.text import literal, notice, refusal

_HINT = "The names on one side, a 0/1 or ±1 for each vertex, or a table like ours"
_MODEL_HINT = "A 0/1 or ±1 for each variable, a dictionary, or a table like ours"


def show(best: BestCut) -> CheckedCut | None:
    graph = best.graph
    st.markdown(f"**Check my {_noun(graph)}**")
    verdict, choice = st.container(), st.container()
    _ask(graph)
    if not (data := private.things("partitions").get(graph.identity)):
        return None
    with verdict:
        if (cut := _read(graph, data, choice)) is None:
            return None
        checked = check_cut(graph, cut.side, known=best)
        if (yours := answer_of(checked)) and (found := answer_of(best)):
            st.info(models.standing(checked, yours, found))
        else:
            st.info(f"{_standing(checked, best)} {_flips(checked)}")
        if cut.reading:
            st.caption(literal(cut.reading))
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


def _read(graph: Graph, data: bytes, choice: DeltaGenerator) -> GivenCut | None:
    """Asks which form was meant if that is in doubt, and offers the others if it is not."""
    key = "partition", graph.identity, hashlib.sha256(data).hexdigest()

    def read(form: str | None) -> GivenCut:
        return jobs.result((*key, form), lambda progress: read_cut(graph, data, form))

    try:
        cut = read(None)
    except AmbiguousPartition as doubt:
        with choice:
            meant = _form(doubt.forms, None, str(key))
        if meant is None:
            notice(f"This can be read as different {_noun(graph)}s.")
        return read(meant) if meant else None
    except InputError as error:
        refusal(str(error))
        return None
    if not cut.forms:
        return cut
    with choice.expander("Read it in another order"):
        meant = _form(cut.forms, 0, str(key))
    return read(meant)


def _form(forms: Mapping[str, str], chosen: int | None, key: str) -> str | None:
    def described(form: str) -> str:
        return literal(forms[form][0].upper() + forms[form][1:])

    return st.radio("Which did you mean?", list(forms), chosen, described, key=key)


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
