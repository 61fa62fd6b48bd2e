"""The steps on the paper's ideas: clustering, the walk and α."""

from functools import cache

import numpy as np

from maxcut_core import measures, solve
from maxcut_core.experiments import summary, table
from maxcut_core.plots import lesson as pictures
from maxcut_core.rounding import Run
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.text.formatting import bound, counted, fixed, number, percent, proved_share
from maxcut_ui.panels import sentences
from maxcut_ui.views.lesson.step import GUARANTEE, Choices, Link, Step, large_example, unbroken


def clustering(lesson: Lesson, choices: Choices) -> Step:
    rounding, outcomes = lesson.cluster(choices.angle), lesson.outcomes
    before, after = measures.expected_rr_cut(lesson.relaxation), outcomes.clustered.mean()
    return Step(
        "A paper of 2020 does not stop at the random line, but **clusters** the vectors.\n\n"
        "**2-means** takes each side's mean direction, its **centroid**, and gives every vector "
        "to the nearer one. That turns the line to lie midway between the centroids. It repeats "
        "until no vector changes side.\n\n"
        "Start from RR's line and keep the best cut seen, and you have the paper's "
        "**K-MeansNM**. It cannot lose to RR. Over all lines, it lifts our mean cut from "
        f"{fixed(before, 1)} to **{fixed(after, 1)}**.",
        pictures.clustering(lesson, rounding, _clustering_outcome(lesson, rounding.runs[0])),
    )


def _clustering_outcome(lesson: Lesson, run: Run) -> str:
    start, outcomes = number(run.cut[0]), lesson.outcomes
    if run.best_cut > run.cut[0]:
        share = percent((outcomes.clustered > outcomes.line).mean(), 0)
        growth = f"Here the cut grew from {start} to {number(run.best_cut)}."
        return f"{growth} It grows from {share} of all lines: try the other two."
    if run.steps > 1:
        return f"Not always. From this line the clusters tighten, but the cut never beats {start}."
    reason = "Every vector is already nearest its own centroid"
    if run.cut[0] == outcomes.line.max():
        reason = "This line already runs between the crowds"
    return f"Not always. {reason}, so the cut stays at {start}."


def crowd(lesson: Lesson, choices: Choices) -> Step:
    first, second = lesson.cluster(choices.angle).runs[0].centroids[-1]
    axis = (first - second) / np.linalg.norm(first - second)
    before = fixed(np.abs(lesson.heights(choices.angle)).mean(), 2)
    after = fixed(np.abs(lesson.relaxation.vectors @ axis).mean(), 2)
    change = f"stays at {before}" if before == after else f"goes from {before} to **{after}**"
    return Step(
        "Call a vector's distance from the line its **height**.\n\n"
        "The relaxation turned neighbours far apart. **Vectors that far apart fit on one side of "
        "the line only if one of them is near it.** So the missed edges hang on vectors of small "
        "height, and a line through a crowd of vectors risks many edges.\n\n"
        "2-means draws its centroids into the crowds and its line between them: **the line leaves "
        f"the crowd**. From our line, the mean height {change}.\n\n"
        "This is a tendency, not a law: 2-means never looks at the edges.",
        pictures.crowd(lesson, choices.angle),
    )


def walk(lesson: Lesson, choices: Choices) -> Step:
    line, clustered = lesson.split(choices.angle), lesson.clustered(choices.angle)
    origin, stages = {
        "Clustering": ("From clustering's cut", {"Line": line, "2-means": clustered}),
        "The hyperplane": ("Straight from our line", {"Line": line}),
        "One side": ("With all vertices on one side", {"One side": np.zeros_like(line)}),
    }[choices.start]
    earlier = [(name, lesson.graph.cut_value(side)) for name, side in stages.items()]
    sides = lesson.walk([*stages.values()][-1])
    cut, flips = lesson.graph.cut_value(sides[-1]), len(sides) - 1
    result = f"{origin}, it reaches **{number(cut)}** in {counted(flips, 'flip')}."
    prompt = "Press Play. Then start from “One side”: does the walk need the vectors?"
    outcome = f"No single flip improves on {number(cut)}."
    if not flips:
        result = f"{origin}, it finds nothing to add, and stays at **{number(cut)}**."
        prompt = "Start from “One side”: does the walk need the vectors?"
    if choices.start == "One side":
        prompt = "Press Play. Does the walk do as well without the vectors?"
        outcome = (
            f"On its own it is stuck at {number(cut)}, where no single flip helps. After "
            f"clustering it ends at {number(lesson.walked(clustered))}."
        )
    return Step(
        "The **adaptive walk** does look at the edges. It flips one vertex at a time to the other "
        f"side, as long as that adds to the cut: +1 marks such a vertex. {result}\n\n"
        "Is that good? On a large graph nobody knows the optimum. But it cannot exceed the bound, "
        f"so at most {_missing(lesson, cut)} is missing. That guarantees a share of "
        f"**α**\u00a0=\u00a0**{_alpha(lesson, cut)}** of the optimum. The next step shows why.",
        pictures.walk(lesson, sides, earlier, prompt, outcome),
    )


def alpha(lesson: Lesson, choices: Choices) -> Step:
    cut = lesson.graph.cut_value(lesson.carried(choices.angle))
    ours = unbroken(f"= 1 − {_missing(lesson, cut)}/{number(cut)} = ")
    return Step(
        f"We know that **{unbroken('cut ≤ optimum ≤ bound')}**. So the cut is short of the optimum "
        f"by at most {unbroken('bound − cut')}. As a share of the optimum, that is at most "
        f"{unbroken('(bound − cut)/cut')}. The rest is certain:\n\n"
        f"> α {unbroken('= 1 − (bound − cut)/cut')}  \n{ours}**{_alpha(lesson, cut)}**\n\n"
        f"**Our cut is at least α times the optimum**, whatever that is. While {GUARANTEE} is a "
        "promise about RR's mean, α is a proof about the cut in hand.\n\n"
        f"The {GUARANTEE} is a value of {unbroken('cut/bound')}, which is a proved share too. "
        "The paper reports α, which is never higher.",
        pictures.alpha(lesson, cut),
    )


def _missing(lesson: Lesson, cut: float) -> str:
    return bound(lesson.relaxation.upper_bound - cut, 3)


def _alpha(lesson: Lesson, cut: float) -> str:
    return proved_share(measures.alpha(lesson.relaxation, cut))


def at_scale(lesson: Lesson, choices: Choices) -> Step:
    return _on_g43()


@cache
def _on_g43() -> Step:
    relaxation = large_example()
    solution, baseline = solve(relaxation), solve(relaxation, "RR")
    gains = summary.per_graph(summary.rows_of(table.stored(), solution.method), "gain")["mean"]
    return Step(
        "The **G-set** is a standard collection of large test graphs. Its G43 has "
        f"{relaxation.graph.n:,} vertices, with vectors in {relaxation.rank} dimensions.\n\n"
        "Each trail is one **run** of 2-means, from a random line. It climbs as the cut grows, "
        "and moves left as the **distortion** falls: the total distance from the vectors to the "
        "means of their sides."
        f"{sentences.trend(solution, 'distortion')} The heights (negative on one side) start "
        "piled up at 0, and the hyperplane leaves that crowd.\n\n"
        f"{sentences.outcome(solution, baseline)} Over the G-set the mean gain is "
        f"**{percent(gains.mean())}**.",
        pictures.at_scale(solution, baseline),
        (
            Link("Follow G43 in Trajectory", "trajectory", "G43"),
            Link(f"See all {len(gains)} graphs in Benchmark", "benchmark"),
        ),
    )
