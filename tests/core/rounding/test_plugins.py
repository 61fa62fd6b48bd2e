import copy
import json
import pickle
import sys

import pytest
from sklearn.cluster import KMeans

from maxcut_core import METHODS, InputError, register_method, solve
from maxcut_core.rounding.built_in import BUILT_IN
from maxcut_core.rounding.registry import find_method, plugin_problems
from tests.support.methods import hyperplane, power_steps

pytestmark = pytest.mark.usefixtures("plugin")

MINE = "register_method('Mine', lambda vectors, rng: vectors[:, 0] < 0)"


def test_a_registered_method_is_found_in_any_case_and_can_be_replaced():
    register_method("Mine", hyperplane)
    register_method("MINE", power_steps)
    assert list(METHODS) == [*BUILT_IN, "MINE"]
    assert (METHODS["MINE"].own, METHODS["MINE"].in_paper) == (True, False)
    assert solve("K5", "mine", runs=1).runs[0].steps == 4


@pytest.mark.parametrize("name", ["rr", "All", "", "a|b", "<b>", "=1", "x" * 41, "x ", None])
def test_a_bad_name_is_refused(name):
    with pytest.raises(InputError, match="name"):
        register_method(name, hyperplane)


@pytest.mark.parametrize(
    "read",
    [list, dict, copy.copy, reversed, lambda m: {**m}, lambda m: pickle.loads(pickle.dumps(m))],
)
def test_methods_is_a_dict_that_holds_the_plugins_however_it_is_read(plugin, read):
    plugin(MINE)
    assert isinstance(METHODS, dict)
    assert set(read(METHODS)) == {*BUILT_IN, "Mine"}


def test_plugins_load_only_when_needed(plugin, capsys):
    plugin(f"print('loading'); {MINE}")
    solve("K5", "fuzzy", runs=1)
    assert not capsys.readouterr().out
    assert METHODS["Mine"].name == "Mine"
    with pytest.raises(KeyError):
        METHODS["Yours"]
    assert capsys.readouterr().out == "loading\n"


def test_a_name_is_never_run(tmp_path):
    (file := tmp_path / "code.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w')")
    for name in (str(file), file.read_text(), "os:getcwd", "sklearn.cluster.KMeans"):
        with pytest.raises(InputError, match="Unknown method"):
            solve("K5", name)
    assert not (tmp_path / "ran").exists()


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("def f(:", r"SyntaxError.*bad.py, line 2"),
        ("import no_such_module", r"No module named 'no_such_module' (bad.py, line 2)"),
        ("raise SystemExit", "SystemExit"),
        ("register_method('RR', len)", "The name RR is taken"),
        ("x = 1", "adds no method"),
        (None, "No such file"),
    ],
)
def test_a_broken_file_is_one_message_and_the_others_load(plugin, maxcut, source, cause):
    bad = plugin(source, "bad.py")
    plugin(MINE)
    if source is None:
        bad.unlink()
    status, output, errors = maxcut("solve", "K5", "--method", "Mine")
    assert (status, "Mine" in output, errors.count("\n")) == (2, True, 1)
    assert "The plug-in bad.py in MAXCUT_PLUGINS" in errors
    assert all(part in errors for part in cause.split(".*"))


def test_a_file_sees_its_own_methods_but_leaves_none_if_it_fails(plugin):
    plugin(f"{MINE}\nfrom maxcut_core import METHODS\nraise OSError(METHODS['Mine'].name)")
    assert "OSError: Mine" in plugin_problems()[0]
    assert "Mine" not in METHODS


def test_two_plugins_cannot_share_a_name(plugin):
    plugin(MINE)
    plugin(MINE.replace("0]", "1]"), "other.py")
    (problem,) = plugin_problems()
    assert "other.py in MAXCUT_PLUGINS names a second Mine" in problem


def test_entry_points_name_a_method_or_a_module(tmp_path):
    (tmp_path / "offers.py").write_text("def first(vectors, rng): return vectors[:, 0] < 0")
    (tmp_path / "registers.py").write_text(f"from maxcut_core import register_method\n{MINE}")
    (about := tmp_path / "offers-1.0.dist-info").mkdir()
    (about / "METADATA").write_text("Metadata-Version: 2.1\nName: offers\nVersion: 1.0\n")
    entries = "First = offers:first\nGone = offers:gone\nmore = registers"
    (about / "entry_points.txt").write_text(f"[maxcut.methods]\n{entries}")
    sys.path.append(str(tmp_path))
    assert solve("K3,3", "First").cut == solve("K3,3", "Mine").cut == 9
    (problem,) = plugin_problems()
    assert "Gone (offers:gone) could not be loaded: AttributeError" in problem


def test_the_command_shows_the_other_methods_and_keeps_its_json_clean(plugin, maxcut):
    plugin(f"print('hello'); {MINE}\nregister_method('Bad', lambda v, rng: print('oops') or 1 / 0)")
    status, output, errors = maxcut("solve", "K5", "--method", "all", "--runs", 2, "--json")
    assert [each["method"] for each in json.loads(output)["results"]] == [*BUILT_IN, "Mine"]
    assert status == 2
    assert "The method Bad failed: ZeroDivisionError" in errors


def test_the_help_lists_plugins(plugin, maxcut, capsys):
    plugin(MINE)
    with pytest.raises(SystemExit):
        maxcut("solve", "--help")
    assert "Mine" in capsys.readouterr().out


SOURCE = """
import numpy as np
AXES = {"first": 0}
class Chooser:
    def height(self, vectors): return vectors[:, AXES["first"]]
def make(level):
    def method(vectors, rng, sign=1): return sign * Chooser().height(vectors) < level
    return method
register_method("Mine", make(0.5), version="a")
"""


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("import numpy", "# a remark\n\nimport numpy", True),
        ('"first": 0', '"first": 1', False),
        ("return vectors", "return -vectors", False),
        ("sign=1", "sign=-1", False),
        ("< level", "> level", False),
        ("0.5", "0.25", False),
        ('"a"', '"b"', False),
    ],
)
def test_the_version_follows_what_the_method_does(plugin, old, new, same):
    plugin(SOURCE)
    before = METHODS["Mine"].pinned().version
    plugin(SOURCE.replace(old, new))
    assert (METHODS["Mine"].pinned().version == before) == same


def test_the_version_follows_parameters_and_imported_files(plugin, tmp_path):
    versions = [find_method(KMeans(2, n_init=tries)).pinned().version for tries in (1, 1, 2)]
    assert versions[0] == versions[1] != versions[2]
    (tmp_path / "beside.py").write_text("AXIS = 0")
    plugin("import beside\nregister_method('Mine', lambda v, rng: v[:, beside.AXIS] < 0)")
    before = METHODS["Mine"].pinned().version
    sys.modules["beside"].AXIS = 1
    assert METHODS["Mine"].pinned().version != before
