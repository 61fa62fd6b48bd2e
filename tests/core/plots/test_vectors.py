import base64
import json

import numpy as np
import pytest

from maxcut_core import relax, solve
from maxcut_core.analysis.replay import Followed
from maxcut_core.plots.heights import heights_histogram
from maxcut_core.plots.packing import packed_numbers
from maxcut_core.plots.side_by_side import pair_scene
from maxcut_core.plots.vector_view import VectorView, replay_clouds
from maxcut_core.plots.vectors import vectors_scene
from maxcut_core.projection import principal_components


@pytest.fixture(scope="module")
def relaxation():
    return relax("G14")


def followed(relaxation, *methods):
    return [Followed(solve(relaxation, method, runs=3), 0) for method in methods]


def scene_of(shown, **view):
    relaxation = shown[0].solution.relaxation
    clouds = replay_clouds(shown, principal_components(relaxation), VectorView(**view))
    return vectors_scene(clouds, solve(relaxation, "RR", runs=3).runs)


def tracks_of(scene, kind):
    tracks = json.loads(scene.json)["controllers"]["timeline"]["tracks"]
    return [track for track in tracks if track["kind"] == kind]


def unpacked(packed):
    whole = np.frombuffer(base64.b64decode(packed["bytes"]), "<i2" if packed["fine"] else "i1")
    return packed["unit"] * whole.reshape(len(packed["steps"]), -1)


def test_the_histogram_counts_as_numpy_does_and_labels_the_bars_that_it_cuts_short():
    start = np.random.default_rng(0).uniform(-1, 1, 900)
    figure, (above, below, _, labels) = heights_histogram(np.stack([start, np.sign(start)]), 0, 200)
    expected = np.histogram(start, len(figure.data[0].x), (-1, 1))[0] / 9
    middle = len(expected) // 2
    assert above["values"]["y"][0] == pytest.approx([0] * middle + [*expected[middle:]], abs=0.01)
    assert below["values"]["y"][0] == pytest.approx([*expected[:middle]] + [0] * middle, abs=0.01)
    assert figure.data[-1].y[1:-1:2] == pytest.approx(expected, abs=0.01)
    shown = [text.strip() for text in labels["values"]["text"][1] if text]
    assert shown == [f"{(side * start > 0).mean() * 100:.0f} %" for side in (-1, 1)]


def test_many_numbers_are_sent_for_fewer_steps():
    rows = np.random.default_rng(0).uniform(-1, 1, (41, 20_000))
    packed = packed_numbers(rows)
    assert len(packed["bytes"]) < 300_000
    assert (packed["steps"][0], packed["steps"][-1]) == (0, 40)
    assert np.abs(unpacked(packed) - rows[packed["steps"]]).max() < 0.004


@pytest.mark.parametrize("components", [(0, 1), (0, 1, 2)])
def test_squeeze_is_seen_to_end_on_two_points_a_diameter_apart(relaxation, components):
    (shown,) = followed(relaxation, "Squeeze")
    scene = scene_of([shown], components=components)
    places = unpacked(tracks_of(scene, "cloud")[0]["places"]).reshape(shown.run.steps, 800, -1)
    poles = np.where(shown.solution.rounding.sides(0)[-1], -1, 1)
    assert places[0].std(axis=0).min() > 0.15
    assert np.abs(places[-1] - np.outer(poles, np.eye(len(components))[0])).max() < 0.03
    assert len(scene.json) < 220_000


@pytest.mark.parametrize("components", [(0, 1), (3, 0, 1)])
def test_the_drawn_hyperplane_lies_in_the_runs_hyperplane(relaxation, components):
    (shown,) = followed(relaxation, "K-Means2N")
    plane = tracks_of(scene_of([shown], components=components), "glide")[0]["values"]
    projection = principal_components(relaxation)
    points = np.stack(list(plane.values()), axis=-1) @ projection.axes[list(components)]
    normals = shown.run.centroids[:, 0] - shown.run.centroids[:, 1]
    assert np.linalg.norm(points, axis=-1).min() > 0.5
    assert np.abs(np.einsum("tpk,tk->tp", points + projection.mean, normals)).max() < 0.01


def test_two_clouds_start_alike_on_the_same_axes(relaxation):
    scene = scene_of(followed(relaxation, "K-MeansNM", "Squeeze"))
    still, moving = (unpacked(track["places"]) for track in tracks_of(scene, "cloud"))
    assert np.abs(still[0] - moving[0]).max() < 0.01
    (first,), (second,), (upper, lower) = scene.columns
    assert first.layout.xaxis == second.layout.xaxis
    assert upper.layout.yaxis.range == lower.layout.yaxis.range


def test_two_trajectories_share_their_axes_unless_one_is_far_below(relaxation):
    def cut_ranges(second):
        shown, baseline = followed(relaxation, "K-MeansNM", second), solve(relaxation, "RR", runs=3)
        columns = pair_scene(shown, baseline, "distortion", 400).columns
        return [column[0].layout.yaxis.range for column in columns[:2]], shown[1].solution.cut

    (first, second), cut = cut_ranges("Squeeze")
    assert first == second
    assert first[0] < cut < first[1]
    (first, second), cut = cut_ranges("MST")
    assert second[0] < cut < first[0] / 2
