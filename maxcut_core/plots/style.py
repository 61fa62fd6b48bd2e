"""One look for every figure: colours, symbols, axes, and text that stays text."""

import html
import zlib
from collections.abc import Iterable
from typing import Any

import numpy as np
import plotly.graph_objects as go

from maxcut_core.plots import unchecked
from maxcut_core.rounding import METHODS

Spec = dict[str, Any]

INK, MUTED, FAINT, GRID, PAPER = "#1c2230", "#5d6675", "#b4bac5", "#e7e9ee", "#ffffff"
ACCENT = "#4b3fb5"
# Blue and orange from Okabe and Ito's colour-blind-safe set.
SIDE_COLOURS = ("#0072b2", "#e08600")
SIDE_SYMBOLS = ("circle", "diamond")
SIDE_NAMES = ("Side A", "Side B")
ALERT = "#c2255c"
# What rounding lost, what is open, and what the relaxation overstated. They suit both themes.
GAP_COLOURS = ("#ee8866", "#9aa3b2", "#44bb99")

# After Paul Tol's muted and vibrant schemes: (light theme, dark theme, symbol).
_METHOD_LOOKS = {
    "RR": ("#6b7280", "#a3aab8", "square"),
    "K-MeansNM": (ACCENT, "#a79dff", "circle"),
    "K-Means2N": ("#2f9c8b", "#55c7b4", "diamond"),
    "K-MeansRand": ("#cc6677", "#ec8c9c", "triangle-up"),
    "K-MeansDet": ("#8a8a25", "#bdbd55", "triangle-down"),
    "K-MedRand": ("#aa4499", "#d97cc9", "pentagon"),
    "K-MedDet": ("#882255", "#cf5f95", "hexagram"),
    "Fuzzy": ("#117733", "#5fc47f", "cross"),
    "MST": ("#a9822a", "#ddcc77", "x"),
    "Spectral": ("#3d94c6", "#88ccee", "hourglass"),
    "Squeeze": ("#cc3311", "#ff7f5c", "star-diamond"),
}
_PLUGIN_LOOKS = (
    ("#00626b", "#4fd0dc", "triangle-left"),
    ("#7a4a1d", "#d6a06b", "triangle-right"),
    ("#d4268a", "#ff86c8", "bowtie"),
    ("#24387a", "#8fa8ff", "hexagon"),
    ("#5c8a00", "#aadb4a", "diamond-wide"),
)

# Figures are made in the light theme; the browser swaps these for the dark one.
DARK = {
    INK: "#eceef3",
    MUTED: "#a8b0bf",
    FAINT: "#596173",
    GRID: "#2a2f3b",
    PAPER: "#12151c",
    SIDE_COLOURS[0]: "#56b4e9",
    SIDE_COLOURS[1]: "#f5a92e",
    ALERT: "#ff6b9d",
} | {light: dark for light, dark, _ in (*_METHOD_LOOKS.values(), *_PLUGIN_LOOKS)}

NUMBER = ",.7~g"  # the d3 format for cuts in hovers
_LEAST_PAD = 1e-300  # Plotly divides an axis's pixels by its range, which must not overflow


def method_marker(name: str, size: float = 10, **more: Any) -> Spec:
    _, _, symbol = _look(name)
    return {"color": method_colour(name), "symbol": symbol, "size": size} | more


def method_colour(name: str) -> str:
    return _look(name)[0]


def _look(name: str) -> tuple[str, str, str]:
    if name in _METHOD_LOOKS:
        return _METHOD_LOOKS[name]
    plugins = [each for each in METHODS if each not in _METHOD_LOOKS]
    # A sweep may name a plug-in that is not loaded here.
    place = plugins.index(name) if name in plugins else zlib.crc32(name.encode(errors="replace"))
    return _PLUGIN_LOOKS[place % len(_PLUGIN_LOOKS)]


def plain(text: str) -> str:
    """Users' text, made safe for Plotly, which reads a subset of HTML."""
    return html.escape(text, quote=False)


def padded_range(values: Iterable[float] | np.ndarray, share: float = 0.06) -> list[float]:
    array = values if isinstance(values, np.ndarray) else np.fromiter(values, dtype=float)
    low, high = float(array.min()), float(array.max())
    spread = high - low
    pad = share * spread if spread > 1e-9 * abs(high) else abs(high) * 0.02 or 1
    pad = max(pad, _LEAST_PAD)
    return [low - pad, high + pad]


def axis(title: str = "", **more: Any) -> Spec:
    return {
        "title": {"text": title, "standoff": 8, "font": {"color": MUTED, "size": 16}},
        "gridcolor": GRID,
        "linecolor": FAINT,
        "zeroline": False,
        "automargin": True,
        "separatethousands": True,
        "exponentformat": "e",
        "minexponent": 7,
    } | more


def hidden_axes(x_range: list[float], y_range: list[float]) -> Spec:
    """For drawings, whose coordinates mean nothing but whose shapes must stay true."""
    common = {"visible": False, "fixedrange": True}
    return {
        "xaxis": common | {"range": x_range},
        "yaxis": common | {"range": y_range, "scaleanchor": "x"},
    }


def points(x: Any, y: Any, name: str, marker: Spec, **more: Any) -> Spec:
    return {
        "type": "scatter",
        "mode": "markers",
        "x": x,
        "y": y,
        "name": name,
        "marker": marker,
    } | more


def line(
    x: Any, y: Any, name: str, colour: str, width: float = 2, dash: str = "solid", **more: Any
) -> Spec:
    stroke = {"color": colour, "width": width, "dash": dash} | more.pop("line", {})
    trace = {"type": "scatter", "mode": "lines", "x": x, "y": y, "name": name, "line": stroke}
    return trace | {"hoverinfo": "skip"} | more


def rule(direction: str, at: float, colour: str = MUTED, dash: str = "dot", **more: Any) -> Spec:
    """A line right across the plot, at this "x" or "y"."""
    other = "y" if direction == "x" else "x"
    ends = {f"{direction}0": at, f"{direction}1": at, f"{other}0": 0, f"{other}1": 1}
    stroke = {"color": colour, "dash": dash, "width": 1.5}
    frame = {f"{direction}ref": direction, f"{other}ref": f"{other} domain"}
    return {"type": "line", "line": stroke, "layer": "below"} | ends | frame | more


def note(text: str, x: float, y: float | str, colour: str = MUTED, **more: Any) -> Spec:
    font = {"color": colour, "size": 14}
    return {"text": text, "x": x, "y": y, "showarrow": False, "font": font} | more


def joined(paths: Iterable[Any]) -> list[float | None]:
    """Several paths as one, with gaps between them."""
    return [value for path in paths for value in (*np.asarray(path).tolist(), None)]


def figure(title: str, traces: list[Spec], height: int, **layout: Any) -> go.Figure:
    base = {
        "template": {},
        "title": {"text": title, "x": 0, "xref": "paper", "y": 0.99, "yanchor": "top"},
        "height": height,
        "font": {"family": '"Source Sans", system-ui, sans-serif', "size": 15, "color": INK},
        "paper_bgcolor": PAPER,
        "plot_bgcolor": PAPER,
        "margin": {"l": 8, "r": 12, "t": 70, "b": 8},
        "hovermode": "closest",
        "hoverlabel": {"bgcolor": PAPER, "bordercolor": FAINT, "font": {"color": INK, "size": 14}},
        "legend": {
            "orientation": "h",
            "x": 0,
            "y": 1.01,
            "yanchor": "bottom",
            "font": {"size": 14},
            "itemsizing": "trace",
        },
    }
    return unchecked.figure(traces, base | layout)
