from tests.support.reading import read
from tests.support.tables import edge_lines, prism, quietly, warning


def test_each_side_is_numbered_from_1():
    text = "% bip weighted\n% 2 2 3\n1 1 5\n2 1 7\n"
    edges = {frozenset({"L1", "R1"}): 5, frozenset({"L2", "R1"}): 7}
    assert quietly(text) == ({"L1", "L2", "R1", "R2", "R3"}, edges)
    assert read(text, format="edges").n == 2


def test_timestamps_pass_quietly_and_further_columns_are_named():
    assert quietly("% sym weighted\n" + edge_lines("{u} {v} {w} 19{w}")) == prism()
    assert "column “5”" in warning("% sym weighted\n" + edge_lines("{u} {v} {w} 19{w} 0.{w}"))
