import numpy as np
import pytest
import scipy.io
import scipy.sparse as sp

from maxcut_core import InputError
from tests.support.reading import content, read, workbook, written
from tests.support.tables import FROM_ONE, LAPLACIAN, RIVERS, matrix_lines, prism, quietly, warning

ENTRIES = "".join(f"{i + 1} {j + 1} {LAPLACIAN[i, j]:g}\n" for i, j in np.argwhere(LAPLACIAN))
LAYOUTS = {
    "bare": matrix_lines(LAPLACIAN),
    "under its size": "6\n" + matrix_lines(LAPLACIAN, separator=" "),
    "labelled": matrix_lines(LAPLACIAN, ["", *FROM_ONE], FROM_ONE),
    "from R": matrix_lines(LAPLACIAN, ["", *(f"V{i}" for i in FROM_ONE)], FROM_ONE),
    "a triangle": matrix_lines(np.triu(LAPLACIAN)),
    "savetxt": written(np.savetxt, ..., LAPLACIAN),
    "a workbook": workbook(One=LAPLACIAN.tolist()),
    "dense mtx": written(scipy.io.mmwrite, ..., LAPLACIAN),
    "sparse mtx": written(scipy.io.mmwrite, ..., sp.coo_array(LAPLACIAN)),
    "mtx without banner": "6 6 24\n" + ENTRIES,
    "entries under their count": "6 24\n" + ENTRIES,
    "entries": ENTRIES,
    "entries under names": "row col value\n" + ENTRIES,
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_it_is_read_and_named_in_every_layout(layout):
    data = LAYOUTS[layout]
    assert content(read(data)) == quietly(data, format="laplacian") == prism()
    assert "Laplacian" in warning(data)
    assert read(data, **warning(data).suggestions[0].options).total_weight == -45


def test_labels_are_kept():
    text = matrix_lines(LAPLACIAN, ["", *RIVERS], RIVERS)
    assert quietly(text, format="laplacian") == prism(RIVERS)


@pytest.mark.parametrize(("text", "total"), [("1 -1\n-1 1", 1), ("1 -1 0\n-1 3 -2\n0 -2 2", 3)])
def test_a_small_one_is_no_edge_list(text, total):
    assert read(text).total_weight == total


def test_another_matrix_is_refused():
    with pytest.raises(InputError, match="no Laplacian"):
        read(matrix_lines(), format="laplacian")
