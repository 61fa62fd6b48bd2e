"""Step 8: Squeeze moves the vectors too."""

from functools import cache

import numpy as np

from maxcut_core.experiments import summary, table
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Link, Step
from maxcut_core.teaching.steps._cuts import LABELS, degrees_of, ladder
from maxcut_core.text.formatting import counted, number, percent

_ON_THE_AXIS = 0.9995  # a height at which Squeeze has nothing more to show


def build(lesson: Lesson, angle: int) -> Step:
    # Half a turn of the line only swaps the sides, so the two lines share their data.
    run, outcomes = lesson.squeeze(angle % 180), lesson.outcomes
    least_heights = np.abs(run.vectors @ run.normals[..., None]).min(axis=(1, 2))
    shown = int((least_heights < _ON_THE_AXIS).sum()) + 1
    lines = degrees_of(run.normals[:shown]) - 90
    lines += angle % 180 - round(lines[0])
    # Rounded down from the line, so that each vector stays on its side.
    offsets = np.floor(degrees_of(run.vectors[:shown]) - lines[:, None]).astype(int)
    line, clustered, squeezed = (
        percent((cuts == lesson.optimum).mean(), 0)
        for cuts in (outcomes.line, outcomes.clustered, outcomes.squeezed)
    )
    return Step(
        "2-means only turns the line. **Squeeze**, which goes beyond the paper, moves the vectors "
        "too.\n\n"
        "As in the relaxation, each turns away from its neighbours, but a growing pull also "
        "draws it away from the line. Near the line it is undecided, and its neighbours settle "
        "which way it goes.\n\n"
        f"Only {line} of lines cut {number(lesson.optimum)} as they are, {clustered} after "
        f"2-means, and **{squeezed}** after Squeeze.\n\n"
        "It reads the edges, so its fair rival is 2-means with the walk. Here both do about as "
        f"well, but over the G-set Squeeze cuts **{percent(_lead_at_scale(), 1)}** more, "
        "and takes longer.",
        "Press Play. Where do the undecided vectors end?",
        LABELS
        | {
            "circle": "The vectors move too",
            "method": "With Squeeze",
            "start": f"The line at {angle}°",
            "step": "Step {step} of {steps}",
            "answer": _answer(lesson, run.sides[[0, -1]]),
        },
        {
            "ladder": ladder(lesson),
            "lines": lines.round().astype(int),
            "turns": np.diff(offsets, axis=0, prepend=0),
            "halfTurns": angle // 180,
        },
        (Link("Watch it on 1,000 vectors", "vectors?graph=G43&method=Squeeze"),),
    )


def _answer(lesson: Lesson, sides: np.ndarray) -> str:
    start, end = map(number, lesson.graph.cut_values(sides))
    moved = int((sides[0] != sides[1]).sum())
    who = counted(moved, "vertex", "vertices") if moved else "No vertex"
    change = f"stayed at {start}" if start == end else f"went from {start} to {end}"
    return (
        f"On one of two opposite points: the vectors have become a cut. {who} changed side, and "
        f"the cut {change}."
    )


@cache
def _lead_at_scale() -> float:
    """Squeeze's mean gain over K-MeansNM with the walk, in the stored results."""
    own, rival = (
        summary.seeds_by_graphs(summary.rows_of(table.stored(), *method), "cut")
        for method in (("Squeeze", "none"), ("K-MeansNM", "walk"))
    )
    return float((own / rival - 1).mean().mean())
