"""The two or three directions along which the vectors are drawn, and the axes that show them."""

from dataclasses import dataclass

import numpy as np

from maxcut_core.plots import style
from maxcut_core.plots.scene import compact
from maxcut_core.plots.style import FAINT, MUTED, Spec, axis

_MOST_SVG_POINTS, _MOST_MOVING_SVG_POINTS = 1_200, 200
_CIRCLE = np.exp(1j * np.linspace(0, 2 * np.pi, 73))


@dataclass(frozen=True, eq=False)
class CloudSpace:
    """Shared by the clouds of one scene.

    Attributes:
        directions: A row for each axis, in the vectors' own coordinates.
        centre: The point at which the axes meet, in the same coordinates.
        titles: The axes' titles.
        reach: How far each axis goes.
        count: How many vectors are drawn.
        collapsing: Whether some of them move. The first direction is then the one they end on.
        bearing: From where a 3D view looks, in radians about its upright axis.
    """

    directions: np.ndarray
    centre: np.ndarray
    titles: list[str]
    reach: float
    count: int
    collapsing: bool
    bearing: float

    @property
    def names(self) -> str:
        return "xyz"[: len(self.directions)]

    @property
    def flat(self) -> bool:
        return len(self.directions) == 2

    def place(self, vectors: np.ndarray) -> np.ndarray:
        return (vectors - self.centre) @ self.directions.T

    def columns(self, places: np.ndarray) -> dict[str, np.ndarray]:
        return {name: places[..., i] for i, name in enumerate(self.names)}

    def trace(self, name: str, mode: str, **more: object) -> Spec:
        """Of the kind that draws this many points quickly enough."""
        most = _MOST_MOVING_SVG_POINTS if self.collapsing else _MOST_SVG_POINTS
        flat_kind = "scatter" if self.count <= most else "scattergl"
        kind = flat_kind if self.flat else "scatter3d"
        unlisted = {"hoverinfo": "skip", "showlegend": False}
        return {"type": kind, "name": name, "mode": mode} | unlisted | more

    def sphere(self) -> Spec:
        """The unit sphere, on which every vector lies: its outline, or three great circles."""
        ring = np.stack([_CIRCLE.real, _CIRCLE.imag, 0 * _CIRCLE.real], axis=1)
        rings = [np.roll(ring, turn, axis=1) for turn in range(1 if self.flat else 3)]
        lines = {
            name: style.joined(compact(each[:, i], 4) for each in rings)
            for i, name in enumerate(self.names)
        }
        return self.trace("Sphere", "lines", line={"color": FAINT, "width": 1.2}, **lines)

    def layout(self, narrow: bool) -> Spec:
        """`narrow` is for a figure that shares the page's width with two others."""
        limits = [-self.reach, self.reach]
        if self.flat and self.collapsing:  # the sphere is frame enough
            look: Spec = {"range": limits, "visible": False}
            return {"xaxis": look, "yaxis": look | {"range": [-1.03, 1.03], "scaleanchor": "x"}}
        if self.flat:
            look = {"range": limits, "constrain": "domain"}
            return {
                "xaxis": axis(self.titles[0], **look),
                "yaxis": axis(self.titles[1], scaleanchor="x", **look),
            }
        look = {"range": limits, "gridcolor": FAINT, "zeroline": False, "nticks": 5}
        look |= {"showspikes": False, "tickfont": {"size": 12, "color": MUTED}}
        look |= {"visible": not self.collapsing}
        axes = {
            f"{name}axis": {"title": {"text": title, "font": {"size": 14}}} | look
            for name, title in zip(self.names, self.titles, strict=True)
        }
        # A box needs a step back from the sphere, and less width another, or titles are cut off.
        distance = (1.15 if self.collapsing else 2) * (1.3 if narrow else 1)
        eye = distance * np.array([np.cos(self.bearing), np.sin(self.bearing), 0.3])
        centre = {"x": 0, "y": 0, "z": 0 if self.collapsing else -0.12}
        camera = {"eye": dict(zip("xyz", eye.tolist(), strict=True)), "center": centre}
        return {"scene": axes | {"aspectmode": "cube", "camera": camera}}
