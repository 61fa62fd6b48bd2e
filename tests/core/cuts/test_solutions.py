import pytest

from maxcut_core import InputError, check_cut
from maxcut_core.cuts import read_cut
from tests.support.reading import read
from tests.support.tables import PRISM, RIVERS, edge_lines

GRAPH = read(edge_lines())
SIDES = [0, 1, 1, 0, 0, 1]
CUT = sum(w for u, v, w in PRISM if SIDES[u] != SIDES[v])


@pytest.mark.parametrize(
    "layout", ["{}\n{}", "{}.0\r\n{}\r\n", "Max cut: {}\n{}", "# value = {}\n{}", "{1}\n{0}\n"]
)
@pytest.mark.parametrize(
    "sides",
    [
        "0 1 1 0 0 1",
        "-1,1,1,-1,-1,1",
        "011001",
        "[0, 1, 1, 0, 0, 1]",
        "0\n1\n1\n0\n0\n1",
        "0 1 1\n0 0 1",
        "1 2 2 1 1 2",
        "1 0\n2 1\n3 1\n4 0\n5 0\n6 1",
        "time: 0.2 s\n0 1 1 0 0 1",
        "Solution: 0 1 1 0 0 1",
    ],
)
def test_a_value_beside_the_sides(layout, sides):
    cut = read_cut(GRAPH, layout.format(CUT, sides).encode())
    assert cut.side.tolist() == SIDES
    assert cut.reading.endswith(f"gives the value {CUT}, which is right.")


def test_the_value_is_recomputed(maxcut, tmp_path):
    checked = check_cut(GRAPH, b"99\n0 1 1 0 0 1")
    assert checked.cut == CUT
    (graph := tmp_path / "g.txt").write_text(edge_lines())
    (solution := tmp_path / "g.sol").write_text("99\n0 1 1 0 0 1")
    assert (
        f"Line 1 gives the value 99, but the cut is {CUT}." in maxcut("check", graph, solution)[1]
    )


def test_a_named_value_may_stand_above_labels():
    cut = read_cut(read(edge_lines(labels=RIVERS)), f"cut = {CUT}\nOder, Main, Lech".encode())
    assert cut.reading.endswith("which is right.")


@pytest.mark.parametrize(("value", "verdict"), [("0.67", "right"), ("0.66", "but"), ("1", "but")])
def test_a_fraction_may_be_rounded(value, verdict):
    graph = read("3 2\n1 2 0.333333\n2 3 0.333333")
    assert verdict in read_cut(graph, f"{value}\n0 1 0".encode()).reading


def test_a_models_value_is_its_objective():
    model = read("1 2 0 0\n0 -3 0 0\n0 0 5 0\n0 0 0 -4", problem="qubo")
    assert "but the objective is -4." in read_cut(model, b"-7\n1 1 0 1").reading


@pytest.mark.parametrize("text", ["1\n0\n1\n1\n0\n0\n1", "41\n0 1 1 0 0", "41\n2 3"])
def test_a_slip_is_not_taken_for_a_value(text):
    with pytest.raises(InputError):
        read_cut(GRAPH, text.encode())


def test_a_vertex_called_cut_keeps_its_side():
    graph = read("cut,b\nb,c\nc,cut")
    assert read_cut(graph, b"cut,1\nb,0\nc,0").side.tolist() == [True, False, False]
