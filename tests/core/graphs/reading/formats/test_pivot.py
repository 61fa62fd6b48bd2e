import pandas as pd
import pytest

from maxcut_core import InputError
from tests.support.reading import content, read
from tests.support.tables import FROM_ONE, PRISM, RIVERS, asked, prism, quietly


def pivoted(labels, margins):
    edges = pd.DataFrame([(labels[u], labels[v], w) for u, v, w in PRISM], columns=list("abw"))
    return edges.pivot_table("w", "a", "b", "sum", margins=margins).to_csv(index_label="")


@pytest.mark.parametrize("labels", [FROM_ONE, RIVERS])
def test_rows_and_columns_that_differ_are_never_matched_by_place(labels):
    text = pivoted(labels, margins=False)
    assert asked(text)[1] == [{"format": "pivot"}]
    assert quietly(text, format="pivot") == prism(labels)


def test_totals_tell_a_pivot_table_and_are_left_out():
    graph = read(pivoted(RIVERS, margins=True))
    assert content(graph) == prism(RIVERS)
    assert "pivot table" in graph.origin
    assert "totals" in graph.warnings[0]


def test_it_needs_labels():
    with pytest.raises(InputError, match="labels above and beside"):
        read("0 1\n1 0", format="pivot")
