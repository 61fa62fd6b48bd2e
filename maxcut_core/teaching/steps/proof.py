"""Step 9: odd loops prove the optimum."""

from functools import cache

import numpy as np

from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.odd_faces import edges_of, most_apart
from maxcut_core.teaching.step import Link, Step
from maxcut_core.teaching.steps._cuts import ladder, walk_from
from maxcut_core.text.formatting import bound, number


def build(lesson: Lesson, angle: int, start: str) -> Step:
    side, origin = _best_cut(lesson, angle, start)
    faces, optimum, edges = lesson.odd_faces, number(lesson.optimum), lesson.graph.m
    enough = [faces.index(face) for face in most_apart(faces)]
    return Step(
        f"{origin} The bound of {bound(lesson.relaxation.upper_bound)} leaves room for "
        f"{number(lesson.optimum + 1)}, so we need a sharper one.\n\n"
        "Go round a loop, and you must change side an even number of times. So **every cut misses "
        "an edge of every odd loop**, such as a triangle. Odd loops that share no edge cost one "
        f"edge each. This new bound starts at all {edges} edges, and falls.\n\n"
        "When the bound meets the cut, the optimum is proved. The dashboard looks for such "
        "proofs on any graph.",
        f"Pick tinted loops that share no edge. Can you bring the bound down to {optimum}?",
        {
            "graph": "The tinted loops are odd",
            "loop": "Loop {vertices}",
            "cut": "Our cut",
            "bound": "Bound",
            "reading": f"No cut exceeds {edges} − {{count}} = {{bound}}",
            "show": "Show a proof",
            "again": "Start again",
            "more": "{count} more to go. Give each missed edge a loop of its own.",
            "shared": "Loops that share an edge cannot both count, as one missed edge could serve "
            "both. The new one stays.",
            "answer": f"Proved. Every cut misses an edge in each of these {len(enough)} odd loops, "
            f"so {optimum} is the optimum.",
        },
        {
            "low": ladder(lesson)["low"],
            "sides": 1 * side,
            "faces": faces,
            "touching": [
                [i for i, other in enumerate(faces) if edges_of(face) & edges_of(other)]
                for face in faces
            ],
            "enough": enough,
        },
        (Link("Prove it on the Solve page", f"solve?graph={lesson.graph.name}"),),
    )


def _best_cut(lesson: Lesson, angle: int, start: str) -> tuple[np.ndarray, str]:
    """Optimal sides, and a sentence on where they come from."""
    optimum = number(lesson.optimum)
    reached = {
        "The walk": walk_from(lesson, angle, start)[-1],
        "Squeeze": _squeezed(lesson, angle % 180) ^ (angle >= 180),
    }
    for method, side in reached.items():
        if lesson.graph.cut_value(side) == lesson.optimum:
            return side, f"{method} ended at a cut of **{optimum}**."
    ours = number(max(map(lesson.graph.cut_value, reached.values())))
    lucky = lesson.examples.lucky
    return lesson.split(lucky), (
        f"Our line led to {ours} at best, so take the line at {lucky}°, which cuts **{optimum}**."
    )


@cache
def _squeezed(lesson: Lesson, angle: int) -> np.ndarray:
    return lesson.squeeze(angle).sides[-1]
