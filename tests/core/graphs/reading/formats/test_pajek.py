import pytest

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.reading import NUMBERS, content, kite, lines, read

KITE = "*Vertices 4\n*Edges\n" + lines("{u} {v} {w}")
RELATIONS = '*Vertices 3\n*Edges :1 "likes"\n1 2 4\n*Arcs :2 "owes"\n1 3 2\n1: 2 3 5\n'


@pytest.mark.parametrize(
    "body",
    [
        "*Matrix\n1 0 1\n0 1 0",
        "*Matrix\n0 0 1 0 1\n0 0 0 1 0\n1 0 0 0 0\n0 1 0 0 0\n1 0 0 0 0",
        "*Edgeslist\n1 3 5\n2 4",
        "*Arcs\n1 3\n1 5\n2 4",
    ],
)
def test_two_modes(body):
    graph = read("*Vertices 5 2\n" + body)
    assert content(graph) == (set("12345"), dict.fromkeys(map(frozenset, ["13", "15", "24"]), 1))
    assert graph.warnings == ()


@pytest.mark.parametrize("rows", ["1 0 1", "1 0 1\n0 1", "1 0 1\n0 1 0\n1 1 1"])
def test_a_matrix_of_the_wrong_shape_is_refused(rows):
    with pytest.raises(InputError, match=r"needs 2 rows|does not fit"):
        read("*Vertices 5 2\n*Matrix\n" + rows)


@pytest.mark.parametrize("word", ["0", "5", "a"])
def test_an_unknown_vertex_is_named(word):
    with pytest.raises(InputError, match=f"Line 8: “{word}” is not one"):
        read(f"{KITE}1 {word}")


def test_several_relations_are_asked_about():
    with pytest.raises(AmbiguousInput, match="“likes”, “owes”") as doubt:
        read(RELATIONS)
    totals = [read(RELATIONS, **each.overrides).total_weight for each in doubt.value.readings]
    assert totals == [11, 9, 2]
    with pytest.raises(InputError, match="no relation “hates”"):
        read(RELATIONS, weight="hates")


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (KITE + "*Vector wealth.vec\n*Vertices 4\n1\n2\n3\n4", "wealth"),
        (KITE + "*Network other\n*Vertices 2\n*Edges\n1 2", "“other”"),
        (KITE + "% offset 5", "“offset”"),
        (KITE.replace("0.25", "0.25 7"), "column “4”"),
        (KITE.replace("0.25", "0.25 cost 7"), "“cost”"),
        (KITE.replace("0.25", "0.25 [1-3]"), "different times"),
        (KITE.replace("*Edges", '1 "1" 0.1 0.2 box field 2\n*Edges'), "“field”"),
        (KITE.replace("*Edges", '1 "1" -2\n*Edges'), "column “3”"),
    ],
)
def test_what_could_matter_is_named(text, said):
    graph = read(text)
    assert content(graph) == kite(NUMBERS)
    assert said in " ".join(graph.warnings)


def test_layout_and_partitions_pass_quietly():
    text = KITE.replace("*Edges", '1 "1" 0.1 0.2 0.5 box x_fact 2 ic Red\n*Edges')
    graph = read(text.replace("0.25", '0.25 w 3 l "in 2"') + "*Partition p.clu\n*Vertices 4\n1\n2")
    assert (content(graph), graph.warnings) == (kite(NUMBERS), ())
