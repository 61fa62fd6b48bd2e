"""From sides to vectors, on the lesson's graph and on a triangle."""

from typing import Any

import numpy as np

from maxcut_core.teaching.flat import TRIANGLE, solver_moves, triangle_moves
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Step
from maxcut_core.text.formatting import bound, number

_CORNERS = np.radians([90, 210, 330])
_TRIANGLE = {
    "places": 0.8 * np.column_stack([np.cos(_CORNERS), np.sin(_CORNERS) - 0.25]).round(3),
    "edges": TRIANGLE,
}


def build(lesson: Lesson) -> Step:
    top, optimum = lesson.relaxation.upper_bound, lesson.optimum
    return Step(
        "Loosen the rule: give each vertex a **unit vector** in place of a side. An edge whose "
        "vectors *u* and *v* are an angle θ apart **scores** from 0 to 1, by their "
        "**dot product**:\n\n"
        r"> $\frac{1 - u · v}{2} = \frac{1 - \cos θ}{2}$"
        "\n\n"
        "A cut is the case in which all vectors point left or right. So no cut beats the best "
        f"total score S of this **relaxation**. It is a **bound**: "
        f"**{bound(top)}** on our graph.\n\n"
        "To find it, turn one vector at a time to face away from the sum of its neighbours. That "
        "is its best place, so S never falls. With enough dimensions this almost always "
        "reaches the top, and a check at the end proves it. Here two dimensions are enough.",
        "Press Play. Can the vectors score more than any cut?",
        says={
            "example": "Example",
            "graph": "Thicker edges score more",
            "vectors": "The vectors",
            "edge": "Edge {u}–{v}: {degrees}°, u · v = {dot}, score {score}",
            "hint": "Pick a vertex to follow another edge.",
            "ladder": "The score",
            "score": "S",
            "bound": "Bound",
            "optimum": "Best cut",
        },
        data={
            "examples": [
                _example("Our graph", solver_moves(), top, optimum)
                | {
                    "answer": f"Yes: more than the best cut, {number(optimum)}. To see why, "
                    "play the triangle."
                },
                _example("A triangle", triangle_moves(), 2.25, 2)
                | {
                    "drawing": _TRIANGLE,
                    "answer": "Sides can cut only 2 of these 3 edges. Vectors can compromise: "
                    "120° apart, each dot product is −0.5, so they score 3 × 0.75 = 2.25.",
                },
            ]
        },
    )


def _example(name: str, moves: np.ndarray, top: float, optimum: float) -> dict[str, Any]:
    n = moves.shape[1]
    captions = ["The start", *(f"Vertex {i + 1} turns" for i in range(n))]
    captions += [f"All turn, round {i + 2}" for i in range(len(moves) - len(captions))]
    limits = {"bound": top, "boundText": bound(top), "optimum": optimum}
    return {"name": name, "moves": moves.round(4), "captions": captions} | limits
