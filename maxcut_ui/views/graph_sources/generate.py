"""A form over a generator's description. The description in the address is the one truth."""

from dataclasses import replace
from typing import Any

import streamlit as st

from maxcut_core import InputError
from maxcut_core.graphs import catalog, generators
from maxcut_core.graphs.generators import FAMILIES, RECIPE, Description
from maxcut_ui.panels import graph_choice
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets.text import refusal

_TITLES = {name: family.title for name, family in FAMILIES.items()} | {RECIPE: "Recipe"}
_WEIGHTS = {"unit": "1", "signs": "±1", "gaussian": "Gaussian"}
_LABELS = {"n": "Vertices", "links": "Links per new vertex"}


def show(settings: Settings) -> None:
    # A draft is what the form held when it could not be built. It stays, to be corrected.
    text = st.session_state.get("draft") or settings.graph_name
    family = text.partition(":")[0].strip().lower() if generators.is_description(text) else None
    st.session_state["new_family"] = family
    st.pills(
        "Family",
        list(_TITLES),
        format_func=_TITLES.__getitem__,
        key="new_family",
        on_change=_start,
        wrap=True,
    )
    if family == RECIPE:
        _recipe_form(text.partition(":")[2])
    elif family:
        _family_form(generators.parse(text, checked=False))
    else:
        st.caption("Choose a family. The first three are those of the G-set.")
    if draft := st.session_state.get("draft"):
        try:
            graph_choice.generated(draft)
        except InputError as error:
            refusal(error.message)
        else:
            graph_choice.select(st.session_state.pop("draft"))
            st.rerun()
    elif family:
        st.caption("This page's link describes the graph in full.")


def _propose(text: str) -> None:
    st.session_state["draft"] = text


def _start() -> None:
    if (family := st.session_state["new_family"]) == RECIPE:
        _propose(f"{RECIPE}:{catalog.gset()['G11'].recipe}")
    elif family in FAMILIES:
        _propose(str(generators.parse(f"{family}:", checked=False)))


def _recipe_form(recipe: str) -> None:
    st.session_state["new_recipe"] = recipe
    st.text_input(
        "Recipe",
        key="new_recipe",
        on_change=lambda: _propose(f"{RECIPE}:{st.session_state['new_recipe']}"),
    )
    st.caption(
        "In the language of Rinaldi's `rudy`. Graphs: `-rnd_graph n density seed`, `-planar n "
        "density seed`, `-toroidal_grid_2D rows columns`. Then: `+` joins two, `-random low high "
        "seed` draws whole weights, `-times x` and `-plus x` change them."
    )


def _family_form(asked: Description) -> None:
    def changed() -> None:
        new = {
            key: st.session_state[f"new_{key}"] for key in (*asked.parameters, "weights", "seed")
        }
        weights, seed = new.pop("weights"), new.pop("seed")
        _propose(str(replace(asked, parameters=new, weights=weights, seed=seed)))

    def field(key: str, value: Any) -> dict[str, Any]:
        st.session_state[f"new_{key}"] = value
        return {"key": f"new_{key}", "on_change": changed}

    with st.container(horizontal=True):
        for key, value in asked.parameters.items():
            if key != "noise":
                label = _LABELS.get(key, key.title())
                st.number_input(label, 0, generators.LARGEST_SEED, width=140, **field(key, value))
        st.number_input(
            "Graph seed", 0, generators.LARGEST_SEED, width=140, **field("seed", asked.seed)
        )
    if "noise" in asked.parameters:
        label = "Noise: the share of edges within a planted side"
        st.slider(label, 0.0, 0.5, step=0.01, **field("noise", asked.parameters["noise"]))
    st.segmented_control(
        "Weights",
        list(_WEIGHTS),
        format_func=_WEIGHTS.__getitem__,
        required=True,
        **field("weights", asked.weights),
    )
