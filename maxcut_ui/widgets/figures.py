"""Show figures and scenes. Plotly.js loads once."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

import plotly.graph_objects as go
import streamlit as st

from maxcut_core.plots.scene import Scene, scene_script, scene_styles
from maxcut_ui.widgets import tools
from maxcut_ui.widgets.assets import PLOTLY_ADDRESS

_LOADER, _MOUNT = (
    Path(__file__).with_name(name).read_text(encoding="utf-8")
    for name in ("plotly.js", "figures.js")
)
_PRELOAD = st.components.v2.component(
    "maxcut_preload",
    # If it fails here, a scene tries again and says so.
    js=_LOADER + "export default ({ data }) => void loadPlotly(data.plotly).catch(() => {});",
)


def show(scene: Scene, key: str, on_pick: Callable[[str], None] | None = None) -> None:
    """`on_pick` gets the `customdata` of a clicked point, before the next run starts."""

    def picked() -> None:
        if on_pick and (value := st.session_state[key].get("picked")) is not None:
            on_pick(str(value))

    data = {"scene": scene.json, "pickable": on_pick is not None, "present": tools.presenting()}
    _component()(key=key, data=data | {"plotly": PLOTLY_ADDRESS}, on_picked_change=picked)


def preload() -> None:
    """Let the browser fetch Plotly.js while the server computes the first figure."""
    _PRELOAD(key="preload", data={"plotly": PLOTLY_ADDRESS})


@cache
def _component() -> Callable:
    return st.components.v2.component(
        "maxcut_figures",
        js=scene_script() + _LOADER + _MOUNT,
        css=scene_styles(),
        isolate_styles=False,  # Plotly keeps its styles in the document's head
    )


def row(name: str, key: str, *figures: go.Figure) -> None:
    """Still figures side by side."""
    show(Scene(name, [[figure] for figure in figures]), key)
