"""Show figures and scenes. All of them use one component, so Plotly.js loads once."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import plotly
import plotly.graph_objects as go
import streamlit as st

from maxcut_core.plots.scene import Scene, scene_script, scene_styles
from maxcut_ui.widgets import tools

PLOTLY_ADDRESS = f"assets/plotly-{plotly.__version__}.min.js"
_LOADER, _MOUNT = (
    Path(__file__).with_name(name).read_text(encoding="utf-8")
    for name in ("plotly.js", "figures.js")
)
# If it fails here, a scene tries again and says so.
_PRELOAD = "export default ({ data }) => void loadPlotly(data.plotly).catch(() => {});"


def show(scene: Scene, key: str, on_pick: Callable[[str], None] | None = None) -> None:
    """`on_pick` gets the `customdata` of a clicked point, before the next run starts."""

    def picked() -> None:
        if on_pick and (value := st.session_state[key].get("picked")) is not None:
            on_pick(str(value))

    data = {
        "scene": scene.json,
        "pickable": on_pick is not None,
        "present": tools.presenting(),
        "plotly": PLOTLY_ADDRESS,
    }
    component = _component("figures", scene_script() + _LOADER + _MOUNT, scene_styles())
    component(key=key, data=data, on_picked_change=picked)


def preload() -> None:
    """Let the browser fetch Plotly.js while the server computes the first figure."""
    _component("preload", _LOADER + _PRELOAD)(key="preload", data={"plotly": PLOTLY_ADDRESS})


@cache
def _component(name: str, js: str, css: str | None = None) -> Callable[..., Any]:
    # Not isolated, as Plotly keeps its styles in the document's head.
    return st.components.v2.component(f"maxcut_{name}", js=js, css=css, isolate_styles=False)


def row(name: str, key: str, *figures: go.Figure) -> None:
    """Still figures side by side."""
    show(Scene(name, [[figure] for figure in figures]), key)
