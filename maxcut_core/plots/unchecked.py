"""The only uses of Plotly's private attributes. Check them when Plotly is upgraded.

Plotly checks every property and copies every array. On G43 that takes the trajectory scene from
11 ms to 28 ms, and Compare's first figure from 2 ms to 11 ms, all of it holding the GIL.
"""

from typing import Any

from plotly.graph_objects import Figure

VALIDATE = False  # the tests turn the checks on


def figure(data: list[dict[str, Any]], layout: dict[str, Any]) -> Figure:
    made = Figure({"data": data, "layout": layout}, _validate=VALIDATE)
    for part in (made, made.layout, *made.data):  # later changes are checked as usual
        part._validate = True
    return made


def contents(made: Figure) -> dict[str, Any]:
    """`made.to_dict()`, without the copies."""
    return {"data": made._data, "layout": made._layout}
