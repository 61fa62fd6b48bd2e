import pytest

from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.content import Content
from maxcut_core.graphs.reading.tables.constants import constants_in_comments
from tests.support.models import assert_model, rows
from tests.support.reading import read


@pytest.mark.parametrize(
    ("comment", "offset", "scale"),
    [
        ("# ObjectiveOffset -1.5e1", -15, 1),
        ("% constant term: 2,5", 2.5, 1),
        ("// n=4 offset=3 scale=2", 3, 2),
        ("# energy offset (to be added) = 4; scaling factor = 0.5", 4, 0.5),
        ("# offset 2\n# offset 2.0", 2, 1),
        ("# a scale-free model of 4 variables, seed 3", 0, 1),
    ],
)
def test_a_plain_statement_is_used_wherever_it_stands(comment, offset, scale):
    for text in (f"{comment}\n{rows()}", f"{rows()}{comment}"):
        assert_model(read(text, problem="qubo"), "qubo", offset, scale)


@pytest.mark.parametrize(
    "comment",
    [
        "# an offset of 3 applies",
        "# offset 3 (included below)",
        "# index offset: 1",
        "# offset: 1/2",
        "# offset: 1,250",
        "# offset 1\n# offset 2",
        "# maximise the profit, negated here",
    ],
)
def test_a_doubtful_one_is_named_and_not_used(comment):
    graph = read(f"{comment}\n{rows()}", problem="qubo")
    assert_model(graph, "qubo", warnings=1)
    assert not graph.problem.model.maximize


@pytest.mark.parametrize("comment", ["# sense: max", "# maximize", "% objective = maximise"])
def test_a_stated_sense_is_used(comment):
    assert read(f"{comment}\n{rows()}", problem="qubo").problem.model.maximize


def test_a_graph_gets_them_as_unused_and_its_vertices_are_none():
    def found(text):
        unused = constants_in_comments(Source(Content.of(text.encode())))
        return [(each.name, each.value) for each in unused]

    assert found("1 2\n" * 100_000 + "# offset 3") == [("offset", 3)]
    assert found("scale,3,1\n1,2,1\n2,3,1") == found("scale 3\nfish 2\nfin 3") == []
