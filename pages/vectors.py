import streamlit as st

from maxcut_core import METHODS
from maxcut_core.plots.vectors import MOST_POINTS, VectorView, variance_figure, vectors_scene
from maxcut_ui import results
from maxcut_ui.panels import downloads, run_choice, sentences, sidebar, tables
from maxcut_ui.widgets import controls, figures
from maxcut_ui.widgets.text import headline, notice

COLOURINGS = {"Side": "side", "Change": "change", "Degree": "degree"}

settings = sidebar.current()
graph = settings.graph
solution, baseline = results.solution(settings), results.solution(settings, "RR")
projection, layout = results.projection(settings), results.layout(graph)
top = st.container()
picture, options = st.columns([5, 1.1], gap="medium")

with options.container(horizontal=True, vertical_alignment="bottom"):
    axes = "xyz" if controls.segments("View", "view", ["2D", "3D"]) == "3D" else "xy"
    colouring = COLOURINGS[
        controls.choice(
            "Colour by", "colour", list(COLOURINGS), help="Change: since RR's cut.", width=150
        )
    ]
    names = [f"PC{i + 1}" for i in range(len(projection.explained))]
    components = tuple(
        names.index(controls.choice(f"{axis} axis", axis, names, names[i], width=150))
        for i, axis in enumerate(axes)
    )
    run = run_choice.choose(solution)
    many = len(graph.active) > MOST_POINTS
    everything = many and controls.switch(f"All {len(graph.active):,} points", "all")

with top:
    if len(set(components)) < len(components):
        components = tuple(dict.fromkeys([*components, 0, 1, 2]))[: len(axes)]
        notice(
            f"Each axis needs its own component: showing {', '.join(names[i] for i in components)}."
        )
    headline(sentences.visible_share(solution.relaxation, projection, components))
with picture:
    most_points = None if everything else MOST_POINTS
    view = VectorView(components, colouring, most_points, height=450 if layout else 500)
    scene = vectors_scene(solution, baseline, projection, run, view, layout)
    figures.show(scene, "vectors_scene")

notes = [sentences.plane_note(solution, run, projection, components)]
if many and not everything:
    notes.append(f"A fixed sample of {MOST_POINTS:,} vertices is drawn.")
if isolated := graph.n - len(graph.active):
    notes.append(f"{isolated:,} isolated vertices are left out.")
st.caption(" ".join([*notes, METHODS[solution.method].caveat]))

left, right = st.columns([3, 2], gap="medium")
with left:
    figures.row(graph.name, "variance", variance_figure(projection, components))
with right:
    tables.show_clusters(solution, run)
    downloads.animation(scene)
downloads.show(settings, solution, "vectors", run=run, components=list(components))
