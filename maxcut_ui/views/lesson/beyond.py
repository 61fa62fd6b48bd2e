"""The last steps: Squeeze, a proof of the optimum, and the summary."""

from functools import cache

import numpy as np

from maxcut_core import measures, solve
from maxcut_core.plots import lesson as pictures
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.text.formatting import bound, counted, number, percent
from maxcut_ui.views.lesson.step import GUARANTEE, Choices, Link, Step, large_example, unbroken


def squeeze(lesson: Lesson, choices: Choices) -> Step:
    run, outcomes = lesson.squeeze(choices.angle), lesson.outcomes
    start, end = lesson.graph.cut_values(run.sides[[0, -1]])
    best, (large, large_rival) = outcomes.squeezed.max(), _rivals_at_scale()
    line, walked, squeezed = (
        percent((cuts == best).mean(), 0)
        for cuts in (outcomes.line, outcomes.walked, outcomes.squeezed)
    )
    moved = counted(int((run.sides[0] != run.sides[-1]).sum()), "vertex", "vertices")
    outcome = (
        f"On one of two opposite points: the vectors have become a cut. {moved} changed side, "
        f"and the cut went from {number(start)} to {number(end)}."
    )
    return Step(
        "2-means only turns the line. **Squeeze**, which goes beyond the paper, moves the vectors "
        "too.\n\n"
        "As in step 2, each vector turns away from its neighbours. But now a growing pull also "
        "draws it away from the line. A vector near the line is undecided, and its neighbours "
        "settle which way it goes.\n\n"
        f"Only {line} of lines cut {number(best)} as they are. After Squeeze, **{squeezed}** do. "
        "It reads the edges, so its fair rival is 2-means with the walk, which manages "
        f"{walked}. On G43 Squeeze takes longer than that rival, and cuts **{number(large)}** "
        f"against {number(large_rival)}.",
        pictures.squeeze(lesson, run, [("Line", start)], outcome),
        (Link("Watch it on 1,000 vectors", "vectors", "G43", "Squeeze"),),
    )


@cache
def _rivals_at_scale() -> tuple[float, float]:
    return solve(large_example(), "Squeeze").cut, solve(large_example(), polish="walk").cut


def proof(lesson: Lesson, choices: Choices) -> Step:
    side = lesson.carried(choices.angle)
    if lesson.graph.cut_value(side) < lesson.optimum:
        side = lesson.best_side
    optimum = number(lesson.optimum)
    return Step(
        f"Our best cut is **{optimum}**, and the bound is {bound(lesson.relaxation.upper_bound)}. "
        f"That leaves room for {number(lesson.optimum + 1)}, and no rounding can rule it out. We "
        "need a sharper bound.\n\n"
        "Go round a loop, and you must change side an even number of times. So **every cut misses "
        "an edge of every odd loop**, such as a triangle. Odd loops that share no edge cost one "
        f"edge each. So this new bound starts at all {lesson.graph.m} edges, and falls.\n\n"
        "When the bound meets the cut, the optimum is proved. The Solve page looks for such "
        "proofs on any graph.",
        pictures.proof(lesson, side),
        (Link("Prove it on the Solve page", "solve", lesson.graph.name),),
    )


def summary(lesson: Lesson, choices: Choices) -> Step:
    outcomes = lesson.outcomes
    means = [
        ("The walk alone, with no line", lesson.walked(np.zeros_like(lesson.best_side))),
        ("RR", measures.expected_rr_cut(lesson.relaxation)),
        ("2-means", outcomes.clustered.mean()),
        ("2-means and the walk", outcomes.walked.mean()),
        ("Squeeze", outcomes.squeezed.mean()),
    ]
    return Step(
        f"**Why {GUARANTEE}?** A random hyperplane cuts each edge with a chance of at least "
        f"{GUARANTEE} times its score, and the scores add up to a bound on the optimum.\n\n"
        "**Why does clustering cut more?** Edges are mostly missed where vectors lie near the "
        "hyperplane, and 2-means turns it out of the crowd.\n\n"
        "**What does α prove?** That the cut in hand is at least α times the optimum, because "
        f"{unbroken('cut ≤ optimum ≤ bound')}.",
        pictures.summary(lesson, means),
        (Link("Explore the paper", "trajectory"), Link("Solve your own graph", "solve")),
    )
