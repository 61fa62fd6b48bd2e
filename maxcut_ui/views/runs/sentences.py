"""What the followed runs say, in words, as Markdown."""

from collections.abc import Sequence

import numpy as np

from maxcut_core import METHODS, Graph, Solution
from maxcut_core.analysis.height_link import HeightLink, mean_heights
from maxcut_core.analysis.replay import Followed, Replay
from maxcut_core.plots.runs import COST_TITLES
from maxcut_core.plots.vector_view import Clouds
from maxcut_core.text.formatting import counted, fixed, number, percent
from maxcut_ui.panels import sentences
from maxcut_ui.widgets.text import literal

# Correlations from which a link is called so. The least is three standard errors.
_STRENGTHS = ((0.7, "strong"), (0.35, "moderate"), (0.15, "weak"))
_MOST_NAMED = 12


def method_name(solution: Solution) -> str:
    """A plug-in's name is its author's text. The others may link to the glossary."""
    return literal(solution.method) if METHODS[solution.method].own else solution.method


def movement(replay: Replay) -> str:
    """What one run does to the heights and the cut, from its start to its best step or its end."""
    (solution, place), run = replay.followed, replay.followed.run
    name, method = literal(solution.graph.name), method_name(solution)
    step = run.steps - 1 if run.moves_vectors else run.best_step
    before, after = mean_heights(replay.heights[[0, step]])
    if step == 0:
        when = "" if run.steps == 1 else f" at the start of run {place + 1}, and no step cuts more"
        return (
            f"On {name}, {method} cuts **{number(run.best_cut)}**{when}. The vectors' mean "
            f"|height| is then {fixed(after, 2)}."
        )
    if run.moves_vectors:
        action = "pulls the vectors onto two points: their mean |height|"
    elif run.planar:
        where = " out of the crowd" if round(after, 2) > round(before, 2) else ""
        action = f"turns the hyperplane{where}: the vectors' mean |height|"
    else:
        action = "regroups the vectors: their mean |height|"
    growth = f"from {number(run.cut[0])} to" if run.best_step else "gets no better than"
    peak = f", which it reaches at step {run.best_step}" if run.cut[step] < run.best_cut else ""
    return (
        f"On {name}, {method} {action} goes from {fixed(before, 2)} to **{fixed(after, 2)}**, and "
        f"the cut {growth} **{number(run.best_cut)}**{peak}."
    )


def link_strength(link: HeightLink) -> str:
    if link.fit is None:
        if np.allclose(link.cuts, link.cuts[0], rtol=1e-9, atol=0):
            same = f"cuts {number(link.cuts[0])}"
        else:
            same = "has the same mean |height|"
        return f"Every random hyperplane tried {same}, so height and cut show no link here."
    r = link.fit.correlation
    strength = next((word for least, word in _STRENGTHS if abs(r) >= least), None)
    if strength is None:
        verdict = "height says **next to nothing** about the cut"
    elif r < 0:
        verdict = "the link is **reversed** here: more height tends to cut less"
    else:
        verdict = f"the link between height and cut is **{strength}**"
    return f"Among random hyperplanes, {verdict} (r\u00a0=\u00a0{fixed(r, 2)})."


def pair(runs: Sequence[Followed], differing: np.ndarray) -> str:
    first, second = (
        method_name(solution)
        + ("" if place == solution.rounding.best_run else f"'s run {place + 1}")
        for solution, place in runs
    )
    graph, cuts = runs[0].solution.graph, [number(each.run.best_cut) for each in runs]
    where = f"On {literal(graph.name)}"
    if any(each.run.steps > 1 for each in runs):
        where += ", each at its best step"
    opening = f"{where}, {first} cuts **{cuts[0]}** and {second} **{cuts[1]}**."
    if not differing.any():
        return f"{opening} They find the same cut."
    count = f"**{differing.sum():,}** of {counted(graph.n, 'vertex', 'vertices')}"
    return f"{opening} The two cuts differ on {count}."


def differing_names(graph: Graph, differing: np.ndarray) -> str:
    vertices = np.flatnonzero(differing)
    if not len(vertices):
        return ""
    names = ", ".join(literal(graph.labels[vertex][:30]) for vertex in vertices[:_MOST_NAMED])
    more = f" and {len(vertices) - _MOST_NAMED:,} more" if len(vertices) > _MOST_NAMED else ""
    return f"Differing vertices: {names}{more}. A cut and its mirror image count as the same."


def trend(solution: Solution, follow: int, cost: str) -> str:
    """`sentences.trend`, or what takes its place for a method that moves the vectors."""
    run = solution.runs[follow]
    if not run.moves_vectors:
        return sentences.trend(solution, cost)
    costs, name = getattr(run, cost), COST_TITLES[cost].lower()
    tightest = int(costs.argmin())
    if run.best_cut > run.cut[: tightest + 1].max():
        return (
            f" Run {follow + 1}'s {name}, on the original vectors, is lowest at step {tightest}; "
            "the cut goes on growing after that."
        )
    return f" The {name} is measured on the original vectors."


def view_note(clouds: Clouds) -> str:
    """What the view leaves out."""
    first, graph, components = clouds.replays[0].followed, clouds.graph, clouds.view.components
    relaxation = first.solution.relaxation
    if clouds.space.collapsing:
        dimensions = counted(relaxation.rank, "dimension")
        notes = [f"The vectors lie on a sphere in {dimensions}, seen across the axis they end on."]
        if any(len(replay.places) > 1 for replay in clouds.replays):
            notes.append("The thin lines are their paths, and each disc grows as they arrive.")
    else:
        notes = [sentences.visible_share(relaxation, clouds.projection, components)]
    if any(len(replay.heights) > 1 for replay in clouds.replays):
        notes.append("The outline over the bars is their start.")
    notes += [_plane_note(clouds, replay) for replay in clouds.replays]
    if len(clouds.drawn) < len(graph.active):
        notes.append(f"A fixed sample of {len(clouds.drawn):,} vertices is drawn.")
    if isolated := graph.n - len(graph.active):
        notes.append(f"Left out: {counted(isolated, 'isolated vertex', 'isolated vertices')}.")
    return " ".join(filter(None, notes))


def _plane_note(clouds: Clouds, replay: Replay) -> str:
    run, method = replay.followed.run, method_name(replay.followed.solution)
    if run.moves_vectors or not clouds.projection.explained.any():
        return ""
    if not run.planar:
        return (
            f"{method} does not split by a hyperplane, so none is drawn, and its heights are "
            "taken along the axis between its centroids."
        )
    axis = replay.axes[run.best_step]
    seen = float(((clouds.space.directions @ axis) ** 2).sum())
    if seen > 0.98:
        return ""
    note = (
        f"At its best step, {percent(seen, 0)} of {method}'s axis lies in this view, so points can "
        "appear on the wrong side of the hyperplane."
    )
    shares = clouds.projection.shares(axis)
    clearest = sorted(shares.argsort()[::-1][: len(clouds.view.components)].tolist())
    if clouds.space.collapsing or shares[clearest].sum() < seen + 0.05:
        return note
    names = ", ".join(f"PC{i + 1}" for i in clearest)
    return f"{note} {names} would show {percent(float(shares[clearest].sum()), 0)}."
