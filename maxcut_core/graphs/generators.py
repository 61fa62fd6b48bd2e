"""Graphs that a line of text describes in full, such as `regular:n=100,degree=3,seed=1`."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs import recipes
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.graphbase import RandomStream
from maxcut_core.graphs.limits import check_size
from maxcut_core.runtime.progress import Progress, silent
from maxcut_core.text.formatting import number

WEIGHTS = ("unit", "signs", "gaussian")
RECIPE = "recipe"
LARGEST_SEED = 2**31 - 1
_MOST_REGULAR_DEGREE = 100  # pairing stubs at random stalls on denser graphs


class Family(NamedTuple):
    """`size(**parameters)` checks them and gives (n, m); `edges(progress, seed, **parameters)`."""

    title: str
    defaults: dict[str, float]
    size: Callable[..., tuple[int, int]]
    edges: Callable[..., np.ndarray]


@dataclass(frozen=True)
class Description:
    family: str
    parameters: dict[str, Any]
    weights: str = "unit"
    seed: int = 0

    @property
    def size(self) -> tuple[int, int]:
        """The numbers of vertices and, at most, of edges."""
        return FAMILIES[self.family].size(**self.parameters)

    def __str__(self) -> str:
        settings = self.parameters | {"weights": self.weights, "seed": self.seed}
        return f"{self.family}:{','.join(f'{key}={value}' for key, value in settings.items())}"


def is_description(text: str) -> bool:
    family, colon, _ = text.partition(":")
    return bool(colon) and family.strip().lower() in (*FAMILIES, RECIPE)


def parse(text: str, checked: bool = True) -> Description:
    """A family's description. `checked` also refuses a graph that cannot be, or is too large."""
    name, _, listed = (part.strip() for part in text.lower().partition(":"))
    family = FAMILIES[name]
    values: dict[str, Any] = family.defaults | {"weights": "unit", "seed": 0}
    for key, _, value in (item.partition("=") for item in listed.split(",") if item.strip()):
        if (key := key.strip()) not in values:
            raise InputError(f"{name} has no setting “{key[:30]}”. It has: {', '.join(values)}.")
        values[key] = _setting(key, value.strip())
    weights, seed = values.pop("weights"), values.pop("seed")
    description = Description(name, values, weights, seed)
    if checked:
        check_size(*description.size)
    return description


def _setting(key: str, text: str) -> str | float:
    if key == "weights":
        if text not in WEIGHTS:
            raise InputError(f"The weights must be one of {', '.join(WEIGHTS)}.")
        return text
    if key == "noise":
        try:
            if 0 <= float(text) <= 0.5:
                return float(text)
        except ValueError:
            pass
        raise InputError(f"The noise must lie between 0 and 0.5, not “{text[:30]}”.")
    if not text.isdecimal() or len(text) > 18 or (key == "seed" and int(text) > LARGEST_SEED):
        most = f" up to {LARGEST_SEED:,}" if key == "seed" else ""
        raise InputError(f"The setting {key} must be a whole number{most}, not “{text[:30]}”.")
    return int(text)


def generate(text: str, progress: Progress = silent) -> Graph:
    """
    >>> generate("regular:n=10,degree=3").degrees.tolist() == [3] * 10
    True
    """
    kind, _, rest = text.partition(":")
    if kind.strip().lower() == RECIPE:
        graph = recipes.build_recipe(rest, RECIPE, progress)
        described = f"{RECIPE}:{' '.join(rest.split())}"
        return replace(graph, family="generated", origin=f"Generated from {described}.")
    asked = parse(text)
    family = FAMILIES[asked.family]
    n, _ = asked.size
    edges = np.asarray(family.edges(progress, asked.seed, **asked.parameters), dtype=np.int64)
    random = np.random.RandomState([asked.seed, 1])  # NumPy keeps this stream the same for good
    draws: dict[str, Callable[[int], np.ndarray]] = {
        "unit": np.ones,
        "signs": lambda m: random.choice([-1.0, 1.0], m),
        "gaussian": random.standard_normal,
    }
    weights = draws[asked.weights](len(edges))
    graph = Graph.from_edges(n, edges, weights, name=f"{asked.family}-{n}")
    origin = f"Generated from {asked}."
    if asked.family == "planted":
        origin += f" The planted cut is {number(graph.cut_value(np.arange(n) < n // 2))}."
    return replace(graph, family="generated", origin=origin)


