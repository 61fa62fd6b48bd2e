"""Arrays with a row for each step, as short text. web/packing.js reads them."""

from base64 import b64encode

import numpy as np

from maxcut_core.plots.style import Spec

# Up to the first count a value takes two bytes, and then one, which is a pixel or so of a figure.
# Beyond the second, only some steps are sent and the browser glides between them.
_MOST_FINE_VALUES, _MOST_VALUES = 50_000, 200_000
_FEWEST_STEPS = 8


def packed_bits(rows: np.ndarray) -> Spec:
    """Steps × items booleans."""
    return {"count": rows.shape[1], "bytes": _text(np.packbits(rows, axis=1))}


def packed_numbers(rows: np.ndarray) -> Spec:
    """Steps × any shape. The first and the last step are always among those sent."""
    count = rows[0].size
    kept = min(len(rows), max(_FEWEST_STEPS, _MOST_VALUES // max(count, 1)))
    steps = np.linspace(0, len(rows) - 1, kept).round().astype(int)
    fine = kept * count <= _MOST_FINE_VALUES
    kind = np.dtype("<i2" if fine else "i1")
    unit = float(np.abs(rows).max(initial=0) or 1) / np.iinfo(kind).max
    whole = np.rint(rows[steps] / unit).astype(kind)
    header = {"count": count, "steps": steps.tolist(), "unit": unit, "fine": fine}
    return header | {"bytes": _text(whole)}


def _text(array: np.ndarray) -> str:
    return b64encode(array.tobytes()).decode()
