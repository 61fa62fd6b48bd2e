"""Programs, links and files made with release 0.1.0 keep working. Add here; never take away."""

import csv
import json
import sys

import pytest

from maxcut_core import METHODS, InputError, export, load_graph, solve
from maxcut_core.moved import MOVED
from maxcut_core.runtime import configuration
from tests.support import interface
from tests.support.pages import open_page, words
from tests.support.server import ROOT

FIXTURES = ROOT / "tests/fixtures"
RELEASED = json.loads((FIXTURES / "interface-0.1.0.json").read_text())
NAMES = [key for key in RELEASED if ":" in key]
COMMANDS = [key for key in RELEASED if ":" not in key]


def assert_takes_the_same_calls(old, new):
    by_place = [each for each in old if each[1].startswith("POSITIONAL")]
    assert [name for name, *_ in new[: len(by_place)]] == [name for name, *_ in by_place]
    now = {name: (kind, default) for name, kind, default in new}
    for name, kind, default in old:
        assert now[name][0] in (kind, "POSITIONAL_OR_KEYWORD"), name
        assert default in (None, now.pop(name)[1]), name
    assert all(default is not None or kind.startswith("VAR") for kind, default in now.values())


@pytest.mark.parametrize("name", NAMES)
def test_names_keep_their_signatures_and_attributes(name):
    old, new = RELEASED[name], interface.describe(name)
    assert name in (*interface.exported_names(), *interface.OTHER_NAMES)
    assert_takes_the_same_calls(old.get("parameters", []), new.get("parameters", []))
    assert set(old.get("attributes", [])) <= set(new.get("attributes", []))
    for method, parameters in old.get("methods", {}).items():
        assert_takes_the_same_calls(parameters, new["methods"][method])


@pytest.mark.parametrize("command", COMMANDS)
def test_commands_keep_their_flags(command):
    old, new = RELEASED[command], interface.commands()[command]
    for flag, was in old.items():
        assert (new[flag]["default"], new[flag]["nargs"]) == (was["default"], was["nargs"]), flag
        assert not new[flag]["choices"] or set(was["choices"]) <= set(new[flag]["choices"]), flag
    assert {f for f in new if new[f]["required"]} <= {f for f in old if old[f]["required"]}


def test_methods_graphs_and_settings_keep_their_names():
    methods = "RR K-MeansNM K-Means2N K-MeansRand K-MeansDet K-MedRand K-MedDet Fuzzy MST Spectral"
    assert list(METHODS)[:10] == methods.split()
    sizes = {"triangle": 3, "5-cycle": 5, "K5": 10, "K3,3": 9, "petersen": 15, "karate": 78}
    assert {name: load_graph(name).m for name in sizes} == sizes
    assert load_graph("lesson").fingerprint.startswith("ca8fb58e01131e63")
    settings = "MAX_VERTICES MAX_EDGES MAX_FILE_MB MAX_RUNS MAX_SECONDS WORKERS MEMORY_MB CACHE_MB"
    assert {f"MAXCUT_{s}" for s in [*settings.split(), "SHARES_MB"]} <= set(configuration.DEFAULTS)
    assert issubclass(InputError, ValueError)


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
    ("learn", {"step": "1"}, "The problem"),
    ("learn", {"step": "2"}, "The relaxation"),
    ("learn", {"step": "3"}, "The hyperplane"),
    ("learn", {"step": "4"}, "Why 0.878"),
    ("learn", {"step": "5", "angle": "40"}, "Clustering"),
    ("learn", {"step": "6", "start": "One side"}, "The walk"),
    ("learn", {"step": "7"}, "At scale"),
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
