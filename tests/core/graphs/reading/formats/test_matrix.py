import networkx as nx
import numpy as np
import pytest

from maxcut_core import InputError
from maxcut_core.graphs.reading import AmbiguousInput
from tests.support.reading import content, read
from tests.support.tables import (
    FROM_ONE,
    FROM_ZERO,
    RIVERS,
    WEIGHTS,
    asked,
    edge_lines,
    matrix_lines,
    prism,
    quietly,
    warning,
)

COUNTED = [f"V{i}" for i in FROM_ONE]
SPACED = [f"The {river}" for river in RIVERS]
CAPITALS = [river.upper() for river in RIVERS]


def quoted(labels):
    return [f'"{label}"' for label in labels]


@pytest.mark.parametrize(
    ("above", "beside", "separator", "labels"),
    [
        (quoted(["", *COUNTED]), quoted(FROM_ONE), ",", FROM_ONE),  # write.csv
        (quoted(["", *COUNTED]), quoted(RIVERS), ";", RIVERS),
        (quoted(["", *RIVERS]), quoted(FROM_ONE), ",", RIVERS),
        (quoted(COUNTED), None, ",", COUNTED),  # row.names = FALSE
        (quoted(COUNTED), quoted(FROM_ONE), " ", FROM_ONE),  # write.table
        (["", *(f"X{i}" for i in FROM_ZERO)], FROM_ZERO, "\t", FROM_ZERO),
        (["", *(name.replace(" ", ".") for name in SPACED)], SPACED, ",", SPACED),
        ([f"[,{i}]" for i in FROM_ONE], [f"[{i},]" for i in FROM_ONE], "  ", FROM_ONE),  # print
        (["", *RIVERS], FROM_ZERO, ",", RIVERS),  # pandas, with one margin named
        (["", *FROM_ZERO], RIVERS, ",", RIVERS),
    ],
    ids=range(10),
)
def test_margins_as_r_and_pandas_write_them(above, beside, separator, labels):
    assert quietly(matrix_lines(WEIGHTS, above, beside, separator)) == prism(labels)


def test_a_matrix_from_r_with_more_rows_than_are_sampled():
    numbers = [str(i + 1) for i in range(320)]
    ring = nx.to_numpy_array(nx.cycle_graph(320))
    graph = read(matrix_lines(ring, ["", *(f"V{i}" for i in numbers)], numbers))
    assert np.array_equal(graph.adjacency.toarray(), ring)


def test_rs_table_of_edges_is_no_matrix():
    rows = edge_lines('"{i}",{u},{v},{w}')
    for count in (3, 9):
        graph = read('"","V1","V2","V3"\n' + "".join(rows.splitlines(True)[:count]))
        assert graph.total_weight == {3: 15, 9: 45}[count]


@pytest.mark.parametrize("corner", ["", "name"])
def test_labels_that_differ_in_case_are_matched_and_one_pair_is_named(corner):
    text = matrix_lines(WEIGHTS, [corner, *CAPITALS], RIVERS)
    assert content(read(text)) == prism(RIVERS)
    assert "“ELBE” stands above it, and “Elbe” beside" in warning(text)


def test_labels_in_another_case_and_order_are_not_matched_by_place():
    question, ways = asked(matrix_lines(WEIGHTS, ["name", *CAPITALS[::-1]], RIVERS))
    assert "“LECH” stands above it, and “Lech” beside" in question
    assert ways == [{"format": "pivot"}]


def test_a_slip_in_one_label_is_asked_about():
    text = matrix_lines(WEIGHTS, ["", *RIVERS[:5], "Leck"], RIVERS)
    question, ways = asked(text)
    assert "“Leck”" in question
    assert content(read(text, **ways[0])) == prism(RIVERS)


@pytest.mark.parametrize(
    ("above", "beside"),
    [
        (None, None),
        (RIVERS, None),
        (None, RIVERS),
        (["name", *RIVERS], RIVERS),
        (["", *FROM_ONE], FROM_ONE),
        (["", *COUNTED], FROM_ONE),
    ],
    ids=range(6),
)
@pytest.mark.parametrize("place", [(0, 0), (0, 4), (3, 0), (2, 2), (5, 5)])
def test_a_bad_cell_is_named_and_no_other_reading_is_offered(above, beside, place):
    damaged = WEIGHTS.copy()
    damaged[place] = 77
    with pytest.raises(InputError, match=f"^Line {place[0] + 1 + bool(above)}: “n/a”") as raised:
        read(matrix_lines(damaged, above, beside).replace("77", "n/a"))
    assert not isinstance(raised.value, AmbiguousInput)


def test_rs_na_for_no_edge_is_named():
    with pytest.raises(InputError, match="Line 2: “NA” in column “V1”"):
        read(matrix_lines(WEIGHTS, ["", *COUNTED], FROM_ONE).replace(",0", ",NA"))


def test_a_square_edge_list_with_a_remark_is_no_damaged_matrix():
    text = "from,to,weight,note\n1,2,3,7\n2,3,4,old\n3,4,5,7\n4,1,6,7"
    assert read(text).total_weight == 18


@pytest.mark.parametrize("line", ["# offset = 3", "offset,3"])
def test_an_offset_is_used_in_a_model_and_named_for_a_graph(line):
    for text in (f"{line}\n" + matrix_lines(), matrix_lines() + line):
        assert "“offset” (3)" in warning(text)
        model = read(text, problem="qubo").problem.model
        assert model.objective(np.ones(6)) == WEIGHTS.sum() + 3
