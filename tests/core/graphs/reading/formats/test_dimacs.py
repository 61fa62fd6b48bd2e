import pytest

from maxcut_core import InputError
from tests.support.reading import content, read
from tests.support.tables import edge_lines, prism, quietly, warning

HEADER, EDGES = "p edge 6 9\n", edge_lines("e {u} {v} {w}")


@pytest.mark.parametrize("line", ["c a prism, seed 4", "v 1 20 30", "d 2 L2", "x MINLENGTH 0"])
def test_comments_and_geometry_pass_quietly(line):
    assert quietly(f"{HEADER}{line}\n{EDGES}") == prism()


@pytest.mark.parametrize(
    ("line", "name"), [("n 1 5\n", "vertex weights"), ("c offset 5\n", "offset")]
)
def test_what_could_matter_is_named_wherever_it_stands(line, name):
    for text in (line + HEADER + EDGES, HEADER + line + EDGES, HEADER + EDGES + line):
        assert content(read(text)) == prism()
        assert name in warning(text)


def test_an_unknown_line_is_refused():
    with pytest.raises(InputError, match="Line 2 does not start with"):
        read(f"{HEADER}q 1 2\n{EDGES}")
