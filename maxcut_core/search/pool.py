"""Good cuts that are kept apart from each other, as parents for new ones."""

import threading

import numpy as np

from maxcut_core.numerics.simd import LANES

_SAMPLE_VERTICES = 4096  # distances are judged on at most this many
_FIRST_SPACING = 0.5  # as a share of the distance between unrelated cuts


class Pool:
    """Up to LANES cuts of a landscape, as rows of 0s and 1s. Threads may share it."""

    def __init__(self, vertices: int) -> None:
        self._cuts, self._scores = np.zeros((0, vertices), dtype=np.uint8), np.zeros(0)
        self._overlaps: np.ndarray = np.zeros((0, 0))
        self._unrelated_distance = 0.0
        self._sample = slice(None, None, -(-vertices // _SAMPLE_VERTICES))
        self._lock = threading.Lock()

    def add(self, words: np.ndarray, scores: np.ndarray, spacing: float) -> None:
        """Keep the best of these replicas and of the old cuts, but none too near a better one.

        `spacing` scales that least distance. Letting it fall from 1 to 0 over the time at hand
        keeps the pool from settling on one region early (Segura et al., 2016).
        """
        bits = np.unpackbits(words.view(np.uint8), bitorder="little").reshape(-1, LANES)
        with self._lock:
            cuts, scores = np.concatenate([bits.T, self._cuts]), np.append(scores, self._scores)
            signs = 2 * cuts[:, self._sample].astype(np.float32) - 1
            overlaps = signs @ signs.T
            distances = (signs.shape[1] - np.abs(overlaps)) / 2  # a mirror image is the same cut
            self._unrelated_distance = self._unrelated_distance or float(distances.mean())
            least = max(_FIRST_SPACING * spacing * self._unrelated_distance, 1)
            kept = _best_apart(scores, distances, least)
            self._cuts, self._scores = cuts[kept], scores[kept]
            self._overlaps = overlaps[np.ix_(kept, kept)]

    def parents(self, random: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
        """Two different cuts for each replica, as words, mirrored to agree on most vertices."""
        with self._lock:
            cuts, overlaps = self._cuts, self._overlaps
        first = random.integers(LANES, size=LANES)
        second = (first + random.integers(1, LANES, size=LANES)) % LANES
        mirrored = overlaps[first, second, None] < 0
        return _words(cuts[first]), _words(cuts[second] ^ mirrored)

    def some(self, count: int, random: np.random.Generator) -> np.ndarray:
        """`count` random cuts as words. They repeat to fill the replicas."""
        return _words(self._cuts[np.resize(random.permutation(LANES)[:count], LANES)])


def _words(cuts: np.ndarray) -> np.ndarray:
    return np.packbits(cuts.T, bitorder="little").view(np.uint32)


def _best_apart(scores: np.ndarray, distances: np.ndarray, least: float) -> list[int]:
    """LANES places: the best that keep their distance, then those farthest from all chosen."""
    kept: list[int] = []
    nearest = np.full(len(scores), np.inf)
    for place in np.argsort(-scores, kind="stable").tolist():
        if len(kept) < LANES and nearest[place] >= least:
            kept.append(place)
            nearest = np.minimum(nearest, distances[place])
    while len(kept) < LANES:
        kept.append(int(nearest.argmax()))
        nearest = np.minimum(nearest, distances[kept[-1]])
    return kept
