"""Show figures and scenes. All of them use one component, so Plotly.js loads once."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import plotly.graph_objects as go
import streamlit as st

from maxcut_core.graphs.writing import file_stem
from maxcut_core.plots.scene import Scene, stage_script, stage_styles
from maxcut_ui.server import PLOTLY_ADDRESS

_SCRIPT = stage_script() + Path(__file__).with_name("stage.js").read_text(encoding="utf-8")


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
        "maxcut_stage",
        css=stage_styles(),
        js=_SCRIPT,
        isolate_styles=False,  # Plotly keeps its styles in the document's head
    )
    component(key=key, data=data | {"plotly": PLOTLY_ADDRESS}, **callbacks)


def figures(name: str, key: str, *row: go.Figure) -> None:
    """Still figures side by side."""
    show(Scene(name, [[figure] for figure in row]), key)


def download_animation(scene: Scene) -> None:
    if scene.controllers:
        download(
            "Animation (HTML)", scene.to_html, f"{scene.name}.html", "One file that plays offline."
        )


def download(
    label: str, content: Callable[[], str | bytes], name: str, help: str | None = None
) -> None:
    """A button that makes its file only when pressed."""
    stem, _, extension = name.rpartition(".")
    st.download_button(
        label,
        content,
        f"{file_stem(stem)}.{extension}",
        help=help,
        icon=":material/download:",
        key=f"download {name}",
        on_click="ignore",
    )
