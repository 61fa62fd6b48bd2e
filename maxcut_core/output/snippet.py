"""Python that reproduces a view's numbers. Users' text enters it only through `ascii`,
so that it runs and prints in any encoding."""

from maxcut_core.graphs import Graph
from maxcut_core.graphs.writing import file_stem

_MOST_INLINE = 200  # vertices and edges

_VIEWS = {
    "trajectory": """\
from maxcut_core.measures import trajectory_fit
solution = solve(relaxation, {method!a}, runs={runs}, seed={seed})
baseline = solve(relaxation, "RR", runs={runs}, seed={seed})
print("cut", solution.cut, "RR", baseline.cut, "bound", relaxation.upper_bound)
print("cuts of run", {run} + 1, solution.runs[{run}].cut)
print(trajectory_fit(solution.runs, {cost!a}))
""",
    "compare": """\
from maxcut_core import METHODS, InputError
for method in METHODS:
    try:
        solution = solve(relaxation, method, runs={runs}, seed={seed}, polish={polish!a})
        print(ascii(method), "cut", solution.cut, "alpha", solution.alpha)
    except InputError as error:  # a plug-in failed
        print(ascii(str(error)))
print("bound", relaxation.upper_bound)
""",
    "vectors": """\
from maxcut_core.measures import clusters
from maxcut_core.projection import principal_components
solution = solve(relaxation, {method!a}, runs={runs}, seed={seed})
run = solution.runs[{run}]
explained = principal_components(relaxation).explained[{components}]
print("dimensions", relaxation.rank, "hidden", 1 - explained.sum())
print("cut", run.best_cut, clusters(relaxation, run.best_side))
""",
}

_SECOND_METHOD = """\
from maxcut_core.analysis.difference import differing_vertices
other = solve(relaxation, {versus!a}, runs={runs}, seed={seed}).runs[{versus_run}]
differing = differing_vertices(graph, solution.runs[{run}].best_side, other.best_side)
print("second method", other.best_cut, "differing vertices", differing.sum())
"""


def snippet(
    view: str, graph: Graph, source: str | None, solver: str, tol: float, **more: object
) -> str:
    """`source` is what `load_graph` makes the graph from, if anything does. `more` fills the view's
    template, and may name a second method as `versus`, with its `versus_run`.
    """
    template = _VIEWS[view] + (_SECOND_METHOD if "versus" in more else "")
    lines = template.format(**more).splitlines()
    imports = [line for line in lines if line.startswith("from ")]
    body = [line for line in lines if line not in imports]
    maker, making = _graph_code(graph, source)
    relaxing = f"relaxation = relax(graph, solver={solver!a}, tol={tol})"
    top = [f"from maxcut_core import {maker}, relax, solve", *imports]
    return "\n".join([*top, "", making, relaxing, *body, ""])


def _graph_code(graph: Graph, source: str | None) -> tuple[str, str]:
    if source:
        return "load_graph", f"graph = load_graph({source!a})"
    if graph.n + graph.m > _MOST_INLINE:
        hint = "# Download the graph as GraphML first: that keeps the order of its vertices."
        return "load_graph", f"{hint}\ngraph = load_graph({file_stem(graph.name) + '.graphml'!a})"
    edges = list(zip(graph.u.tolist(), graph.v.tolist(), strict=True))
    return "Graph", (
        f"edges = {edges}\nweights = {graph.weights.tolist()}\n"
        f"graph = Graph.from_edges({graph.n}, edges, weights, labels={graph.custom_labels!a})"
    )
