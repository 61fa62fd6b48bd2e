import pytest

from maxcut_core import InputError
from maxcut_ui.views.play import drawn_graph

NODES = [{"id": label, "x": 0.5, "y": 0} for label in ("2", "<b>a</b>", "0", "alone")]


def link(source, target, weight=1):
    return {"source": source, "target": target, "weight": weight}


@pytest.mark.parametrize("weights", [(1, -1.5), (0, 0), ()])
def test_a_drawing_arrives_whole(weights):
    ends = [("0", "2"), ("<b>a</b>", "0")]
    links = [link(*pair, weight) for pair, weight in zip(ends, weights, strict=False)]
    graph = drawn_graph({"nodes": NODES, "links": links})
    assert graph.labels == ("2", "<b>a</b>", "0", "alone")
    edges = zip(graph.u.tolist(), graph.v.tolist(), graph.weights.tolist(), strict=True)
    assert list(edges) == [(u, 2, weight) for u, weight in enumerate(weights)]
    assert bool(graph.warnings) == (weights == (0, 0))


@pytest.mark.parametrize(
    "sent",
    [
        None,
        "petersen",
        {"nodes": [], "links": []},
        {"nodes": NODES, "links": "0 2"},
        {"nodes": NODES, "links": [None]},
        {"nodes": NODES, "links": [link("0", "nobody")]},
        {"nodes": NODES, "links": [link("0", "2", "heavy")]},
        {"nodes": [{"id": i} for i in range(61)], "links": []},
    ],
)
def test_anything_else_is_refused(sent):
    with pytest.raises(InputError):
        drawn_graph(sent)
