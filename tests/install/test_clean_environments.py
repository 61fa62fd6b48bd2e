"""Run by `make test-install`: it downloads every dependency, so it is not part of `make test`."""

import json
import os
import shutil
from importlib import metadata
from pathlib import Path

import psutil
import pytest
from packaging.requirements import Requirement
from playwright.sync_api import expect

from maxcut_ui.widgets.navigation import PAGES
from tests.install.commands import output, uv
from tests.support.server import ONE_HELPER, ROOT, chromium, serving, settle

# A torus goes to PyMatching, and a sparse graph to the reductions and HiGHS.
PROVE = """
from maxcut_core import best_cut
for name in ("G11", "regular:n=120"):
    best = best_cut(name, time_limit=300)
    print(round(best.cut), best.optimal)
"""
ACCENT = "node => getComputedStyle(node).getPropertyValue('--st-primary-color')"


def find_python(version):
    """pyenv's own first, as its shims fail for a version that is not selected."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    found = sorted(pyenv.glob(f"versions/{version}.*/bin/python"))
    return found[-1] if found else shutil.which(f"python{version}") or version  # uv then fetches it


def test_the_package_requires_just_what_requirements_txt_lists():
    declared = {
        Requirement(line) for line in metadata.requires("maxcut-explorer") if "extra" not in line
    }
    lines = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    assert declared == {Requirement(line) for line in lines if not line.startswith("#")}


def installed(version, source, resolution, tmp_path):
    """The `bin` folder of a new environment, in which `maxcut solve` works."""
    environment, package = tmp_path / "environment", f"git+{ROOT.as_uri()}"
    if source == "wheel":
        uv("build", ROOT, "--out-dir", tmp_path)
        (package,) = tmp_path.glob("*.whl")
    uv("venv", "--python", find_python(version), environment)
    install = "pip", "install", "--python", environment
    wheels = "--only-binary=:all:", f"--resolution={resolution}"
    uv(*install, *wheels, "-r", ROOT / "requirements.txt")
    uv(*install, "--no-deps", package)
    uv("pip", "check", "--python", environment)
    maxcut = environment / "bin" / "maxcut"
    result = json.loads(output(maxcut, "solve", "G43", "--json", cwd=tmp_path))
    assert 6500 < result["results"][0]["cut"] < 6660 < result["sdp"]["upper_bound"] < 7034
    return maxcut.parent


@pytest.mark.parametrize(
    ("version", "source", "resolution"),
    [("3.11", "wheel", "lowest-direct"), ("3.13", "git", "highest")],
)
def test_an_installed_copy_proves_and_serves_every_page(
    version, source, resolution, tmp_path, home
):
    programs = installed(version, source, resolution, tmp_path)
    maxcut = programs / "maxcut"
    # These are imported only when they are used, which no page does as it opens.
    output(maxcut, "solve", "K5", "--solver=scs", "--partition=sides.xlsx", cwd=tmp_path)
    output(maxcut, "sweep", "K5", "petersen", "--method=RR", "--out=sweep.csv", cwd=tmp_path)
    output(maxcut, "lesson", "--out=lesson.html", cwd=tmp_path)
    assert "Reveal the optimum" in (tmp_path / "lesson.html").read_text("utf-8")
    proofs = output(programs / "python", "-c", PROVE, cwd=tmp_path)
    assert proofs.split() == ["564", "True", "165", "True"]

    with serving(home, (maxcut, "app"), tmp_path, env=ONE_HELPER) as server, chromium() as browser:
        sockets = psutil.Process(server.pid).net_connections()
        assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {"127.0.0.1"}
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(server.url)
        for name in map(str.title, PAGES):
            page.get_by_test_id("stHeader").get_by_role("link", name=name).click()
            expect(page).to_have_title(f"{name} · Max-Cut Explorer", timeout=90_000)
            settle(page)
            for fault in ("stAlertContentError", "stException"):
                assert not page.get_by_test_id(fault).all_inner_texts(), name
            if name == "Home":
                assert page.locator(".mc-app").evaluate(ACCENT) == "#4b3fb5"
        assert page.get_by_test_id("stAppDeployButton").count() == 0
