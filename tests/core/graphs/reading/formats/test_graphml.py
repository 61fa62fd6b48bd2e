import networkx as nx
import pytest

from tests.support.reading import LETTERS, as_networkx, content, kite, read, written

KITE = written(nx.write_graphml, as_networkx(LETTERS), ...).decode()
NODE, FIRST_KEY = '<node id="a" />', "<key "


@pytest.mark.parametrize(
    ("old", "new", "named"),
    [
        (NODE, '<node id="a"><data key="field">2</data></node>', "field"),
        (NODE, '<node id="a" bias="2"/>', "bias"),
        (NODE, '<node id="a"><port name="p"><data key="h">2</data></port></node>', "h"),
        (NODE, '<node id="a"><locator href="more.graphml"/></node>', "locator"),
        ("</edge>", '<data key="length">7</data></edge>', "length"),
        ("</edge>", "<sign>-1</sign></edge>", "sign"),
        ('<data key="d0">', '<data key="d0">9</data><data key="d0">', "earlier weight"),
        ("</graph>", '<data key="offset">5</data></graph>', "offset"),
        ("</graph>", '<data key="extra">[1, 2, 3, 4, 5]</data></graph>', "extra"),
        ("</graph>", '</graph><data key="scale">2</data>', "scale"),
        ("</graph>", "<!-- offset: 5 --></graph>", "offset"),
        ("</graph>", '<hyperedge><endpoint node="a"/></hyperedge></graph>', "hyperedge"),
        ("</graph>", '</graph><graph id="H"><node id="z"/></graph>', "H"),
        (FIRST_KEY, '<key id="h" for="node"><default>1</default></key><key ', "h"),
        (FIRST_KEY, '<key id="offset" for="graph"><default>1</default></key><key ', "offset"),
    ],
)
def test_what_could_matter_is_named(old, new, named):
    graph = read(KITE.replace(old, new))
    assert content(graph) == kite(LETTERS)
    assert f"“{named}”" in " ".join(graph.warnings)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (NODE, '<node id="a"><data key="x">2</data><port name="north"/></node>'),
        ("</edge>", '<data key="color">7</data><data key="constraint">false</data></edge>'),
        ("</graph>", '<desc>A kite</desc><data key="name">7</data><!-- version 2 --></graph>'),
    ],
)
def test_layout_and_titles_pass_quietly(old, new):
    graph = read(KITE.replace(old, new))
    assert (content(graph), graph.warnings) == (kite(LETTERS), ())


@pytest.mark.parametrize(("mark", "warnings"), [("", 1), ('yfiles.foldertype="group"', 0)])
def test_a_nested_graph_is_joined(mark, warnings):
    inner = (
        '<graph><node id="z"/><edge source="z" target="b"><data key="d0">2</data></edge></graph>'
    )
    graph = read(KITE.replace(NODE, f'<node id="a" {mark}>{inner}</node>'))
    assert (graph.n, graph.m, len(graph.warnings)) == (5, 6, warnings)
