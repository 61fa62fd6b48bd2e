import json

import pytest

from maxcut_core.errors import InputError
from tests.support.reading import read

FOREIGN = [
    ("graph G {\n a -- b\n}", "Graphviz DOT"),
    ("NAME : x\nNODE_COORD_SECTION\n1 0 0", "TSPLIB"),
    ("p cnf 2 1\n1 -2 0", "SAT formula"),
    ("QPLIB_0\nQBN\nmaximize\n2\n1\n2 1 4", r"QPLIB.*\.lp file"),
    ("! ours\nP # name\nQBL # type\nMinimize # sense\n2", r"QPLIB.*\.lp file"),
    ("/* ours */\nmax: 3 x + 2 y;\nbin x, y;", "lp_solve"),
]


@pytest.mark.parametrize("options", [{}, {"problem": "qubo"}])
@pytest.mark.parametrize(("text", "name"), FOREIGN)
def test_it_is_refused_by_name(text, name, options):
    with pytest.raises(InputError, match=name):
        read(text, **options)


@pytest.mark.parametrize("text", [text for text, _ in FOREIGN])
def test_json_may_quote_it(text):
    assert read(json.dumps({"title": text, "edges": [[1, 2], [2, 3], [3, 4]]}, indent=0)).m == 3
