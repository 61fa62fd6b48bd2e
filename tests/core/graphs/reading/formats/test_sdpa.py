import numpy as np
import pytest

from maxcut_core.errors import InputError
from tests.support.reading import NUMBERS, content, kite, matrix, read

LAPLACIAN = np.diag(matrix().sum(axis=1)) - matrix()


def sdpa(objective=LAPLACIAN / 4, header="4\n1\n4\n1 1 1 1\n"):
    entries = [
        f"0 1 {i + 1} {j + 1} {objective[i, j]}\n" for i, j in np.argwhere(np.triu(objective))
    ]
    return header + "".join(entries + [f"{i} 1 {i} {i} 1.0\n" for i in range(1, 5)])


@pytest.mark.parametrize(
    "header",
    [
        "4\n1\n4\n1 1 1 1\n",
        " 4\n 1\n 4\n{+1.0,+1.0,+1.0,+1.0e+00}\n",
        '"A kite"\n* by us\n4 = mDIM\n1 = nBLOCK\n(4) = bLOCKsTRUCT\n1, 1,\n1, 1\n',
    ],
)
def test_a_quarter_of_the_laplacian(header):
    graph = read(sdpa(header=header))
    assert (content(graph), graph.warnings) == (kite(NUMBERS), ())


def test_another_diagonal_is_a_constant_that_is_named():
    graph = read(sdpa(-matrix() / 4))
    assert content(graph) == kite(NUMBERS)
    assert f"constant {-matrix().sum() / 4:g}" in graph.warnings[0]


def test_right_sides_that_fill_the_head():
    n = 3000
    text = f"{n}\n1\n{n}\n" + f"{1:.15e} " * n + "\n0 1 1 2 -0.25\n"
    graph = read(text + "".join(f"{i} 1 {i} {i} 1\n" for i in range(1, n + 1)))
    assert (graph.n, graph.weights.tolist()) == (n, [1])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (sdpa(header="4\n2\n4 -2\n1 1 1 1\n"), "not one full block"),
        (sdpa(header="5\n1\n4\n1 1 1 1 0\n"), "5 constraints"),
        (sdpa(header="4\n1\n4\n1 1 2 1\n"), "constraint 3"),
        (sdpa() + "2 1 1 2 1\n", "constraint 2"),
        (sdpa().replace("4 1 4 4", "4 1 3 3"), "whole diagonal"),
        (sdpa() + "0 1 2 1 -0.5\n", "twice"),
        (sdpa() + "0 1 2 5 1\n", "no entry"),
        ("2\n1\n2\n{1, 1}\n{ {1, -1}, {-1, 1} }\n", "sparse"),
    ],
)
def test_other_programs_are_refused_by_name(text, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        read(text)
    assert "SDPA" in str(refusal.value)
