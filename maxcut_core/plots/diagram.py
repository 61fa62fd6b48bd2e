"""Scenes that web/diagram/ draws as SVG. They need no Plotly, and take the page's type size."""

import html
from functools import cache
from importlib import resources

import numpy as np

from maxcut_core.analysis.flat import solver_moves
from maxcut_core.graphs import teaching
from maxcut_core.plots import style
from maxcut_core.plots.scene import Scene, scene_styles, timeline
from maxcut_core.plots.style import Spec

_COLOURS = {
    "ink": style.INK,
    "muted": style.MUTED,
    "faint": style.FAINT,
    "grid": style.GRID,
    "paper": style.PAPER,
    "accent": style.ACCENT,
    "alert": style.ALERT,
    "a": style.SIDE_COLOURS[0],
    "b": style.SIDE_COLOURS[1],
}
_WEB = resources.files(__package__).joinpath("web")


class Diagram(Scene):
    def to_html(self) -> str:
        """One small file that plays offline."""
        title = html.escape(self.name)
        return (
            f'<!doctype html><html lang="en"><meta charset="utf-8"><title>{title}</title>'
            f'<meta name="viewport" content="width=device-width"><style>{diagram_styles()}</style>'
            f'<body class="mx-standalone"><h1>{title}</h1><main></main><script type="module">'
            f'{diagram_script()}mountScene(document.querySelector("main"), {self.json}, {{}});'
            "</script></html>"
        )


def diagram(name: str, controller: str, settings: Spec, player: Spec | None = None) -> Diagram:
    """`controller` is one of web/diagram/, and `player` comes from `playing`."""
    base = {"name": name, "names": list(_COLOURS), "colours": list(_COLOURS.values())}
    drawing = {
        "places": np.round(teaching.LECTURE_PLACES, 4),
        "edges": teaching.LECTURE_EDGES,
        "angles": solver_moves()[-1],
    }
    controllers: dict[str, Spec] = {"diagram": base, controller: {"graph": drawing} | settings}
    return Diagram(name, [], (), controllers | (player or {}))


def playing(captions: list[str], pace: float) -> Spec:
    """A timeline that waits at its first step."""
    return timeline(captions, [{"kind": "time"}], startAt=0, pace=pace)


@cache
def diagram_script() -> str:
    """The scenes' frame and timeline, and then web/diagram/ in a block that keeps its names."""
    frame = "".join(_WEB.joinpath(name).read_text("utf-8") for name in ("scene.js", "timeline.js"))
    files = sorted(_WEB.joinpath("diagram").iterdir(), key=lambda file: file.name)
    own = "".join(file.read_text("utf-8") for file in files if file.name.endswith(".js"))
    return f"{frame}{{\n{own}}}\n"


@cache
def diagram_styles() -> str:
    return scene_styles() + _WEB.joinpath("diagram/diagram.css").read_text("utf-8")


@cache
def overview() -> Diagram:
    """For Home: the graph turns into vectors, and the best line through them into a cut."""
    moves, graph = solver_moves(), teaching.teaching_graph("lecture")
    lines = np.radians(np.arange(180))
    sides = np.sin(moves[-1] - lines[:, None]) < 0
    cuts = (sides[:, graph.u] != sides[:, graph.v]).sum(axis=1)  # `cut_values` would compile
    settings = {"moves": moves.round(3), "line": float(np.median(lines[cuts == cuts.max()]))}
    captions = [
        "Each vertex becomes a unit vector.",
        "Each vector turns away from its neighbours.",
        "A line through the origin splits them in two.",
        "The vertices take their sides back to the graph.",
        f"{cuts.max()} of the {graph.m} edges now run between the sides.",
    ]
    player = timeline(captions, [{"kind": "time"}], pace=0.35, autoplay=True)
    return diagram("From a graph to a cut", "overview", settings, player)
