"""Step 5: 2-means turns the line."""

from functools import cache
from typing import Any

import numpy as np

from maxcut_core import measures
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Step
from maxcut_core.teaching.steps._cuts import LABELS, degrees_of, ladder
from maxcut_core.text.formatting import fixed, number, percent


def build(lesson: Lesson, angle: int) -> Step:
    outcomes = lesson.outcomes
    before, after = measures.expected_rr_cut(lesson.relaxation), outcomes.clustered.mean()
    share = percent((outcomes.clustered > outcomes.line).mean(), 0)
    examples = lesson.examples._asdict().items()
    return Step(
        "A paper of 2020 does not stop at the random line, but **clusters** the vectors.\n\n"
        "**2-means** takes each side's mean direction, its **centroid**, and gives every vector "
        "to the nearer one. That turns the line to lie midway between the centroids. It repeats "
        "until no vector changes side.\n\n"
        "Start from RR's line and keep the best cut seen, and you have the paper's "
        "**K-MeansNM**. It cannot lose to RR. Over all lines, it lifts our mean cut from "
        f"{fixed(before, 1)} to **{fixed(after, 1)}**.",
        "Does 2-means always gain? Play it from our line, then try another.",
        LABELS
        | {
            "circle": "Centroids ★",
            "method": "After 2-means",
            "start": "Start from",
            "ours": "Our line",
            "keep": "Keep line",
            "findLoss": "Is there a line from which it gains nothing?",
            "findGain": "Is there a line from which it gains?",
            "answer": f"So not always: it gains from {share} of all lines. Here it never loses, "
            "but on other graphs it can.",
        },
        {
            "ladder": ladder(lesson),
            **_run(lesson, angle),
            "examples": [{"name": kind.title(), **_run(lesson, at)} for kind, at in examples],
        },
    )


@cache
def _run(lesson: Lesson, angle: int) -> dict[str, Any]:
    """A frame for the start and for each round, also for the last, in which nothing moves."""
    sides, centroids, normals = lesson.rounds(angle)
    cuts = lesson.graph.cut_values(sides)
    moved = (sides[1:] != sides[:-1]).sum(axis=1).tolist()
    captions = [f"Round {i}: {count} moved" for i, count in enumerate(moved[:-1], 1)]
    return {
        "angle": angle,
        "frames": np.column_stack([degrees_of(normals) - 90, degrees_of(centroids)]).round(2),
        "sides": 1 * sides,
        "captions": [f"The line at {angle}°", *captions, f"Round {len(moved)}: none moved"],
        "outcome": _outcome(cuts, lesson.optimum),
    }


def _outcome(cuts: np.ndarray, optimum: float) -> str:
    start = number(cuts[0])
    if cuts.max() > cuts[0]:
        return f"Here the cut grew from {start} to {number(cuts.max())}."
    if cuts[0] == optimum:
        return f"This line already cuts {start}, the optimum, so there is nothing to gain."
    if len(cuts) > 2:
        return f"Here the clusters tighten, but the cut never beats {start}."
    return f"Every vector is already nearest its own centroid, so the cut stays at {start}."
