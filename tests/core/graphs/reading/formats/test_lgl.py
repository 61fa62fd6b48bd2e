import pytest

from maxcut_core import InputError
from tests.support.reading import read
from tests.support.tables import PRISM, RIVERS, prism, quietly

TEXT = "".join(
    f"# {river}\n" + "".join(f"{RIVERS[v]} {w}\n" for u, v, w in PRISM if RIVERS[u] == river)
    for river in RIVERS
)


def test_the_lines_with_a_hash_name_vertices():
    assert quietly(TEXT) == prism(RIVERS)


@pytest.mark.parametrize("line", ["Oder 2 5", "# offset 5"])
def test_a_further_number_is_refused(line):
    with pytest.raises(InputError, match="Line 16 is neither"):
        read(TEXT + line, format="lgl")