def _need(holds: bool, message: str) -> None:
    if not holds:
        raise InputError(message)


def _by_degree(n: int, degree: int) -> tuple[int, int]:
    _need(1 <= degree < n, f"The degree must be at least 1 and below n = {n:,}.")
    return n, n * degree // 2


def _random_edges(progress: Progress, seed: int, n: int, degree: int) -> np.ndarray:
    density = Fraction(200 * (n * degree // 2), n * (n - 1))
    return recipes.random_graph(n, density, RandomStream(seed, progress)).edges


def _planar_size(n: int) -> tuple[int, int]:
    _need(n >= 3, "An almost planar graph needs at least 3 vertices.")
    return n, min(6 * (n - 2), math.comb(n, 2))


def _planar_edges(progress: Progress, seed: int, n: int) -> np.ndarray:
    graph = recipes.build_recipe(
        f"-planar {n} 99 {2 * seed} -planar {n} 99 {2 * seed + 1} +", "", progress
    )
    return np.c_[graph.u, graph.v]


def _torus_size(rows: int, columns: int) -> tuple[int, int]:
    _need(min(rows, columns) >= 3, "Each side of a torus must be at least 3.")
    return rows * columns, 2 * rows * columns


def _torus_edges(progress: Progress, seed: int, rows: int, columns: int) -> np.ndarray:
    return recipes.torus(rows, columns).edges


def _regular_size(n: int, degree: int) -> tuple[int, int]:
    _need(n * degree % 2 == 0, "A regular graph needs an even n or an even degree.")
    _need(degree <= _MOST_REGULAR_DEGREE, f"The degree can be {_MOST_REGULAR_DEGREE} at most.")
    return _by_degree(n, degree)


def _regular_edges(progress: Progress, seed: int, n: int, degree: int) -> np.ndarray:
    import networkx  # slow to import

    graph = networkx.random_regular_graph(min(degree, n - 1 - degree), n, seed)
    graph = networkx.complement(graph) if degree > n - 1 - degree else graph
    return np.array(sorted(map(sorted, graph.edges)))


def _scale_free_size(n: int, links: int) -> tuple[int, int]:
    _need(1 <= links < n, f"The links per new vertex must be at least 1 and below n = {n:,}.")
    return n, (n - links) * links


def _scale_free_edges(progress: Progress, seed: int, n: int, links: int) -> np.ndarray:
    import networkx

    return np.array(networkx.barabasi_albert_graph(n, links, seed).edges)


def _planted_size(n: int, degree: int, noise: float) -> tuple[int, int]:
    _need(n >= 4 and degree <= n // 2, "A planted graph needs n ≥ 4 and a degree of n/2 at most.")
    return _by_degree(n, degree)


def _planted_edges(progress: Progress, seed: int, n: int, degree: int, noise: float) -> np.ndarray:
    """The first half of the vertices is one side. A share `noise` of the edges stays within one."""
    half, m, random = n // 2, n * degree // 2, np.random.RandomState(seed)
    within = min(round(noise * m), math.comb(half, 2) + math.comb(n - half, 2))
    chosen = []
    for crossing, count in ((True, min(m - within, half * (n - half))), (False, within)):
        keys = np.empty(0, dtype=np.int64)
        while len(keys) < count:
            progress("Drawing edges")
            u, v = np.sort(random.randint(n, size=(2, 3 * count + 50), dtype=np.int64), axis=0)
            keys = np.r_[keys, (u * n + v)[(u < v) & (((u < half) != (v < half)) == crossing)]]
            keys = keys[np.sort(np.unique(keys, return_index=True)[1])]
        chosen.append(keys[:count])
    return np.stack(np.divmod(np.sort(np.concatenate(chosen)), n), axis=1)


FAMILIES = {
    "random": Family("Random", {"n": 100, "degree": 6}, _by_degree, _random_edges),
    "planar": Family("Almost planar", {"n": 100}, _planar_size, _planar_edges),
    "torus": Family("Torus", {"rows": 20, "columns": 30}, _torus_size, _torus_edges),
    "regular": Family("Regular", {"n": 100, "degree": 3}, _regular_size, _regular_edges),
    "scalefree": Family("Scale-free", {"n": 100, "links": 2}, _scale_free_size, _scale_free_edges),
    "planted": Family(
        "Planted", {"n": 100, "degree": 6, "noise": 0.1}, _planted_size, _planted_edges
    ),
}
