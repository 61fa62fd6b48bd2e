"""A picture for each step of the lesson. Sentences that the browser shows come in as arguments."""

from dataclasses import replace

import numpy as np

from maxcut_core import Solution, measures
from maxcut_core.analysis.flat import score, solver_moves
from maxcut_core.analysis.lesson import Lesson, Squeezed
from maxcut_core.analysis.odd_faces import most_apart
from maxcut_core.plots.diagram import Diagram, diagram, playing
from maxcut_core.plots.heights import heights_histogram
from maxcut_core.plots.scene import Scene
from maxcut_core.plots.style import Spec
from maxcut_core.plots.trajectory import trajectory_scene
from maxcut_core.rounding import Rounding
from maxcut_core.text.formatting import bound, counted, fixed

Rungs = list[tuple[str, float]]  # names and cuts
_ON_THE_AXIS = 0.9995  # a height at which Squeeze has nothing more to show


def problem(lesson: Lesson) -> Diagram:
    settings = {"optimum": lesson.optimum, "bestSides": 1 * lesson.best_side}
    return diagram("Find the largest cut", "problem", settings)


def relaxation(lesson: Lesson) -> Diagram:
    moves, n = solver_moves(), lesson.graph.n
    values = score(moves)
    names = ["The start", *(f"Vertex {i + 1} turns" for i in range(n))]
    names += [f"All turn, round {i + 2}" for i in range(len(moves) - len(names))]
    captions = [f"{name} · S = {fixed(s, 2)}" for name, s in zip(names, values, strict=True)]
    settings = {"moves": moves.round(3), "values": values.round(4), "ladder": _bound(lesson)}
    return diagram("The relaxation", "relaxation", settings, playing(captions, pace=1))


def hyperplane(lesson: Lesson, degrees: int) -> Diagram:
    cuts = lesson.outcomes.line
    settings = _line_settings(lesson, degrees) | {
        "bestShare": (cuts == cuts.max()).mean(),
        "expected": measures.expected_rr_cut(lesson.relaxation),
    }
    return diagram("The hyperplane", "hyperplane", settings)


def chance() -> Diagram:
    return diagram("The chance of a cut", "chance", {"degrees": 60, "target": 120})


def ratio(lesson: Lesson) -> Diagram:
    settings = {
        "degrees": 90,
        "edgeDegrees": np.degrees(np.arccos(measures.edge_cosines(lesson.relaxation))).round(1),
        "least": measures.GW_RATIO,
        "worst": np.degrees(measures.WORST_ANGLE),
    }
    return diagram("Why 0.878", "ratio", settings)


def clustering(lesson: Lesson, rounding: Rounding, outcome: str) -> Diagram:
    run, sides = rounding.runs[0], rounding.sides(0)
    centroids = _angles(np.stack([~sides, sides], axis=1) @ lesson.relaxation.vectors)
    lines = _angles(run.centroids[:, 0] - run.centroids[:, 1]) - np.pi / 2
    moved = (sides[1:] != sides[:-1]).sum(axis=1)
    captions = ["The starting line"] + [
        f"Round {i} of {len(moved)}: {counted(count, 'vertex', 'vertices')} moved"
        for i, count in enumerate(moved.tolist(), 1)
    ]
    settings = {
        "frames": np.column_stack([lines, centroids]),
        "ladder": _ladder(lesson),
        "earlier": [("Line", run.cut[0])],
        "outcome": outcome,
        "examples": [(f"a {name} line", at) for name, at in lesson.examples._asdict().items()],
    }
    return diagram("Clustering", "clustering", settings, playing(captions, pace=0.45))


def crowd(lesson: Lesson, degrees: int) -> Diagram:
    return diagram("Why clustering cuts more", "crowd", _line_settings(lesson, degrees))


def walk(lesson: Lesson, sides: np.ndarray, earlier: Rungs, prompt: str, outcome: str) -> Diagram:
    flipped = (sides[1:] != sides[:-1]).argmax(axis=1) + 1
    captions = ["The start"]
    captions += [f"Flip {i} of {len(flipped)}: vertex {v}" for i, v in enumerate(flipped, 1)]
    ladder = _ladder(lesson)
    ladder["lowest"] = min(ladder["lowest"], earlier[0][1])
    settings = {"sides": 1 * sides, "ladder": ladder, "earlier": earlier}
    words = {"prompt": prompt, "outcome": outcome}
    return diagram("The adaptive walk", "walk", settings | words, playing(captions, pace=0.6))


def alpha(lesson: Lesson, cut: float) -> Diagram:
    settings = _bound(lesson) | {"cut": cut, "guarantee": measures.GW_RATIO}
    return diagram("What α proves", "alpha", settings)


def at_scale(solution: Solution, baseline: Solution, height: int = 470) -> Scene:
    """The paper's Figure 1 in motion, beside the heights of its best run."""
    scene = trajectory_scene(solution, baseline, height=height)
    player, rounding = scene.controllers["timeline"], solution.rounding
    heights = np.stack([at.vectors @ at.axis for at in rounding.positions(rounding.best_run)])
    histogram, tracks = heights_histogram(heights, 1, height, "Heights in the best run")
    player = player | {"tracks": [*player["tracks"], *tracks], "startAt": 0, "autoplay": True}
    columns = [*scene.columns, [histogram]]
    return replace(scene, columns=columns, widths=(4, 3), controllers={"timeline": player})


def squeeze(lesson: Lesson, run: Squeezed, earlier: Rungs, outcome: str) -> Diagram:
    least_heights = np.abs(run.vectors @ run.normals[..., None]).min(axis=(1, 2))
    steps = min(int((least_heights < _ON_THE_AXIS).sum()) + 1, len(least_heights))
    frames = np.column_stack([_angles(run.normals) - np.pi / 2, _angles(run.vectors)])[:steps]
    captions = ["The starting line", *(f"Step {i} of {steps - 1}" for i in range(1, steps))]
    settings = {"frames": frames.round(4), "ladder": _ladder(lesson), "earlier": earlier}
    player = playing(captions, pace=0.8)
    return diagram("Squeeze", "squeeze", settings | {"outcome": outcome}, player)


def proof(lesson: Lesson, side: np.ndarray) -> Diagram:
    faces = lesson.odd_faces
    enough = [faces.index(face) for face in most_apart(faces)]
    settings = {"sides": 1 * side, "faces": faces, "enough": enough, "ladder": _ladder(lesson)}
    return diagram("The proof", "proof", settings)


def summary(lesson: Lesson, means: Rungs) -> Diagram:
    settings = {"means": means, "optimum": lesson.optimum, "guarantee": measures.GW_RATIO}
    return diagram("Summary", "summary", _bound(lesson) | settings)


def _ladder(lesson: Lesson) -> Spec:
    return _bound(lesson) | {"lowest": lesson.outcomes.line.min() - 1}


def _bound(lesson: Lesson) -> Spec:
    return {
        "bound": lesson.relaxation.upper_bound,
        "boundText": bound(lesson.relaxation.upper_bound),
    }


def _line_settings(lesson: Lesson, degrees: int) -> Spec:
    cuts = lesson.outcomes.line
    return {"degrees": degrees, "lowest": cuts.min(), "best": cuts.max()}


def _angles(vectors: np.ndarray) -> np.ndarray:
    """Of flat vectors by step, in radians, without jumps from one step to the next."""
    return np.unwrap(np.arctan2(vectors[..., 1], vectors[..., 0]).astype(float), axis=0)
