"""The jobs behind the Vectors page."""

from functools import partial
from typing import NamedTuple

import numpy as np

from maxcut_core.analysis.height_link import HeightLink, height_link
from maxcut_core.analysis.replay import replay
from maxcut_core.plots.height_link import link_figure
from maxcut_core.plots.scene import Scene
from maxcut_core.plots.vector_view import VectorView, replay_clouds
from maxcut_core.plots.vectors import vectors_scene
from maxcut_core.runtime.progress import Progress
from maxcut_ui import results
from maxcut_ui.compute import jobs
from maxcut_ui.views.runs import sentences
from maxcut_ui.views.runs.shown import Shown


class Picture(NamedTuple):
    """All that is kept of a replay. Its positions are computed again for another view."""

    scene: Scene
    headline: str
    note: str
    differing: np.ndarray | None


def link(shown: Shown) -> HeightLink:
    key = "height link", *results.relaxation_key(shown.settings)
    return jobs.result(key, partial(height_link, shown.baseline.relaxation), _is_heavy(shown))


def cloud_picture(shown: Shown, view: VectorView) -> Picture:
    projection, layout = results.projection(shown.settings), results.layout(shown.settings.graph)

    def work(progress: Progress) -> Picture:
        clouds = replay_clouds(shown.runs, projection, view, progress)
        scene = vectors_scene(clouds, shown.baseline.runs, layout)
        if clouds.differing is None:
            words = sentences.movement(clouds.replays[0])
        else:
            words = sentences.pair(shown.runs, clouds.differing)
        return Picture(scene, words, sentences.view_note(clouds), clouds.differing)

    return jobs.result(("cloud", view, *shown.key), work, _is_heavy(shown))


def link_scene(shown: Shown, height: int) -> Scene:
    """With the paths of those followed runs that split the relaxation's vectors by a hyperplane."""
    measured = link(shown)

    def work(progress: Progress) -> Scene:
        replays = [replay(each, progress=progress) for each in shown.runs if each.run.planar]
        return Scene(shown.settings.graph.name, [[link_figure(measured, replays, height)]])

    return jobs.result(("link scene", *shown.key), work, _is_heavy(shown))


def _is_heavy(shown: Shown) -> bool:
    return jobs.is_heavy(shown.settings.graph.n, shown.settings.graph.m)
