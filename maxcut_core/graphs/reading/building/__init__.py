"""From what a reader returns to the graph, by rules that are the same for every format."""

from dataclasses import replace

from maxcut_core.graphs.graph import Graph
from maxcut_core.graphs.quadratic.model import TITLES
from maxcut_core.graphs.reading.building.accounting import warnings_about
from maxcut_core.graphs.reading.building.graphs import plain_graph
from maxcut_core.graphs.reading.building.models import model_graph
from maxcut_core.graphs.reading.collecting.vertices import lookalikes
from maxcut_core.graphs.reading.contents import Caution, Contents, Detail
from maxcut_core.graphs.reading.doubts import size_words
from maxcut_core.graphs.reading.format import Format
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.recognition import holds_models
from maxcut_core.graphs.reading.unused import Unused


def build(
    contents: Contents, format: Format, options: ReadOptions, name: str, is_file: bool
) -> Graph:
    """With its `origin`, and with `warnings` on all that was changed or left out."""
    is_model = bool(contents.objective.kind) or options.problem in TITLES
    if is_model:
        graph = model_graph(contents, options, name)
    else:
        graph = plain_graph(contents, format.name, options, name, holds_models(format))
    remarks, title = contents.remarks, contents.title or format.title
    counts = {contents.n, len(contents.ends), graph.m, 2 * graph.m}
    unused = [each for each in remarks if isinstance(each, Unused)]
    left_out = warnings_about(unused, counts, is_model)
    cautions = [each.sentence for each in remarks if isinstance(each, Caution)]
    details = [each.words for each in remarks if isinstance(each, Detail)]
    things = "variables" if is_model else "vertices"
    slips = lookalikes(list(contents.labels), things) if is_file else []
    if problem := graph.problem:
        model = problem.model
        origin = f"Read as {TITLES[model.kind]} ({'; '.join([title, *details])}): {model.size}."
    else:
        how = f" ({'; '.join(details)})" if details else ""
        origin = f"Read as {title}{how}: {size_words(graph.n, graph.m)}." if is_file else ""
    return replace(
        graph,
        origin=origin,
        warnings=(*cautions, *left_out, *slips, *graph.warnings),
        custom_nodes=None if is_file else graph.custom_nodes,
    )
