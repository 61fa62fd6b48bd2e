import tempfile

import dimod
import highspy
import numpy as np
import pytest

from maxcut_core.errors import InputError
from tests.support.programs import damaged, example, tabled, values
from tests.support.reading import read

OBJECTIVE = "x + 2 y + [ - 8 x * y ] / 2 + 3"


def lp(objective=OBJECTIVE, constraints="", bounds="", binary="x y", more=""):
    return (
        f"Minimize\n obj: {objective}\nSubject To\n{constraints}\nBounds\n{bounds}\n"
        f"Binaries\n {binary}\n{more}End\n"
    )


@pytest.mark.parametrize("seed", range(5))
def test_dimods_files_have_dimods_energies(seed):
    rng, names = np.random.default_rng(seed), [f"x{i}" for i in range(5)]
    model = dimod.BQM(rng.integers(-9, 9, (5, 5)) / 4, "BINARY")
    model.relabel_variables(dict(enumerate(names)))
    model.offset = seed - 2
    text = dimod.lp.dumps(dimod.CQM.from_bqm(model))
    assert values(read(text)) == tabled(names, model.energy)


@pytest.mark.parametrize(
    "text",
    [
        lp(),
        lp("3 - [8 y*x]/2 + 2y + x"),
        lp("[ 2 x^2 + 4 y ^ 2 - 3 x*y - 5 y*x ]/2 + 1 + 2"),
        lp("3 x - 2 x + [ 4 y * y\n - 8 x * y ] / 2 + 3e0"),
        lp("x + 2 y + [ - 4 x * y ] + 3"),
        lp(OBJECTIVE + " Constant", bounds=" Constant = 1"),
        lp(OBJECTIVE + " + __dummy", bounds=" __dummy = 0"),
        lp(OBJECTIVE + " ONE_VAR_CONSTANT", "c_e_ONE_VAR_CONSTANT:\n+1 ONE_VAR_CONSTANT\n= 1"),
        lp(bounds=" 0 <= x <= 1\n y <= 1", binary="x", more="Generals\n y\n"),
        f"\\ENCODING=ISO-8859-1\n\\Problem name: p\n\nmin\n{OBJECTIVE}\nst\nbin\nx\ny\nsemi\nend",
        f"MINIMISE total cost: {OBJECTIVE} \\ energy\r\nBINARY x y\r\nEND\r\n",
    ],
)
def test_spellings_of_one_model(text):
    graph = read(text)
    assert (values(graph), graph.warnings) == (example(), ())
    assert not graph.problem.model.maximize


@pytest.mark.parametrize(
    ("x", "y"), [("x[0,1]", "x[-1]"), ("bin", "max"), ("v1", "v0"), ("inf", "é(1)"), ("e1", "free")]
)
def test_variables_keep_their_names(x, y):
    text = lp(f"{x} + 2 {y} + [ - 8 {x}*{y}]/2 + 3", binary=f"{x} {y}")
    assert values(read(text)) == example(x, y)


def test_the_file_gives_the_sense():
    assert read(lp().replace("Minimize", "Maximize")).problem.model.maximize
    with pytest.raises(InputError, match="is minimised"):
        read(lp(), maximize=True)


@pytest.mark.parametrize("size", [1e-11, 1e25])
def test_small_and_large_coefficients_are_kept(size):
    model = read(lp(f"{size} x + [ {2 * size} x * y ]/2")).problem.model
    assert model.coefficients.tolist() == [size, size]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (lp(constraints=" one: x + y <= 1\n two: x >= 0"), "constraint “one”"),
        (lp(constraints=" x + y <= 1"), r"constraint “x \+ y <= 1”"),
        (lp(constraints=" q: [ x * y ] = 0"), "constraint “q”"),
        (lp(more="SOS\n s: S1 :: x:1 y:2\n"), "constraint “s”"),
        (lp(more="Lazy Constraints\n lazy: x <= 0\n"), "constraint “lazy”"),
        (lp(more="General Constraints\n g: x = AND ( y )\n"), "constraint “g”"),
        (lp(binary="x"), "“y” is not binary"),
        (lp(binary="x", bounds=" y <= 1"), "“y” is not binary: it is continuous"),
        (lp(binary="x", bounds=" y <= 2", more="General\n y\n"), "“y” is not binary"),
        (lp(bounds=" y = 1"), "“y” is fixed at 1"),
        (lp(bounds=" x <= 0"), "“x” is fixed at 0"),
        (lp("x y"), "line 2.*y"),
        (lp("x + [ x * y * x ]/2"), "line 2"),
        (lp("x + [ x * y ]/4"), "line 2"),
        (lp("1,5 x"), "Line 2"),
        (lp("[ 1e-14 x * y ]/2"), "too small"),
        (lp().removesuffix("End\n"), "cut short"),
        (lp() + "Subject To\n c: x <= 0", "after the End"),
        ("My model\n" + lp(), "starts with Minimize"),
        (lp().replace("Minimize", "Minimize multi-objectives"), "only one objective"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


def test_a_constant_in_a_comment_is_named():
    assert "“offset” (7)" in read("\\ offset = 7\n" + lp()).warnings[0]


def test_an_objective_that_fills_the_head_is_recognised_and_limited(monkeypatch):
    names = [f"variable{i}" for i in range(4000)]
    text = lp("\n + ".join(names), binary=" ".join(names))
    assert read(text).problem.model.names == tuple(names)
    monkeypatch.setenv("MAXCUT_MAX_VERTICES", "100")
    with pytest.raises(InputError, match="at least 101 vertices"):
        read(text)


def test_a_highs_that_misreads_is_not_used(monkeypatch):
    monkeypatch.setattr(highspy, "HIGHS_VERSION_MINOR", 15)
    monkeypatch.setattr(highspy, "HIGHS_VERSION_MAJOR", 1)
    with pytest.raises(InputError, match=r"highspy 1\.16"):
        read(lp())


def test_an_edge_list_may_start_with_max():
    assert read("max bob\nmin bob\nbob st\n").m == 3


def test_damaged_files_leave_nothing_behind(tmp_path, monkeypatch, capfd):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    refusals = []
    for text in damaged(lp(), 150):
        try:
            read(text, format="lp")
        except InputError as error:
            refusals.append(str(error))
    assert len(refusals) > 75
    assert not any(str(tmp_path) in each for each in refusals)
    assert (list(tmp_path.iterdir()), *capfd.readouterr()) == ([], "", "")


def test_a_caller_can_run_highs_with_any_number_of_threads_afterwards():
    for threads in (1, 3):
        highspy.Highs.resetGlobalScheduler(True)
        read(lp())
        highs = highspy.Highs()
        highs.silent()
        highs.setOptionValue("threads", threads)
        highs.addVariable(0, 1, 1)
        assert highs.run() == highspy.HighsStatus.kOk
    highspy.Highs.resetGlobalScheduler(True)
