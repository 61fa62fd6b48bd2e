"""Search for the lesson's graph, and print the edges that graphs/teaching.py holds.

Simulated annealing adds and removes short edges between fixed places, never letting two cross.
Its measures are quick estimates; tests/core/teaching/test_lesson.py checks the result with the
real solver and methods. It takes about a minute and a half.
"""

from itertools import combinations
from typing import NamedTuple

import numpy as np
from numba import njit

from maxcut_core.graphs.teaching import LECTURE_PLACES

PLACES = np.array(LECTURE_PLACES) @ [1, 1j]
LONGEST_EDGE, CLEARANCE = 1.0, 0.2  # an edge keeps this far from other vertices
LINES = 90

Edges = tuple[tuple[int, ...], ...]


class Stage(NamedTuple):
    rounds: int
    moves: int
    temperatures: tuple[float, float]
    walk_worth: float  # of a line from which the walk still adds to 2-means' cut


EXPLORING = Stage(8, 20_000, (0.35, 0.12), 1)
REFINING = Stage(16, 7_000, (0.33, 0.15), 3)


def drawable_edges() -> tuple[np.ndarray, np.ndarray]:
    """The pairs that may be joined, and which of them cross each other."""

    def is_clear(u: int, v: int) -> bool:
        others = (np.delete(PLACES, [u, v]) - PLACES[u]) / (step := PLACES[v] - PLACES[u])
        nearest = abs(others - others.real.clip(0, 1)).min() * abs(step)
        return abs(step) <= LONGEST_EDGE and nearest >= CLEARANCE

    pairs = np.array([pair for pair in combinations(range(len(PLACES)), 2) if is_clear(*pair)])
    first, second = PLACES[pairs.T]
    sides = [((ends - first[:, None]) / (second - first)[:, None]).imag for ends in (first, second)]
    straddles = sides[0] * sides[1] < -1e-9
    return pairs, straddles & straddles.T


@njit
def cut_of(edges: np.ndarray, signs: np.ndarray) -> int:
    cut = 0
    for u, v in edges:
        cut += signs[u] != signs[v]
    return cut


@njit
def walked(edges: np.ndarray, matrix: np.ndarray, signs: np.ndarray) -> int:
    signs, moved = signs.copy(), True
    while moved:
        moved = False
        for i in range(len(signs)):
            if signs[i] * np.dot(matrix[i], signs) > 0:
                signs[i], moved = -signs[i], True
    return cut_of(edges, signs)


@njit
def relaxed(matrix: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """The mixing method in the complex plane."""
    vectors = vectors.copy()
    for _ in range(80):
        for i in range(len(vectors)):
            pull = 1e-12j
            for j in range(len(vectors)):
                pull -= matrix[i, j] * vectors[j]
            moved = 1.5 * pull / np.sqrt(pull.real**2 + pull.imag**2) - 0.5 * vectors[i]
            vectors[i] = moved / np.sqrt(moved.real**2 + moved.imag**2)
    return vectors


@njit
def from_each_line(edges: np.ndarray, matrix: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """Rows: mean |height|, the line's cut, 2-means' last cut, its steps, and each cut walked."""
    table, before = np.zeros((6, LINES)), np.zeros(len(vectors))
    for line in range(LINES):
        heights = (vectors * np.exp(-1j * np.pi * line / LINES)).imag
        signs, steps = np.sign(heights), 0
        table[0, line] = np.abs(heights).mean()
        if (signs == before).all():
            table[1:, line] = table[1:, line - 1]
            continue
        before = signs
        table[1, line], table[4, line] = cut_of(edges, signs), walked(edges, matrix, signs)
        while steps < 20:
            first, second = vectors[signs > 0].sum() + 1e-12, vectors[signs < 0].sum() + 1e-12
            new = np.sign((vectors * np.conj(first / abs(first) - second / abs(second))).real)
            if (new == signs).all():
                break
            signs, steps = new, steps + 1
        table[2, line], table[3, line] = cut_of(edges, signs), steps
        table[5, line] = walked(edges, matrix, signs)
    return table


def judge(edges: np.ndarray, start: np.ndarray, walk_worth: float) -> tuple[float, np.ndarray]:
    """How far the graph is from all that is asked, and its vectors."""
    matrix = np.zeros((len(PLACES),) * 2)
    matrix[edges[:, 0], edges[:, 1]] = matrix[edges[:, 1], edges[:, 0]] = 1
    if matrix.sum(axis=1).min() < 2:
        return np.inf, start
    vectors = relaxed(matrix, start)
    pulls = abs(matrix @ vectors)
    spectrum = np.linalg.eigvalsh(matrix + np.diag(pulls))
    heights, cuts, clustered, steps, *walks = from_each_line(edges, matrix, vectors)
    best, turns = int(np.max(walks)), np.sort(np.angle(vectors, deg=True))
    gain = clustered.mean() - cuts.mean()
    story = np.minimum(clustered - cuts, 3) + np.minimum(steps, 3) / 2 + (walks[1] == best)
    shortfalls = [
        20 * (-1e-4 - spectrum[0]),  # the flat vectors are optimal
        20 * (0.03 - spectrum[2]),  # and no others are
        0.3 * (4 - np.diff(turns, append=turns[0] + 360).min()),  # no two arrows coincide
        4 * ((cuts == best).mean() - 0.15),  # few lines are optimal
        2 * (1.15 - (len(edges) / 2 + pulls.sum() / 4 - best)),  # the bound proves no optimum
        0.3 * (walked(edges, matrix, np.ones(len(PLACES))) - (best - 2)),  # the walk gets stuck
        2 * (0.8 - gain),
        10 * (0.13 - np.ptp(heights)),  # the vectors form crowds
        0.4
        * (
            5.5 + walk_worth - (story + walk_worth * (clustered < walks[1])).max()
        ),  # each stage adds to one cut
    ]
    return sum(max(each, 0) for each in shortfalls), vectors


def search(stage: Stage, seed: int, start: Edges = ()) -> list[Edges]:
    """The graphs that were tried, best first."""
    rng, (pairs, crossing), tried = np.random.default_rng(seed), drawable_edges(), {}
    for _ in range(stage.rounds):
        chosen, energy = np.array([(u, v) in start for u, v in pairs]), np.inf
        vectors = np.exp(2j * np.pi * rng.random(len(PLACES)))
        for temperature in np.geomspace(*stage.temperatures, stage.moves):
            trial = chosen.copy()
            for edge in rng.integers(len(pairs), size=rng.integers(1, 3)):
                trial[edge] = not trial[edge]
                trial &= ~(crossing[edge] & trial[edge])
            shortfall, moved = judge(pairs[trial], vectors, stage.walk_worth)
            if shortfall < 2:
                tried[tuple(map(tuple, pairs[trial].tolist()))] = shortfall
            if shortfall <= energy + temperature * rng.exponential():
                chosen, energy, vectors = trial, shortfall, moved
    return sorted(tried, key=tried.__getitem__)


def main() -> None:
    print(search(REFINING, 1, search(EXPLORING, 0)[0])[0])


if __name__ == "__main__":
    main()
