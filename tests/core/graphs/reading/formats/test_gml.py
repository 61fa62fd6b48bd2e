import networkx as nx
import pytest

from tests.support.reading import LETTERS, as_networkx, content, kite, read

KITE = "\n".join(nx.generate_gml(as_networkx(LETTERS)))


@pytest.mark.parametrize(
    ("text", "named"),
    [
        (KITE.replace("graph [", "graph [ offset 3"), "offset"),
        (KITE.replace("graph [", "graph [ about [ scale 2 ]"), "about.scale"),
        (KITE.replace("graph [", "graph [ extra 1 extra 2 extra 3 extra 4"), "extra"),
        (KITE.replace("node [", "node [ field -1"), "field"),
        (KITE.replace("edge [", "edge [ length 7"), "length"),
        (KITE.replace("edge [", "edge [ data [ cost 7 ]"), "data.cost"),
        (KITE.replace("edge [", "edge [ weight 7"), "earlier weight"),
        (KITE.replace("node [", "node [ graph [ edge [ source 0 ] ]"), "graph.node.graph.edge"),
        (KITE + "\n" + KITE, "number 2"),
        (KITE + "\n# constant = 4", "constant"),
    ],
)
def test_what_could_matter_is_named(text, named):
    graph = read(text)
    assert content(graph) == kite(LETTERS)
    assert f"“{named}”" in " ".join(graph.warnings)


def test_layout_and_titles_pass_quietly():
    text = KITE.replace("node [", "node [ graphics [ x 1 y 2 w 30 h 30 ]")
    text = text.replace("edge [", "edge [ graphics [ width 2 Line [ point [ x 1 ] ] ]")
    graph = read('Creator "me"\nVersion 2\n' + text.replace("graph [", "graph [ directed 0"))
    assert (content(graph), graph.warnings) == (kite(LETTERS), ())


def test_json_that_quotes_gml_is_json():
    assert read('{"name": "a graph [ id 1 ]", "edges": [[1, 2], [2, 3], [3, 4]]}').m == 3
