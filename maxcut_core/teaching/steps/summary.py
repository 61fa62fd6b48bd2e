"""Step 10: the whole way, and how the methods compare."""

import numpy as np

from maxcut_core import measures
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import GUARANTEE, Link, Step
from maxcut_core.text.formatting import bound, number


def build(lesson: Lesson) -> Step:
    outcomes, upper = lesson.outcomes, lesson.relaxation.upper_bound
    alone = lesson.walked(np.zeros_like(lesson.best_side))
    return Step(
        "**The relaxation** gives vectors in place of sides. Their best score bounds every cut.\n\n"
        f"**A random hyperplane** cuts each edge with a chance of at least {GUARANTEE} times its "
        "score.\n\n"
        "**Clustering** cuts more, as it turns the hyperplane out of the crowd. The walk adds "
        "single flips.\n\n"
        "**α** is a proved share of the optimum, because cut ≤ optimum ≤ bound.\n\n"
        "**Squeeze** moves the vectors too, until they are a cut.\n\n"
        f"**The proof** lowers the bound with odd loops, until it meets the cut at "
        f"{number(lesson.optimum)}.",
        says={"title": "Mean cut over all starting lines", "cut": "Cut"},
        data={
            "means": [
                ("The walk alone", alone, "muted"),
                ("RR", measures.expected_rr_cut(lesson.relaxation), "rr"),
                ("2-means", outcomes.clustered.mean(), "k-meansnm"),
                ("2-means and the walk", outcomes.walked.mean(), "k-meansnm"),
                ("Squeeze", outcomes.squeezed.mean(), "squeeze"),
            ],
            "guarantee": (f"{GUARANTEE} × bound", measures.GW_RATIO * upper),
            "optimum": (f"Optimum {number(lesson.optimum)}", lesson.optimum),
            "bound": (f"Bound {bound(upper)}", upper),
        },
        links=(Link("Explore the paper", "trajectory"), Link("Solve your own graph", "solve")),
    )
