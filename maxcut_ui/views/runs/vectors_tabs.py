"""The tabs of the Vectors page. Each is computed when it is opened, and returns its headline."""

from collections.abc import Callable
from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from maxcut_core import METHODS, Solution, measures
from maxcut_core.analysis.height_link import HYPERPLANES
from maxcut_core.plots.components import variance_figure
from maxcut_core.plots.drawing import cut_scene
from maxcut_core.plots.style import SIDE_NAMES
from maxcut_core.plots.vector_view import MOST_MOVING_POINTS, MOST_POINTS, VectorView
from maxcut_core.text.formatting import UNDEFINED, counted
from maxcut_ui import results
from maxcut_ui.panels import downloads, tables
from maxcut_ui.panels.sentences import visible_share
from maxcut_ui.views.runs import sentences, vectors_results
from maxcut_ui.views.runs.shown import Shown, offer_difference
from maxcut_ui.widgets import controls, figures
from maxcut_ui.widgets.text import caption, literal, notice

_HEIGHT = 450
_STILL_HEIGHT = _HEIGHT + 54  # in place of the timeline, so that the controls stay where they are
_COLOURINGS = {
    "Side": "",
    "Undecided": "Pink vertices are undecided: their vectors lie near the hyperplane.",
    "Change": "Strong colours mark the vertices that have changed side since RR's cut.",
    "Degree": "",
}


class Places(NamedTuple):
    picture: DeltaGenerator
    offers: DeltaGenerator  # for downloads


def choose_view(shown: Shown, notices: DeltaGenerator) -> VectorView:
    """Draws the cloud's controls."""
    graph, explained = shown.settings.graph, results.projection(shown.settings).explained
    moving = shown.moves_vectors
    colour = controls.choice("Colour by", "colour", list(_COLOURINGS), width=135)
    axes = "xyz" if controls.segments("View", "view", ["2D", "3D"]) == "3D" else "xy"
    names, components = [f"PC{i + 1}" for i in range(len(explained))], tuple(range(len(axes)))
    most, count = MOST_MOVING_POINTS if moving else MOST_POINTS, len(graph.active)
    everything = False
    if not moving or count > most:
        with st.popover("More"):
            if not moving:  # a collapse has one view that shows it
                components = tuple(
                    names.index(controls.choice(f"{axis} axis", axis, names, names[i], width=150))
                    for i, axis in enumerate(axes)
                )
            everything = count > most and controls.switch(f"All {count:,} points", "all")
    if len(set(components)) < len(components):
        components = tuple(dict.fromkeys([*components, 0, 1, 2]))[: len(axes)]
        with notices:
            listed = ", ".join(names[i] for i in components)
            notice(f"Each axis needs its own component: showing {listed}.")
    return VectorView(components, colour.lower(), None if everything else most, _HEIGHT)


def _cloud(shown: Shown, view: VectorView, places: Places) -> str:
    graph = shown.settings.graph
    if not len(graph.active):
        return _no_vectors(shown, places)
    picture = vectors_results.cloud_picture(shown, view)
    link = sentences.link_strength(vectors_results.link(shown))
    with places.picture:
        figures.show(picture.scene, "vectors_scene")
    if any(each.run.steps > 1 for each in shown.runs):
        with places.offers:
            downloads.animation(picture.scene)
    notes = [
        _COLOURINGS[view.colouring.title()],
        picture.note,
        *(METHODS[each.solution.method].caveat for each in shown.runs),
    ]
    if picture.differing is None:
        caption(" ".join(notes))
        return f"{picture.headline} {link}"
    caption(" ".join([sentences.differing_names(graph, picture.differing), *notes, link]))
    with places.offers:
        offer_difference(shown, picture.differing)
    return picture.headline


def _no_vectors(shown: Shown, places: Places) -> str:
    graph = shown.settings.graph
    if layout := results.layout(graph):
        with places.picture:
            scene = cut_scene(graph, layout, shown.first.run.best_side, _HEIGHT, "The graph")
            figures.show(scene, "vectors_scene")
    return f"As {literal(graph.name)} has no edges to cut, there are no vectors to split."


def _link(shown: Shown, view: VectorView, places: Places) -> str:
    with places.picture:
        figures.show(vectors_results.link_scene(shown, _STILL_HEIGHT), "link_scene")
    pathless = [sentences.method_name(each.solution) for each in shown.runs if not each.run.planar]
    caption(
        f"Each square is one of {HYPERPLANES} random hyperplanes. Rounding loses by pushing every "
        "height to −1 or 1, and an undecided vertex, whose vector lies near the hyperplane, is "
        "pushed furthest. A step of 2-means raises the mean |height|, so it tends to lose less. "
        "That is a tendency, not a law. "
        + " ".join(f"{name} has no path here: no hyperplane gives its cut." for name in pathless)
    )
    strength = sentences.link_strength(vectors_results.link(shown))
    return f"Does more height cut more on {literal(shown.settings.graph.name)}? {strength}"


def _dimensions(shown: Shown, view: VectorView, places: Places) -> str:
    projection = results.projection(shown.settings)
    components = () if shown.moves_vectors else view.components  # a collapse has its own view
    left, right = places.picture.columns([3, 2], gap="medium")
    with left:
        figure = variance_figure(projection, components, _STILL_HEIGHT)
        figures.row(shown.settings.graph.name, "variance", figure)
    with right:
        for solution, place in shown.runs:
            _clusters(solution, place)
        caption("The mean angle is 0° when a cluster's vectors coincide and 90° when they cancel.")
    relaxation = shown.baseline.relaxation
    if components:
        return visible_share(relaxation, projection, components)
    name, span = literal(relaxation.graph.name), counted(relaxation.rank, "dimension")
    return f"The vectors of {name} span **{span}** before Squeeze moves them."


def _clusters(solution: Solution, place: int) -> None:
    st.markdown(f"**{literal(solution.method)}: clusters at run {place + 1}'s best step**")
    clusters = measures.clusters(solution.relaxation, solution.runs[place].best_side)
    tables.show(
        [
            {
                "Cluster": name,
                "Vertices": f"{size:,}",
                "Mean angle": UNDEFINED if angle is None else f"{angle:.1f}°",
            }
            for name, (size, angle) in zip(SIDE_NAMES, clusters, strict=True)
        ]
    )


CLOUD = "Cloud"
TABS: dict[str, Callable[[Shown, VectorView, Places], str]] = {
    CLOUD: _cloud,
    "Why": _link,
    "Dimensions": _dimensions,
}
