import networkx as nx
import pytest

from tests.support.reading import LETTERS, as_networkx, content, kite, read, written


def gexf(inside="", node="", own="", after=""):
    return f"""<gexf><graph>
    <attributes class="node"><attribute id="0" title="field"/></attributes>
    <attributes class="edge"><attribute id="0" title="Weight"/></attributes>
    <nodes><node id="a">{node}</node><node id="b"/><node id="c"/></nodes>
    <edges><edge source="a" target="b" {own}>{inside}</edge>
    <edge source="b" target="c" weight="5"/></edges></graph>{after}</gexf>"""


def attvalues(*values):
    return "<attvalues>" + "".join(f'<attvalue for="0" {v}/>' for v in values) + "</attvalues>"


def test_what_networkx_writes_of_a_multigraph():
    graph = read(written(nx.write_gexf, as_networkx(LETTERS, nx.MultiGraph), ...))
    assert (content(graph), graph.warnings) == (kite(LETTERS), ())


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize(
    ("early", "late"),
    [
        ('start="9" end="10"', 'start="10"'),
        ('timestamp="2019-12-31"', 'timestamp="2020-01-01"'),
        ('end="3"', 'startopen="3"'),
        ('start="-Infinity" end="3"', 'start="3" end="Infinity"'),
    ],
)
def test_the_latest_weight_is_taken_with_a_warning(early, late, order):
    graph = read(gexf(attvalues(*[f'value="8" {early}', f'value="3" {late}'][::order])))
    assert graph.weights.tolist() == [3, 5]
    assert "1 edge changes over time" in graph.warnings[0]


def test_a_weight_that_stays_needs_no_warning():
    graph = read(gexf(attvalues('value="3" end="1"', 'value="3.0" start="1"'), own='weight="1"'))
    assert (graph.weights.tolist(), graph.warnings) == ([3, 5], ())


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (gexf('<spells><spell start="1" end="2"/></spells>'), "different times"),
        (gexf(own='end="2"'), "different times"),
        (gexf(own='weight="2" length="7"'), "“length”"),
        (gexf(node=attvalues('value="2"')), "“field”"),
        (gexf(after="<graph><nodes><node id='z'/></nodes></graph>"), "graph “number 2”"),
        (gexf(after="<meta><offset>3</offset></meta>"), "“offset”"),
    ],
)
def test_what_could_matter_is_named(text, said):
    graph = read(text)
    assert (graph.n, graph.m) == (3, 2)
    assert said in " ".join(graph.warnings)


def test_layout_passes_quietly():
    drawn = '<viz:size value="4"/><viz:position x="1" y="2"/><viz:color r="1" g="2" b="3"/>'
    assert read(gexf('<viz:thickness value="2"/>', node=drawn)).warnings == ()
