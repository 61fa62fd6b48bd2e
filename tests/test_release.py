"""Programs, links and files made with a release keep working. Add here; never take away."""

import csv
import json
import pkgutil
import sys

import dimod
import plotly.graph_objects as go
import pytest

from maxcut_core import (
    METHODS,
    InputError,
    best_cut,
    check_cut,
    export,
    load_graph,
    register_method,
    solve,
)
from maxcut_core.dimod import MaxCutSampler
from maxcut_core.moved import MOVED
from maxcut_core.runtime import configuration
from tests.support import interface
from tests.support.methods import plugin  # noqa: F401  a fixture
from tests.support.pages import open_page, words
from tests.support.server import ROOT

FIXTURES = ROOT / "tests/fixtures"
RELEASES = {
    version: json.loads((FIXTURES / f"interface-{version}.json").read_text())
    for version in ("0.1.0", "0.2.0")
}


def for_each_pinned(kind):
    """Gives a test the `name` and the `old` record of each such thing in each release."""
    cases = [
        pytest.param(key.removeprefix(kind), old, id=f"{version} {key}")
        for version, pins in RELEASES.items()
        for key, old in pins.items()
        if key.startswith(kind)
    ]
    assert cases
    return pytest.mark.parametrize(("name", "old"), cases)


def assert_takes_the_same_calls(old, new):
    by_place = [each for each in old if each[1].startswith("POSITIONAL")]
    assert [name for name, *_ in new[: len(by_place)]] == [name for name, *_ in by_place]
    now = {name: (kind, default) for name, kind, default in new}
    for name, kind, default in old:
        assert now[name][0] in (kind, "POSITIONAL_OR_KEYWORD"), name
        assert default in (None, now.pop(name)[1]), name
    assert all(default is not None or kind.startswith("VAR") for kind, default in now.values())


@for_each_pinned("maxcut_core")
def test_names_keep_their_signatures_and_attributes(name, old):
    name = f"maxcut_core{name}"
    new, inherited = interface.describe(name), dir(pkgutil.resolve_name(name))
    assert name in (*interface.exported_names(), *interface.OTHER_NAMES)
    assert_takes_the_same_calls(old.get("parameters", []), new.get("parameters", []))
    assert set(old.get("attributes", [])) <= {*new.get("attributes", []), *inherited}
    for method, parameters in old.get("methods", {}).items():
        assert_takes_the_same_calls(parameters, new["methods"][method])


@for_each_pinned("result ")
def test_results_keep_their_attributes(name, old):
    result = interface.results()[name]
    assert [attribute for attribute in old if not hasattr(result, attribute)] == []


@for_each_pinned("maxcut ")
def test_commands_keep_their_flags(name, old):
    new = interface.commands()[f"maxcut {name}"]
    for flag, was in old.items():
        assert (new[flag]["default"], new[flag]["nargs"]) == (was["default"], was["nargs"]), flag
        if new[flag]["choices"]:
            assert was["choices"], flag
            assert set(was["choices"]) <= set(new[flag]["choices"]), flag
    assert {f for f in new if new[f]["required"]} <= {f for f in old if old[f]["required"]}
    were, are = ([word for word in flags if word[0] != "-"] for flags in (old, new))
    assert are[: len(were)] == were
    assert all(new[word]["nargs"] in ("?", "*") for word in are[len(were) :])


@pytest.mark.parametrize("version", RELEASES)
def test_the_command_keeps_its_own_flags(version):
    assert RELEASES[version]["maxcut"].items() <= interface.commands()["maxcut"].items()


@for_each_pinned("json ")
def test_json_fields_keep_their_types(name, old):
    new = interface.fields(interface.printed_json(name))
    assert {path: new.get(path) for path in old} == old


@for_each_pinned("program ")
@pytest.mark.usefixtures("plugin")
@pytest.mark.slow
def test_released_examples_and_snippets_run(name, old, monkeypatch, capsys):
    monkeypatch.setattr(go.Figure, "show", lambda figure: None)
    exec(old, {"__name__": "released"})
    assert capsys.readouterr().out or list(METHODS)[-2:] == ["Ward", "GMM"]


def test_best_and_check_keep_the_meaning_of_their_fields():
    _, best, lowest, cut, values = map(interface.printed_json, interface.JSON_COMMANDS[:5])
    assert [best[key] for key in ("cut", "upper_bound", "optimal")] == [12, 12, True]
    assert [cut[key] for key in ("cut", "best_cut", "optimal")] == [5, 10, False]
    assert (cut["improving_flips"], cut["gains"]) == (["d", "c"], [5, 4])
    assert lowest["problem"].items() >= {"objective": -2, "assignment": {"x": 0, "y": 1}}.items()
    assert values["problem"].items() >= {"objective": 1, "bound": -2, "best_objective": -2}.items()
    assert (values["improving_flips"], values["gains"]) == (["x", "y"], [3, 2])


