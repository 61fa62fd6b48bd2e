"""Run by `make test-install`: it downloads every dependency, so it is not part of `make test`."""

import json
import os
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import psutil
import pytest
from packaging.requirements import Requirement

from maxcut_ui.widgets.navigation import PAGES
from tests.support.server import ROOT, chromium, serving, settle


def output(*command, **options):
    words = [str(word) for word in command]
    return subprocess.run(words, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def uv(*words):
    return output(sys.executable, "-m", "uv", "--quiet", *words)


def find_python(version):
    """pyenv's own first, as its shims fail for a version that is not selected."""
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    found = sorted(pyenv.glob(f"versions/{version}.*/bin/python"))
    return found[-1] if found else shutil.which(f"python{version}") or version  # uv then fetches it


def test_the_package_requires_just_what_requirements_txt_lists():
    declared = {
        Requirement(line) for line in metadata.requires("maxcut-explorer") if "extra" not in line
    }
    assert declared == set(map(Requirement, (ROOT / "requirements.txt").read_text().split()))


@pytest.mark.parametrize(("version", "source"), [("3.11", "wheel"), ("3.13", "git")])
def test_an_installed_copy_solves_and_serves_every_page(version, source, tmp_path, home):
    environment, package = tmp_path / "environment", f"git+{ROOT.as_uri()}"
    if source == "wheel":
        uv("build", ROOT, "--out-dir", tmp_path)
        (package,) = tmp_path.glob("*.whl")
    uv("venv", "--python", find_python(version), environment)
    uv("pip", "install", "--python", environment, "-r", ROOT / "requirements.txt")
    uv("pip", "install", "--python", environment, package)
    maxcut = environment / "bin" / "maxcut"
    result = json.loads(output(maxcut, "solve", "G43", "--json", cwd=tmp_path))
    assert 6500 < result["results"][0]["cut"] < 6660 < result["sdp"]["upper_bound"] < 7034

    with serving(home, (maxcut, "app"), cwd=tmp_path) as server, chromium() as browser:
        sockets = psutil.Process(server.pid).net_connections()
        assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {"127.0.0.1"}
        page = browser.new_page()
        for name in PAGES:
            page.goto(f"{server.url}/{name.removeprefix('home')}")
            settle(page)
            assert page.title().startswith(name.title())
            assert not page.get_by_test_id("stAlertContentError").count()
        accent = (
            "getComputedStyle(document.querySelector('.mx-scene')).getPropertyValue('--accent')"
        )
        assert page.evaluate(accent) == "#4b3fb5"
        assert page.get_by_test_id("stAppDeployButton").count() == 0
