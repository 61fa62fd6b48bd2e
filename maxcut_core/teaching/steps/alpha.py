"""Step 6b: what the bound proves about the cut in hand."""

from maxcut_core import measures
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import GUARANTEE, Step
from maxcut_core.teaching.steps._cuts import walk_from
from maxcut_core.text.formatting import bound, fixed, number, proved_share


def build(lesson: Lesson, angle: int, start: str) -> Step:
    cut = lesson.graph.cut_value(walk_from(lesson, angle, start)[-1])
    upper = lesson.relaxation.upper_bound
    missing, alpha = bound(upper - cut, 3), proved_share(measures.alpha(lesson.relaxation, cut))
    below = cut < measures.GW_RATIO * upper
    return Step(
        f"The walk ended at **{number(cut)}**. Is that good? On a large graph nobody knows the "
        "optimum, but **cut ≤ optimum ≤ bound**.\n\n"
        f"So at most {missing} is missing, which is at most {missing}/{number(cut)} of the "
        "optimum. The rest is certain, and the paper calls that share α:\n\n"
        r"> $\alpha = 1 - \dfrac{\text{bound} - \text{cut}}{\text{cut}}$ "
        f"=\u00a0**{alpha}**\n\n"
        f"**Our cut is at least α times the optimum.** α is a little more cautious than "
        f"cut/bound. RR guarantees {GUARANTEE} of the bound on average, and one cut "
        f"{'such as ours ' if below else ''}can lie below it.",
        f"{'Raise' if below else 'Lower'} the cut to RR's guarantee, {GUARANTEE} of the bound. "
        "What is α there?",
        {
            "title": "The optimum lies somewhere in the shade",
            "suppose": "Suppose the cut were",
            "missing": "At most {missing} is missing",
            "cut": "Cut",
            "ratio": "Cut / bound",
            "alpha": "α",
            "bound": f"Bound {bound(upper)}",
            "mark": "RR's guarantee",
            "above": "This cut is above the guarantee.",
            "below": "This cut is below the guarantee.",
            "answer": f"About {fixed(2 - 1 / measures.GW_RATIO)}: the same guarantee on α's more "
            "cautious scale. The picture rounds down, so as to promise no more than is proved.",
        },
        {"cut": cut, "bound": upper, "guarantee": measures.GW_RATIO},
    )
