"""Graphs from recipes in the postfix language of Giovanni Rinaldi's generator `rudy`."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.graphbase import RandomStream
from maxcut_core.graphs.limits import check_size
from maxcut_core.runtime.progress import Progress, silent

_MOST_WORDS = 60


class Listing(NamedTuple):
    """A graph on the recipe's stack, with its edges in the order that files list them."""

    n: int
    edges: np.ndarray
    weights: np.ndarray


def build_recipe(recipe: str, name: str = "recipe", progress: Progress = silent) -> Graph:
    """Run a recipe. Constructions push a graph; operators act on the top of the stack.

    >>> build_recipe("-toroidal_grid_2D 3 4 -times 2").total_weight
    48.0
    """
    stack: list[Listing] = []
    words = recipe.split()
    if len(words) > _MOST_WORDS:
        raise InputError(f"A recipe can have up to {_MOST_WORDS} words.")
    while words:
        word = words.pop(0)
        if word not in _STEPS:
            raise InputError(f"Unknown recipe step {word!r}. The steps are: {', '.join(_STEPS)}.")
        step, graph_count, parameters = _STEPS[word]
        if len(stack) < graph_count:
            raise InputError(f"The recipe step {word} needs {graph_count} graph(s) before it.")
        if len(words) < len(parameters):
            raise InputError(f"The recipe step {word} needs: {', '.join(parameters)}.")
        numbers: list = [_number(words.pop(0), parameter) for parameter in parameters]
        if "seed" in parameters:
            numbers[-1] = RandomStream(numbers[-1], progress)
        operands = [stack.pop() for _ in range(graph_count)][::-1]
        stack.append(step(*operands, *numbers))
        check_size(edges=sum(len(graph.edges) for graph in stack))
    if len(stack) != 1:
        raise InputError(f"A recipe must end with one graph; this one ends with {len(stack)}.")
    return Graph.from_edges(*stack[0], name=name)


def _number(word: str, parameter: str) -> int | Fraction:
    if parameter in ("density", "amount"):
        if not re.fullmatch(r"[-+]?(\d{1,18}\.?|\d{0,18}\.\d{1,18})", word):
            raise InputError(f"The recipe's {parameter} must be a number, not {word!r}.")
        if parameter == "density" and not 0 <= Fraction(word) <= 100:
            raise InputError(f"The density must lie between 0 and 100, not {word}.")
        return Fraction(word)
    if not re.fullmatch(r"[-+]?\d{1,18}", word):
        raise InputError(f"The recipe's {parameter} must be a whole number, not {word!r}.")
    return int(word)


def _listed(n: int, created: list | np.ndarray, weights: np.ndarray | None = None) -> Listing:
    """Sort by smaller endpoint, and within that put the most recently created edge first."""
    edges = np.sort(np.asarray(created, dtype=np.int64).reshape(-1, 2), axis=1)
    order = np.lexsort((-np.arange(len(edges)), edges[:, 0]))
    return Listing(n, edges[order], np.ones(len(edges)) if weights is None else weights[order])


def random_graph(n: int, density: Fraction, random: RandomStream) -> Listing:
    if n < 1:
        raise InputError("A random graph needs at least 1 vertex.")
    m = int(n * (n - 1) * density / 200 + Fraction(1, 2))
    check_size(n, m)
    below = random.below
    created: dict[tuple[int, int], None] = {}  # a set that keeps its order
    while len(created) < m:
        u, v = below(n), below(n)
        if u != v:
            created[(u, v) if u < v else (v, u)] = None
    return _listed(n, list(created))


def torus(height: int, width: int) -> Listing:
    if min(height, width) < 3:
        raise InputError("Each side of a torus must be at least 3.")
    check_size(height * width, 2 * height * width)
    grid = np.arange(height * width).reshape(height, width)
    created = [np.stack([grid, np.roll(grid, -1, axis)], axis=-1) for axis in (1, 0)]
    return _listed(grid.size, np.concatenate(created))


def _planar(n: int, density: Fraction, random: RandomStream) -> Listing:
    if n < 3:
        raise InputError("A planar graph needs at least 3 vertices.")
    m = int(3 * (n - 2) * density / 100)
    check_size(n, m)
    below = random.below
    faces, created = [(0, 1, 2)], [(0, 1), (0, 2), (1, 2)]
    for v in range(3, n):
        chosen = below(len(faces))
        a, b, c = faces[chosen]
        created += [(a, v), (b, v), (c, v)]
        faces[chosen] = (a, b, v)
        faces += [(a, c, v), (b, c, v)]
    while len(created) > m:
        created[below(len(created))] = created[-1]
        created.pop()
    return _listed(n, created)


def _union(first: Listing, second: Listing) -> Listing:
    if first.n != second.n:
        raise InputError(f"+ needs graphs of one size, not {first.n} and {second.n} vertices.")
    new = ~np.isin(second.edges @ [first.n, 1], first.edges @ [first.n, 1])
    check_size(first.n, len(first.edges) + int(new.sum()))
    edges = np.concatenate([first.edges, second.edges[new]])
    return _listed(first.n, edges, np.concatenate([first.weights, second.weights[new]]))


def _random_weights(graph: Listing, low: int, high: int, random: RandomStream) -> Listing:
    if not 0 <= high - low < 2**31:
        raise InputError(f"-random needs low ≤ high, less than 2^31 apart; got {low} and {high}.")
    below = random.below
    weights = [low + below(high - low + 1) for _ in range(len(graph.edges))]
    return graph._replace(weights=np.array(weights, dtype=np.float64))


def _times(graph: Listing, amount: Fraction) -> Listing:
    with np.errstate(over="ignore", invalid="ignore"):  # Graph refuses the result by name
        return graph._replace(weights=graph.weights * float(amount))


def _plus(graph: Listing, amount: Fraction) -> Listing:
    return graph._replace(weights=graph.weights + float(amount))


# word: (function, graphs taken from the stack, numbers that follow the word)
_STEPS: dict[str, tuple[Callable[..., Listing], int, tuple[str, ...]]] = {
    "-rnd_graph": (random_graph, 0, ("vertex count", "density", "seed")),
    "-toroidal_grid_2D": (torus, 0, ("height", "width")),
    "-planar": (_planar, 0, ("vertex count", "density", "seed")),
    "+": (_union, 2, ()),
    "-random": (_random_weights, 1, ("low", "high", "seed")),
    "-times": (_times, 1, ("amount",)),
    "-plus": (_plus, 1, ("amount",)),
}
