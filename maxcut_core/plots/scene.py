"""Figures that are shown together in the browser, and what moves them there.

Plotly's own frames repeat all data at every step, blank WebGL traces and reset 3D cameras. A
scene sends its data once; a controller in web/ changes the traces without the server.
"""

import html
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib import resources
from itertools import accumulate, pairwise

import numpy as np
import orjson
import plotly.graph_objects as go
from plotly.offline import get_plotlyjs

from maxcut_core.plots import unchecked
from maxcut_core.plots.packing import packed_bits
from maxcut_core.plots.style import DARK, Spec

TraceAddress = tuple[int, int]  # (figure, trace), figures being counted column by column
OWN_ROW = 0
CAPTION_HEIGHT = 28  # pixels over each figure, as in web/scene.css


@dataclass(frozen=True, eq=False)
class Scene:
    """`controllers` maps the name of a controller in web/ to its settings.

    `widths` are those of the `columns`, in proportion. One of `OWN_ROW` goes under the others.
    """

    name: str
    columns: Sequence[Sequence[go.Figure]]
    widths: Sequence[float] = ()
    controllers: dict[str, Spec] = field(default_factory=dict)

    @cached_property
    def json(self) -> str:
        columns = [list(map(unchecked.contents, column)) for column in self.columns]
        return orjson.dumps(
            {
                "name": self.name,
                "columns": columns,
                "widths": self.widths,
                "controllers": self.controllers,
                "darkColours": DARK,
            },
            default=lambda array: array.tolist(),
            option=orjson.OPT_SERIALIZE_NUMPY,
        ).decode()

    def to_html(self) -> str:
        """One file that plays offline."""
        data = self.json.replace("<", "\\u003c")  # no label may close the script
        return (
            '<!doctype html><html lang="en"><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{html.escape(self.name)}</title><style>{scene_styles()}</style>"
            f'<body class="mx-standalone"><h1>{html.escape(self.name)}</h1><main></main>'
            f"<script>{get_plotlyjs()}</script>"
            f'<script type="module">{scene_script()}\n'
            f'mountScene(document.querySelector("main"), {data}, {{}});</script></html>'
        )

    def _repr_html_(self) -> str:
        """For notebooks."""
        page = html.escape(self.to_html())
        return f'<iframe srcdoc="{page}" style="width:100%;height:680px;border:0"></iframe>'


@cache
def scene_script() -> str:
    """All of web/*.js as one module. scene.js goes first, as the others register with it."""
    files = resources.files(__package__).joinpath("web").iterdir()
    scripts = [file for file in files if file.name.endswith(".js")]
    scripts.sort(key=lambda file: (file.name != "scene.js", file.name))
    return "\n".join(file.read_text(encoding="utf-8") for file in scripts)


@cache
def scene_styles() -> str:
    return resources.files(__package__).joinpath("web/scene.css").read_text(encoding="utf-8")


def timeline(captions: list[str], tracks: list[Spec], **options: object) -> dict[str, Spec]:
    """Play, pause, speed and a slider over the steps, with a caption for each."""
    return {"timeline": {"captions": captions, "tracks": tracks} | options}


def paths_track(
    x: Sequence[np.ndarray], y: Sequence[np.ndarray], /, **traces: TraceAddress | None
) -> Spec:
    """Points that glide along paths. Traces: `trail` behind, moving `heads`, finished `ends`."""
    return {"kind": "paths", "x": _compact_each(x), "y": _compact_each(y)} | traces


def frames_track(trace: TraceAddress, **values_by_step: Sequence) -> Spec:
    """Attributes of one trace, each with its value at every step."""
    return {"kind": "frames", "trace": trace, "values": values_by_step}


def glide_track(
    trace: TraceAddress, trail: TraceAddress | None = None, **values_by_step: np.ndarray
) -> Spec:
    """Like `frames_track` for arrays of steps × points, with the values between the steps too."""
    values = {name: compact(by_step, 4) for name, by_step in values_by_step.items()}
    return {"kind": "glide", "trace": trace, "trail": trail, "values": values}


def cut_track(drawing: Spec, sides: np.ndarray, shading: Spec | None = None) -> Spec:
    """A drawing of the graph, painted with each step's row of `sides`, or by a `shading`."""
    return {"kind": "cut", "drawing": drawing, "sides": packed_bits(sides), "shading": shading}


def compact(values: np.ndarray, digits: int = 8) -> list:
    """A list that is short as JSON: `digits` significant digits of the largest value."""
    values = np.asarray(values, dtype=np.float64)
    largest = np.abs(values).max(initial=0)
    if 0 < largest < 1e-290:  # the power of ten to round by would overflow
        return values.tolist()
    return np.round(values, digits - 1 - int(np.floor(np.log10(largest or 1)))).tolist()


def _compact_each(paths: Sequence[np.ndarray]) -> list[list]:
    values = compact(np.concatenate(paths))
    return [values[start:end] for start, end in pairwise(accumulate(map(len, paths), initial=0))]
