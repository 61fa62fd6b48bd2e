import numpy as np

from maxcut_core.exact.faces import planar_faces
from maxcut_core.exact.moats import without_moats
from tests.support.awkward import planar_shape, ranked_sides, weighted


def test_every_join_loses_at_least_the_moats():
    random, with_moats = np.random.default_rng(0), 0
    for _ in range(150):
        graph = weighted(planar_shape(random, 9), "signs", random)
        faces, positive = planar_faces(graph), graph.weights > 0
        sizes = np.floor(10 ** random.uniform(0, 4, graph.m))
        odd = np.bincount(faces[positive].ravel(), minlength=faces.max() + 1) % 2
        narrow, moats = without_moats(sizes, faces, odd)
        sides = ranked_sides(graph)[0]
        every_join = (sides[:, graph.u] != sides[:, graph.v]) != positive
        assert (every_join @ (sizes - narrow) >= moats).all()
        assert narrow.min() >= 0
        with_moats += moats > 0
    assert with_moats > 30


def test_a_far_odd_face_is_brought_near():
    faces = np.array([[0, 1], [1, 2], [2, 0], [2, 3], [1, 3]])
    sizes, odd = np.array([5.0, 5, 5, 100, 120]), np.array([1, 0, 0, 1])
    narrow, moats = without_moats(sizes, faces, odd)
    assert (narrow.tolist(), moats) == ([5, 5, 5, 11, 31], 89)
