import numpy as np
import pandas as pd
import pytest

from maxcut_core import InputError
from tests.support.reading import read, written
from tests.support.tables import FROM_ZERO, PRISM, RIVERS, asked, prism, quietly

ROWS = np.array(PRISM).T
NAMED = pd.DataFrame([(w, RIVERS[u], RIVERS[v]) for u, v, w in PRISM], None, ["w", "from", "to"])


@pytest.mark.parametrize("count", [2, 3])
@pytest.mark.parametrize(
    "save",
    [
        lambda rows: written(np.savetxt, ..., rows),
        lambda rows: written(np.savetxt, ..., rows, fmt="%d", delimiter=","),
        lambda rows: pd.DataFrame(rows).to_csv(),
    ],
)
def test_two_or_three_long_rows(save, count):
    assert quietly(save(ROWS[:count])) == prism(FROM_ZERO, weighted=count == 3)


def test_rows_that_say_what_they_hold():
    assert quietly(NAMED.T.to_csv()) == quietly(NAMED.T.to_csv(header=False)) == prism(RIVERS)


def test_a_first_row_that_counts_is_asked_about():
    text = pd.DataFrame(ROWS[:2]).to_csv(index=False)
    assert quietly(text, **asked(text)[1][1]) == prism(FROM_ZERO, weighted=False)


def test_short_rows_are_offered_but_not_assumed():
    assert {"format": "transposed"} in asked("1 2 3 4\n2 3 4 1")[1]


def test_the_first_rows_of_a_matrix_are_not_assumed_to_be_edges():
    with pytest.raises(InputError):
        read("0 1 0 1 1 0\n1 0 1 0 0 1")


@pytest.mark.parametrize(
    "text",
    [
        "na nc {'weight': 1}\nnb nc {'weight': -1}",
        "source 1 5\nsink 2 3",
        "u -> a {}\nv -> b {}",
        "a pp b c d e\nb pp c d e f",
        "from,to,type,kind,label,note\na,b,road,road,x,y",
    ],
)
def test_few_edges_with_many_cells_are_not_turned_on_their_side(text):
    assert "long rows" not in read(text).origin


def test_one_long_line_offers_no_graph_of_one_edge():
    with pytest.raises(InputError, match=r"a line of its own\.$"):
        read(" ".join(map(str, np.ravel(PRISM))))
