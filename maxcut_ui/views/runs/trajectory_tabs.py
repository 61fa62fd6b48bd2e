"""The pictures of the Trajectory page. Each returns its headline."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from maxcut_core import METHODS
from maxcut_core.analysis.difference import differing_vertices
from maxcut_core.measures import FIRST_FITTED_STEP
from maxcut_core.plots import trajectory_scene
from maxcut_core.plots.side_by_side import difference_scene, far_below, pair_scene
from maxcut_ui import results
from maxcut_ui.panels import downloads, run_choice
from maxcut_ui.panels.sentences import outcome, relaxation_summary, stillness
from maxcut_ui.views.runs import sentences
from maxcut_ui.views.runs.shown import Shown, offer_difference
from maxcut_ui.widgets import controls, figures
from maxcut_ui.widgets.text import caption

_HEIGHT = 430
_RUNS, _DIFFERENCE = "Runs", "Difference"
_HANDLING = "Click a point to follow its run. Drag to zoom, and double-click to zoom out."


def one_method(shown: Shown, cost: str, picture: DeltaGenerator, offers: DeltaGenerator) -> str:
    solution, follow = shown.first
    scene = trajectory_scene(solution, shown.baseline, follow=follow, cost=cost, height=_HEIGHT)
    with picture:
        if reason := stillness(solution):
            caption(reason)
        figures.show(scene, "trajectory_scene", on_pick=run_choice.select)
    with offers:
        downloads.animation(scene)
    caveat = "" if reason else METHODS[solution.method].caveat
    caption(f"{_HANDLING} {caveat} {relaxation_summary(solution.relaxation)}")
    return outcome(solution, shown.baseline) + sentences.trend(solution, follow, cost)


def two_methods(shown: Shown, cost: str, picture: DeltaGenerator, offers: DeltaGenerator) -> str:
    graph = shown.settings.graph
    differing = differing_vertices(graph, *(each.run.best_side for each in shown.runs))
    with offers:
        tab = controls.segments("Show", "pair", [_RUNS, _DIFFERENCE])
    if tab == _RUNS:
        scene = pair_scene(shown.runs, shown.baseline, cost, _HEIGHT)
        notes = [
            "Grey squares are RR's cuts, the heavy line is the followed run, the star is the best "
            f"cut, and the dashed line is the fit. {_HANDLING}"
        ]
        if apart := far_below(shown.runs, shown.baseline):
            notes.append(
                f"{sentences.method_name(apart.solution)} is too far below to share the axes."
            )
        with offers:
            downloads.animation(scene)
    else:
        scene = difference_scene(shown.runs, differing, results.layout(graph), _HEIGHT + 54)
        notes = [
            sentences.differing_names(graph, differing),
            "A cut's axis points from one side's vectors to the other's. A vector of height 0 "
            "along it is an undecided vertex.",
        ]
        with offers:
            offer_difference(shown, differing)
    with picture:
        figures.show(scene, "trajectory_scene", on_pick=run_choice.select)
    caption(" ".join([*notes, *(METHODS[each.solution.method].caveat for each in shown.runs)]))
    return sentences.pair(shown.runs, differing)


def explain(shown: Shown) -> None:
    if not (box := controls.unfolded("How to read this", "how_to_read")):
        return
    steps = "Each trail is one run, and each step along it is a new cut."
    if shown.moves_vectors:
        steps += (
            " A step of Squeeze moves a copy of the vectors towards two points. Its costs are "
            "those of each cut on the original vectors, which it does not try to lower, so it "
            "gets no fitted line."
        )
    with box:
        st.markdown(
            f"{steps} A step of the paper's methods moves both centroids and gives every vector to "
            "the nearer one. The best cut may come before a run's end, so every step counts. The "
            f"line is fitted to all points from step {FIRST_FITTED_STEP} on.\n\n"
            "The paper plots **distortion**, the summed distance to each cluster's mean. Spherical "
            "2-means is only sure to lower the **cosine cost**."
        )
        st.latex(
            r"\text{distortion} = \sum_i \lVert v_i - \mu_{C(i)} \rVert \qquad"
            r"\text{cosine cost} = \sum_i "
            r"\Bigl(1 - v_i \cdot \tfrac{\mu_{C(i)}}{\lVert \mu_{C(i)} \rVert}\Bigr)"
        )
