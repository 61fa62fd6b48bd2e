"""Run by `make test-install`, as it asks the package index. Nothing is run on these systems."""

import sys

import pytest

from tests.install.commands import uv
from tests.support.server import ROOT

SYSTEMS = {
    "Windows": "x86_64-pc-windows-msvc",
    "Intel Mac": "x86_64-apple-darwin",
    "ARM Mac": "aarch64-apple-darwin",
    "ARM Linux": "aarch64-manylinux_2_28",
}


@pytest.mark.parametrize("version", ["3.11", "3.12", "3.13"])
@pytest.mark.parametrize("system", SYSTEMS)
def test_every_version_that_an_installer_picks_has_a_wheel(system, version):
    """An older wheel is not enough: pip takes the newest release, and builds it if it must."""
    target = f"--python-platform={SYSTEMS[system]}", f"--python-version={version}"
    plain = "--no-header", "--no-annotate", f"--python={sys.executable}"
    resolve = "pip", "compile", ROOT / "requirements.txt", *target, *plain
    wheels = uv(*resolve, "--only-binary=:all:").splitlines()
    assert any(line.startswith("numba==") for line in wheels)
    assert uv(*resolve).splitlines() == wheels