def test_a_best_cut_goes_on_is_checked_and_exports():
    best = best_cut("K3,3", 60, seed=1, threads=1)
    assert (best.cut, best.upper_bound, best.gap, best.optimal) == (9, 9, 0, True)
    assert best.side.dtype == bool
    assert best.side_labels in (["1", "2", "3"], ["4", "5", "6"])
    assert best_cut(best.graph, start=best).cut == 9
    for side in (best.side, best.side_labels):
        checked = check_cut(best.graph, side, known=best)
        assert (checked.cut, checked.optimal, list(checked.improving_flips)) == (9, True, [])
    assert export(best).splitlines()[0] == b"vertex,side"
    lowest = best_cut(load_graph({("x", "x"): -1}, problem="qubo"))
    assert export(lowest).splitlines() == [b"variable,value", b"x,1"]


def test_the_sampler_keeps_its_keywords_and_its_info():
    sampler, keywords = MaxCutSampler(), {"time_limit": 60, "seed": 1, "threads": 1}
    model = dimod.BinaryQuadraticModel({"a": 1}, {("a", 7): -2}, 0, "SPIN")
    assert set(keywords) <= set(sampler.parameters)
    for found, sample, energy in (
        (sampler.sample(model, **keywords), {"a": -1, 7: -1}, -3),
        (sampler.sample_ising({"a": 1}, {("a", 7): -2}, **keywords), {"a": -1, 7: -1}, -3),
        (sampler.sample_qubo({("a", "a"): 1, ("a", 7): -2}, **keywords), {"a": 1, 7: 1}, -1),
    ):
        assert (len(found), found.first.sample, found.first.energy) == (1, sample, energy)
        assert (found.info["bound"], found.info["optimal"]) == (energy, True)
        assert {"tolerance", "proof", "seconds"} <= set(found.info)


def test_a_registered_method_is_known_by_its_name(maxcut, plugin):  # noqa: F811
    plugin("register_method('From a file', lambda vectors, rng: vectors[:, 0] < 0)")
    about = {"summary": "By the first axis.", "randomised": False, "version": "1"}
    register_method("Axis", lambda vectors, rng: vectors[:, 0] < 0, **about)
    solution = solve("K3,3", "Axis")
    assert (solution.cut, len(solution.runs), METHODS["Axis"].summary) == (9, 1, about["summary"])
    report = json.loads(maxcut("solve", "K3,3", "--method", "From a file", "--json")[1])
    assert report["results"][0]["cut"] == 9


def test_methods_graphs_and_settings_keep_their_names():
    methods = "RR K-MeansNM K-Means2N K-MeansRand K-MeansDet K-MedRand K-MedDet Fuzzy MST Spectral"
    assert list(METHODS)[:11] == [*methods.split(), "Squeeze"]
    sizes = {"triangle": 3, "5-cycle": 5, "K5": 10, "K3,3": 9, "petersen": 15, "karate": 78}
    assert {name: load_graph(name).m for name in sizes} == sizes
    assert load_graph("lesson").fingerprint.startswith("ca8fb58e01131e63")
    settings = "MAX_VERTICES MAX_EDGES MAX_FILE_MB MAX_RUNS MAX_SECONDS WORKERS MEMORY_MB CACHE_MB"
    settings += " SHARES_MB PRIVATE_MB"
    assert {f"MAXCUT_{setting}" for setting in settings.split()} <= set(configuration.DEFAULTS)
    assert issubclass(InputError, ValueError)
    assert issubclass(pkgutil.resolve_name("maxcut_core.graphs.reading:AmbiguousInput"), InputError)


def test_json_keeps_its_fields(maxcut):
    report = json.loads(maxcut("solve", "petersen", "--json")[1])
    for part, fields in (
        (report, "version graph sdp results warnings"),
        (report["graph"], "name n m total_weight best_known origin"),
        (report["sdp"], "value upper_bound certified gap rank solver seconds"),
        (
            report["results"][0],
            "method polish runs seed cut alpha bound_ratio optimal side seconds",
        ),
    ):
        assert set(fields.split()) <= set(part)


@pytest.mark.parametrize(
    ("table", "header"),
    [
        ("partition", "vertex,side"),
        ("vectors", "vertex,x1,x2"),
        ("trajectories", "run,step,cut,distortion,cosine_cost,moved"),
    ],
)
def test_exports_keep_their_columns(table, header):
    solution = solve("triangle", runs=2)
    assert export(solution, table).decode().splitlines()[0] == header
    assert list(json.loads(export(solution, table, "json"))[table][0]) == header.split(",")


