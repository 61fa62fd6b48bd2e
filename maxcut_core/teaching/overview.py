"""Home's picture: the graph turns into vectors, and the best line through them into a cut."""

import json
from functools import cache

import numpy as np

from maxcut_core.graphs.teaching import teaching_graph
from maxcut_core.teaching.bundle import drawing
from maxcut_core.teaching.flat import solver_moves


@cache
def overview_json() -> str:
    moves, graph = solver_moves(), teaching_graph("lecture")
    lines = np.radians(np.arange(180))
    sides = np.sin(moves[-1] - lines[:, None]) < 0
    cuts = (sides[:, graph.u] != sides[:, graph.v]).sum(axis=1)  # `cut_values` would compile
    data = {
        "graph": drawing(),
        "moves": moves.round(3).tolist(),
        "line": float(np.median(lines[cuts == cuts.max()])),
        "titles": ["A graph", "becomes vectors,", f"and a line cuts {cuts.max()} edges."],
        "captions": [
            "Each vertex becomes a unit vector.",
            "Each vector turns away from its neighbours.",
            "A line through the origin splits them in two.",
            "The vertices take their sides back to the graph.",
            f"{cuts.max()} of the {graph.m} edges now run between the sides.",
        ],
    }
    return json.dumps(data)
