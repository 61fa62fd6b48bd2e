"""A bound that can be checked by eye: every cut misses an edge of every odd cycle."""

from collections.abc import Sequence

import numpy as np

from maxcut_core.graphs import Graph

Face = tuple[int, ...]  # its vertices, anticlockwise


def odd_faces(graph: Graph, places: np.ndarray) -> list[Face]:
    """The inner faces with an odd number of edges, in a drawing without crossings or bridges."""
    points = places @ [1, 1j]
    arcs = {*zip(graph.u.tolist(), graph.v.tolist(), strict=True)}
    arcs |= {(v, u) for u, v in arcs}

    def after(u: int, v: int) -> int:
        """The sharpest left turn."""
        onward = [w for start, w in arcs if start == v and w != u]
        return max(
            onward, key=lambda w: np.angle((points[w] - points[v]) / (points[v] - points[u]))
        )

    faces = []
    for first in sorted(arcs):
        face = list(first)
        while (vertex := after(*face[-2:])) not in face:
            face.append(vertex)
        corners = points[face]
        is_inner = (corners.conj() * np.roll(corners, -1)).imag.sum() > 0  # its signed area
        if vertex == face[0] == min(face) and is_inner and len(face) % 2:
            faces.append(tuple(face))
    return faces


def most_apart(faces: Sequence[Face]) -> list[Face]:
    """As many as possible of which no two share an edge. It tries all, so keep them few."""
    if not faces:
        return []
    first, *rest = faces
    apart = [face for face in rest if not edges_of(face) & edges_of(first)]
    with_first = [first, *most_apart(apart)]
    return with_first if apart == rest else max(with_first, most_apart(rest), key=len)


def edges_of(face: Face) -> set[frozenset[int]]:
    return {frozenset(pair) for pair in zip(face, face[1:] + face[:1], strict=True)}