def test_a_stored_sweep_resumes_and_keeps_its_rows(maxcut, tmp_path):
    (out := tmp_path / "sweep.csv").write_bytes((FIXTURES / "sweep-v1.csv").read_bytes())
    before = list(csv.DictReader(out.read_text().splitlines()))
    methods = ("--method", "RR", "--method", "K-MeansNM")
    assert maxcut("sweep", "K5", *methods, "--seeds", 3, "--jobs", 1, "--out", out)[0] == 0
    after = list(csv.DictReader(out.read_text().splitlines()))
    assert [{column: row[column] for column in before[0]} for row in after[:4]] == before
    assert [(row["seed"], row["cut"]) for row in after[4:]] == [("2", "6")] * 2


SIDEBAR = {"graph": "G14", "method": "Fuzzy", "runs": "4", "seed": "3", "tol": "1e-3"}
ADDRESSES = [
    ("home", {"graph": "petersen", "solver": "scs"}, "petersen"),
    ("trajectory", SIDEBAR | {"run": "2", "cost": "Cosine"}, "On G14, Fuzzy cuts"),
    ("trajectory", {"graph": "regular:n=20,degree=3,seed=1"}, "20 vertices, 30 edges"),
    ("compare", SIDEBAR | {"walk": "true"}, "On G14, after the walk"),
    ("vectors", SIDEBAR | {"view": "3D", "colour": "Degree", "z": "PC4", "run": "2"}, "G14"),
    ("vectors", SIDEBAR | {"colour": "Change", "x": "PC2", "y": "PC3"}, "G14"),
    ("benchmark", {"graphs": "paper's 64", "results": "stored"}, "On 64 graphs"),
    ("benchmark", {"figure": "Alpha", "family": "toroidal", "weights": "signed"}, "mean α"),
    ("benchmark", {"figure": "Walk", "size": "up to 1,000"}, "after the walk"),
    ("benchmark", {"figure": "Best known"}, "the best known cuts"),
    ("benchmark", {"figure": "Equal time"}, "given the same time"),
    ("benchmark", {"figure": "Claims"}, "statements"),
    *(
        ("graphs", {"graph": "petersen", "source": source}, "petersen")
        for source in ("Catalog", "Upload", "Paste", "Generate", "Edit")
    ),
    # From 0.2.0
    ("solve", {"graph": "petersen", "method": "RR", "runs": "4", "seed": "3"}, "of petersen is"),
    *(
        ("solve", SIDEBAR | {"solver": "lowrank", "budget": f"{seconds} s"}, "on G14")
        for seconds in (10, 30, 60, 300)
    ),
    ("trajectory", SIDEBAR | {"versus": "Squeeze", "pair": "Runs"}, "Squeeze"),
    ("trajectory", SIDEBAR | {"versus": "RR", "pair": "Difference"}, "G14"),
    *(
        ("compare", {"graph": "petersen", "tab": tab}, "petersen")
        for tab in ("Cuts", "Gain and α", "Effort", "Equal time", "Measures")
    ),
    *(("vectors", SIDEBAR | {"show": tab}, "G14") for tab in ("Cloud", "Why", "Dimensions")),
    ("vectors", SIDEBAR | {"colour": "Undecided"}, "Pink vertices"),
    ("vectors", {"graph": "G70", "runs": "3", "all": "true"}, "G70"),
    ("benchmark", {"figure": "Verdict", "method": "Squeeze"}, "Squeeze **beats RR**"),
    ("benchmark", {"figure": "Gap"}, "relaxation"),
]


@pytest.mark.parametrize(("page", "address", "expected"), ADDRESSES)
@pytest.mark.slow
def test_addresses_keep_their_meaning(page, address, expected):
    app = open_page(page, **address)
    assert expected in words(app) + "".join(header.value for header in app.header)
    assert not app.error
    assert not app.toast
    for key, text in address.items():
        assert str(app.session_state[key]).lower() == text.lower(), key


MODULES = """comparison:compare compiled:kernel configuration:limit decoding:decode equal_time:Race
    exports:export formatting:number lesson:the_lesson linalg:unit_rows paths:site_folder
    progress:silent report:solve_report search.exact:exact_cut simd:LANES snippet:snippet
    spreadsheets:guarded"""


@pytest.mark.parametrize("place", MODULES.split())
def test_a_moved_module_imports_from_its_old_path_with_a_warning(place):
    old, name = place.split(":")
    with pytest.warns(DeprecationWarning, match=f"maxcut_core.{old} is now") as caught:
        module = __import__(f"maxcut_core.{old}", fromlist=[name])
    assert caught[0].filename == __file__  # Python hides the warning unless it blames the importer
    assert module is sys.modules[f"maxcut_core.{MOVED[old]}"]
    assert hasattr(module, name)


def test_compares_old_time_budget_is_passed_over_in_silence():
    app = open_page("compare", graph="petersen", budget="1 s")
    assert "On petersen" in words(app)
    assert not app.toast
