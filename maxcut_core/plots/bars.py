"""Parts of a bar chart of percentages that moves with a run."""

import numpy as np

from maxcut_core.plots.scene import compact
from maxcut_core.plots.style import INK, MUTED, Spec, axis, line, points

HEADROOM = 1.25  # the axis over the tallest bar, which leaves room for a line of text
_TICK_STEPS = (1, 2, 5, 10, 20, 50)


def percent_axis(title: str, top: float) -> Spec:
    """For bars up to `top`. No grid line runs through the text above them."""
    step = next(step for step in _TICK_STEPS if top < 4 * step)
    ticks = list(range(0, round(top) + 1, step))
    return axis(title, range=[0, HEADROOM * top], tickvals=ticks, fixedrange=True)


def words_trace(x: list[float], y: float) -> Spec:
    """Places for text, which a `frames_track` fills."""
    look = {"mode": "text", "textfont": {"size": 14, "color": MUTED}, "hoverinfo": "skip"}
    return points(x, [y] * len(x), "", {}, cliponaxis=False, **look)


def reading_trace(x: float, top: float) -> Spec:
    """The place for the text above the bars."""
    return words_trace([x], 0.93 * HEADROOM * top)


def start_outline(edges: np.ndarray, values: np.ndarray) -> Spec:
    across, up = np.repeat(edges, 2), np.r_[0, np.repeat(values, 2), 0]
    return line(compact(across, 3), compact(up, 4), "Start", INK, 1.5)
