"""Check my cut: a visitor's own partition, scored against the best."""

import hashlib
from collections.abc import Mapping

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from maxcut_core import BestCut, CheckedCut, Graph, InputError, check_cut
from maxcut_core.best.answer import answer_of
from maxcut_core.cuts import AmbiguousPartition, GivenCut, read_cut
from maxcut_core.text.formatting import number
from maxcut_ui.compute import jobs
from maxcut_ui.views.solve import models, own_cut, words
from maxcut_ui.widgets.text import literal, notice, refusal


def show(best: BestCut) -> CheckedCut | None:
    graph = best.graph
    st.markdown(f"**Check my {own_cut.noun(graph)}**")
    verdict, choice = st.container(), st.container()
    own_cut.ask(graph)
    own = own_cut.given(graph)
    if not (own.data or own.is_file):
        return None
    with verdict:
        own_cut.show_which(graph)
        if (cut := _read(graph, own.data, choice)) is None:
            return None
        checked = check_cut(graph, cut.side, known=best)
        if (yours := answer_of(checked)) and (found := answer_of(best)):
            st.info(models.standing(checked, yours, found))
        else:
            st.info(f"{_standing(checked, best)} {_flips(checked)}")
        if cut.reading:
            st.caption(literal(cut.reading))
    return checked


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
            notice(f"This can be read as different {own_cut.noun(graph)}s.")
        return read(meant) if meant else None
    except InputError as error:
        refusal(error.message)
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
