"""The graphs that have a name: the 71 of the G-set and a few small classics."""

import csv
from dataclasses import dataclass, replace
from functools import cache
from importlib import resources

from maxcut_core.graphs import teaching
from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.recipes import build_recipe


@dataclass(frozen=True)
class Entry:
    """What is known about a graph without building it. The last four are for the G-set only."""

    name: str
    family: str
    n: int
    m: int
    best_known: float
    best_known_source: str
    recipe: str | None = None
    sha256: str | None = None
    sdp_value: float | None = None
    in_paper: bool = False

    @property
    def signed(self) -> bool:
        """Whether the weights are ±1 and not all 1."""
        return "-random" in (self.recipe or "")


# name: (NetworkX generator, its arguments, vertices, edges, maximum cut)
_SMALL = {
    "triangle": ("cycle_graph", (3,), 3, 3, 2),
    "5-cycle": ("cycle_graph", (5,), 5, 5, 4),
    "K5": ("complete_graph", (5,), 5, 10, 6),
    "K3,3": ("complete_bipartite_graph", (3, 3), 6, 9, 9),
    "petersen": ("petersen_graph", (), 10, 15, 12),
    "karate": ("karate_club_graph", (), 34, 78, 61),
}
_ALIASES = {"k3": "triangle", "c5": "5-cycle", "cycle5": "5-cycle", "k33": "K3,3"}


@cache
def gset() -> dict[str, Entry]:
    table = resources.files(__package__).joinpath("gset.csv").read_text(encoding="utf-8")
    return {
        row["name"]: Entry(
            name=row["name"],
            family=row["family"],
            n=int(row["n"]),
            m=int(row["m"]),
            best_known=float(row["best_known"]),
            best_known_source=row["best_known_source"],
            recipe=row["recipe"],
            sha256=row["sha256"],
            sdp_value=float(row["sdp_value"]),
            in_paper=row["in_paper"] == "1",
        )
        for row in csv.DictReader(table.splitlines())
    }


def families() -> list[str]:
    """Those of the G-set."""
    return list(dict.fromkeys(entry.family for entry in gset().values()))


def paper_names() -> list[str]:
    """The 64 graphs that the paper's solvers could handle."""
    return [name for name, entry in gset().items() if entry.in_paper]


@cache
def entries() -> dict[str, Entry]:
    """The whole catalog by name, small graphs first."""
    small = {
        name: Entry(name, "small", n, m, float(optimum), "proved optimum")
        for name, (_, _, n, m, optimum) in _SMALL.items()
    }
    taught = {
        name: Entry(name, "small", len(places), len(edges), float(optimum), "proved optimum")
        for name, (edges, places, optimum) in teaching.GRAPHS.items()
    }
    return small | taught | gset()


def find(name: str) -> Entry | None:
    """The entry with this name, in any letter case."""
    folded = name.strip().casefold()
    folded = _ALIASES.get(folded, folded).casefold()
    return next((entry for key, entry in entries().items() if key.casefold() == folded), None)


def build(entry: Entry) -> Graph:
    graph = build_recipe(entry.recipe) if entry.recipe else _small_graph(entry)
    return replace(graph, name=entry.name, family=entry.family, best_known=entry.best_known)


def _small_graph(entry: Entry) -> Graph:
    if entry.name in teaching.GRAPHS:
        return teaching.teaching_graph(entry.name)
    import networkx  # slow to import, and the G-set does without it

    generator, arguments, *_ = _SMALL[entry.name]
    return Graph.from_edges(entry.n, list(getattr(networkx, generator)(*arguments).edges))
