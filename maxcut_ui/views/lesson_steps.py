"""The lesson's seven steps. Every number in their words is computed."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
import streamlit as st

from maxcut_core import measures
from maxcut_core.analysis.lesson import Lesson
from maxcut_core.experiments import summary
from maxcut_core.plots import lesson as scenes
from maxcut_core.plots import trajectory_scene
from maxcut_core.plots.scene import Scene
from maxcut_core.text.formatting import counted, fixed, number, percent
from maxcut_ui import results
from maxcut_ui.panels import graph_choice, sentences
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets import controls, navigation

# These must not break across lines.
_SCORE, _CHANCE = "(1\u00a0−\u00a0cos\u00a0θ)/\u20602", "θ/\u2060π"


class Step(NamedTuple):
    words: str
    to_try: str
    scene: Scene
    on_pick: Callable[[str], None] | None = None


def _problem(lesson: Lesson) -> Step:
    graph = lesson.graph
    return Step(
        "Put each vertex on one of two sides. An edge is **cut** when its ends lie on different "
        "sides. **Max-Cut** asks for the split that cuts the most.\n\n"
        f"These {graph.n} vertices can be split in {2 ** (graph.n - 1):,} ways, and every further "
        "vertex doubles that. No fast method is known that always finds the best.",
        "Click vertices to change their side. How many edges can you cut? Then reveal the optimum.",
        scenes.problem_scene(lesson),
    )


def _relaxation(lesson: Lesson) -> Step:
    values = lesson.moves[1]
    return Step(
        "Give each vertex a **unit vector** in place of a side. An edge whose vectors are θ apart "
        f"scores {_SCORE}: nothing when they agree, 1 when they are opposite.\n\n"
        f"This problem can be solved quickly. The total score S climbs from {fixed(values[0], 2)} "
        f"to **{fixed(values[-1], 2)}**. Every cut is one such arrangement, so none can be larger. "
        "For this graph the best vectors lie in a plane: the picture hides nothing.",
        "Press Play. This is the real solver: one vector at a time turns from its neighbours.",
        scenes.relaxation_scene(lesson),
    )


def _hyperplane(lesson: Lesson) -> Step:
    def cluster_from(degrees: str) -> None:
        if degrees.isdecimal() and len(degrees) <= 3:
            controls.assign("angle", int(degrees) % 360)
            controls.assign("step", "5")

    expected = measures.expected_rr_cut(lesson.relaxation)
    with st.container(key="unseen_angle"):
        degrees = _angle(lesson)
    return Step(
        "To get sides back, split the vectors with a **hyperplane** through the centre. In two "
        "dimensions that is a line.\n\n"
        "Goemans and Williamson draw it at random, which is called **RR**. It parts two vectors "
        f"with chance {_CHANCE}, so the mean cut is Σ\u00a0w\u00a0{_CHANCE} = "
        f"**{fixed(expected, 2)}**.",
        "Drag the line round, or use the slider. Then draw many and watch the mean settle.",
        scenes.hyperplane_scene(lesson, degrees),
        cluster_from,
    )


def _ratio(lesson: Lesson) -> Step:
    ratio = measures.expected_rr_cut(lesson.relaxation) / lesson.relaxation.value
    return Step(
        f"Take one edge. The relaxation scores it {_SCORE}. A random hyperplane cuts it with "
        f"chance {_CHANCE}. The second is never less than **{fixed(measures.GW_RATIO, 4)}** of the "
        f"first; the worst angle is {np.degrees(measures.WORST_ANGLE):.1f}°.\n\n"
        "Add up the edges, and RR's mean cut is at least that share of S, and so of the optimum. "
        f"This graph's edges give **{fixed(ratio)}**.",
        "Move the angle. Where is the ratio lowest, and where does the hyperplane earn more?",
        scenes.ratio_scene(lesson),
    )


def _clustering(lesson: Lesson) -> Step:
    rounding = lesson.cluster(_angle(lesson))
    with st.container(horizontal=True, gap="xsmall", vertical_alignment="center"):
        st.markdown("Or one that", width="content")
        for label, degrees in zip(("gains", "is stuck", "dips"), lesson.examples, strict=True):
            st.button(label, on_click=controls.assign, args=("angle", degrees))
    run = rounding.runs[0]
    start, best = number(run.cut[0]), number(run.best_cut)
    if run.steps == 1:
        outcome = f"From this line no vertex moves, and the cut **stays at {start}**."
    elif run.best_cut > run.cut[0]:
        outcome = f"From this line the cut **grows from {start} to {best}**."
    else:
        outcome = f"From this line the clusters tighten, but the cut **never beats {start}**."
    return Step(
        "A random line may run through a crowd of vectors. **2-means** takes each side's mean "
        "direction, gives every vector to the nearer one, and repeats.\n\n"
        f"{outcome} The best cut seen is kept, so this never loses to RR.",
        "Press Play: the ringed vertices change side. Then try the examples that gain nothing.",
        scenes.clustering_scene(lesson, rounding),
    )


def _walk(lesson: Lesson) -> Step:
    starts = {
        "The hyperplane": lesson.split(lesson.examples.gains),
        "One side": lesson.best_side & False,
    }
    sides = lesson.walk(starts[controls.segments("Start from", "start", list(starts))])
    cut, bound = lesson.graph.cut_value(sides[-1]), lesson.relaxation.upper_bound
    alpha = measures.alpha(lesson.relaxation, cut)
    return Step(
        "The **adaptive walk** flips one vertex at a time while the cut grows. Here it stops at "
        f"**{number(cut)}** after {counted(len(sides) - 1, 'flip')}.\n\n"
        f"The optimum is rarely known, but the bound is: at most {fixed(bound - cut, 2)} is "
        f"missing. That proves a share of at least **α** = 1 − {fixed(bound - cut, 2)}/"
        f"{number(cut)} = **{fixed(alpha)}**. The true share is {fixed(cut / lesson.optimum)}.",
        "Play the flips and watch α rise. Does the walk do as well without the vectors' start?",
        scenes.walk_scene(lesson, sides),
    )


def _at_scale(lesson: Lesson) -> Step:
    settings = Settings("G43", graph_choice.from_catalog("G43"))
    solution, baseline = results.solution(settings), results.solution(settings, "RR")
    rows = summary.rows_of(results.stored_sweep(), solution.method)
    gain = summary.per_graph(rows, "gain")["mean"]
    address = {"graph": "G43", "method": solution.method}
    st.page_link(
        navigation.page("trajectory"), label="Follow G43 in Trajectory", query_params=address
    )
    st.page_link(navigation.page("benchmark"), label=f"See all {len(gain)} graphs in Benchmark")
    return Step(
        f"The benchmark graph G43 has {settings.graph.n:,} vertices, and its vectors span "
        f"{solution.relaxation.rank} dimensions. Each trail is one run of step 5.\n\n"
        f"{sentences.outcome(solution, baseline)} Over the whole G-set the mean gain is "
        f"**{percent(gain.mean())}**.",
        "Drag the slider back to step 0, where every point is one of RR's cuts.",
        trajectory_scene(solution, baseline, height=450, autoplay=True),
    )


def _angle(lesson: Lesson) -> int:
    return controls.whole_number(
        "Angle of the first line",
        "angle",
        0,
        359,
        lesson.examples.gains,
        slider=True,
        format="%d°",
    )


STEPS: dict[str, Callable[[Lesson], Step]] = {
    "The problem": _problem,
    "The relaxation": _relaxation,
    "The hyperplane": _hyperplane,
    f"Why {str(measures.GW_RATIO)[:5]}": _ratio,
    "Clustering": _clustering,
    "The walk and the guarantee": _walk,
    "At scale": _at_scale,
}
