import highspy
import pytest

from maxcut_core.errors import InputError
from tests.support.programs import damaged, example, values
from tests.support.reading import read

MPS = """NAME example
ROWS
 N cost
COLUMNS
 x cost 1
 y cost 2
RHS
 RHS cost -3
BOUNDS
 BV B x
 BV B y
QUADOBJ
 x y -4
ENDATA
"""


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("NAME example\n", ""),
        ("NAME", "* a comment\nNAME"),
        ("\n ", "\n"),
        (" x y -4", " y x -0.4D1"),
        ("QUADOBJ\n x y -4", "QMATRIX\n x y -4\n y x -4"),
        ("QUADOBJ", "QSECTION cost"),
        (" RHS cost", " cost"),
        (" BV B y", " BV B y 1"),
        (" BV B", " BV"),
        ("ROWS", "OBJSENSE\n MIN\nOBJNAME\n cost\nROWS"),
    ],
)
def test_spellings_of_one_model(old, new):
    graph = read(MPS.replace(old, new))
    assert (values(graph), graph.warnings) == (example(), ())


def test_a_square_counts_half():
    assert (
        values(read(MPS.replace("y cost 2", "y cost -1").replace("-4", "-4 \n y y 6"))) == example()
    )


def test_pyomo_carries_the_constant_in_a_variable():
    text = MPS.replace(" N cost", " N cost\n E ROW").replace("RHS cost -3", "RHS ROW 1")
    text = text.replace("y cost 2", "y cost 2\n ONE_VAR_CONSTANT cost 3\n ONE_VAR_CONSTANT ROW 1")
    text = text.replace(" ROW", " c_e_ONE_VAR_CONSTANT")
    assert values(read(text)) == example()
    for old, new in (("x cost 1", "x c_e_ONE_VAR_CONSTANT 1"), ("1\nBOUNDS", "2\nBOUNDS")):
        with pytest.raises(InputError, match="constraint “c_e_ONE"):
            read(text.replace(old, new))


@pytest.mark.parametrize("name", ["name", "RHS", "ROWS", "v1", "q[0,1]"])
def test_variables_keep_their_names(name):
    assert values(read(MPS.replace(" x", f" {name}"))) == example(name)


@pytest.mark.parametrize("suffix", ["mps", "lp"])
def test_what_highs_writes(suffix, tmp_path):
    (tmp_path / "in.mps").write_text(MPS.replace("ROWS", "OBJSENSE\n MAX\nROWS"))
    highs = highspy.Highs()
    highs.silent()
    highs.readModel(str(tmp_path / "in.mps"))
    highs.writeModel(str(tmp_path / f"out.{suffix}"))
    graph = read((tmp_path / f"out.{suffix}").read_bytes())
    assert (values(graph), graph.problem.model.maximize) == (example(), True)


@pytest.mark.parametrize(
    "sense", ["OBJSENSE MAX", "OBJSENSE MAXIMIZE", "OBJSENSE\n    max", "*SENSE:Maximize"]
)
def test_the_sense(sense):
    graph = read(MPS.replace("ROWS", f"{sense}\nROWS"))
    assert (values(graph), graph.problem.model.maximize) == (example(), True)


def test_the_user_gives_the_sense_where_the_file_does_not():
    assert not read(MPS).problem.model.maximize
    assert read(MPS, maximize=True).problem.model.maximize


def test_a_second_objective_is_named():
    graph = read(MPS.replace(" N cost", " N cost\n N risk").replace("cost 2", "risk 9 cost 2"))
    assert values(graph) == example()
    assert "“risk”" in graph.warnings[0]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (" N cost", " N cost\n L budget\n E other", "constraint “budget”"),
        ("QUADOBJ", "QCMATRIX q", "constraint “QCMATRIX q”"),
        ("QUADOBJ", "SOS\n S1 s\nQUADOBJ", "constraint “SOS S1 s”"),
        (" BV B y", " UP B y 1", "“y” is not binary"),
        (" BV B y", " FX B y 1", "“y” is fixed at 1"),
        (" BV B y", " BV B y\n FX B y 1", '"y".*duplicate'),
        (" x cost 1", " x cost 1\n x cost 5", '"x".*duplicate'),
        (" y cost 2", " y cost 2\n x cost 5", 'same name "x"'),
        (" x cost 1", " x cots 1", "Line 5"),
        (" x cost 1", " x cost 1,5", "Line 5"),
        (" x y -4", " x y -4\n y x -4", "listed twice"),
        ("QUADOBJ", "QMATRIX", "symmetric"),
        ("QUADOBJ", "QUADOBJECTIVE", "Line 12"),
        ("ENDATA\n", "", "cut short"),
        ("ENDATA\n", "ENDATA\nQUADOBJ\n x x 2", "Line 15"),
    ],
)
def test_refusals_name_the_cause(old, new, cause):
    with pytest.raises(InputError, match=cause):
        read(MPS.replace(old, new))


def test_damaged_files_are_refused_without_a_crash():
    refused = 0
    for text in damaged(MPS, 150):
        try:
            read(text, format="mps")
        except InputError:
            refused += 1
    assert refused > 75
