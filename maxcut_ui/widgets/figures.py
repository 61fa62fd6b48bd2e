"""Show figures and scenes. All of them use one component, so Plotly.js loads once."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import plotly
import plotly.graph_objects as go
import streamlit as st

from maxcut_core.plots.scene import Scene, scene_script, scene_styles

PLOTLY_ADDRESS = f"assets/plotly-{plotly.__version__}.min.js"
_SCRIPT = scene_script() + Path(__file__).with_suffix(".js").read_text(encoding="utf-8")


def show(scene: Scene, key: str, on_pick: Callable[[str], None] | None = None) -> None:
    """`on_pick` gets the `customdata` of a clicked point, before the next run starts."""

    def picked() -> None:
        if on_pick and (value := st.session_state[key].get("picked")) is not None:
            on_pick(str(value))

    _mount(key, {"scene": scene.json, "pickable": on_pick is not None}, on_picked_change=picked)


def preload() -> None:
    """Let the browser fetch Plotly.js while the server computes the first figure."""
    with st.container(key="unseen_preload"):
        _mount("preload", {})


def _mount(key: str, data: dict[str, Any], **callbacks: Any) -> None:
    component = st.components.v2.component(
        "maxcut_figures",
        css=scene_styles(),
        js=_SCRIPT,
        isolate_styles=False,  # Plotly keeps its styles in the document's head
    )
    component(key=key, data=data | {"plotly": PLOTLY_ADDRESS}, **callbacks)


def row(name: str, key: str, *figures: go.Figure) -> None:
    """Still figures side by side."""
    show(Scene(name, [[figure] for figure in figures]), key)
