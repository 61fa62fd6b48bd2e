import networkx as nx

from tests.support.reading import written
from tests.support.tables import PRISM, RIVERS, prism, quietly, warning


def saved(**attributes):
    graph = nx.Graph([(RIVERS[u], RIVERS[v], {"weight": w, **attributes}) for u, v, w in PRISM])
    return written(nx.write_multiline_adjlist, graph, ...)


def test_a_colour_passes_quietly():
    assert quietly(saved(color="red")) == prism(RIVERS)


def test_a_further_number_is_named():
    assert "“toll”" in warning(saved(toll=2))
    assert "“offset”" in warning(b"# offset = 2\n" + saved())
