"""Users' own methods of each kind, and a registry that forgets them."""

import os
import sys

import numpy as np
import pytest

from maxcut_core.rounding import METHODS
from maxcut_core.rounding.built_in import BUILT_IN


def hyperplane(vectors, rng):
    return vectors @ rng.standard_normal(vectors.shape[1]) < 0


def power_steps(vectors, rng):
    normal = rng.standard_normal(vectors.shape[1])
    for _ in range(4):
        signs = np.where(vectors @ normal < 0, -1, 1)
        yield signs
        normal = signs @ vectors


def broken(vectors, rng):
    raise ZeroDivisionError("no luck")


def forget_plugins():
    """As in a new process."""
    dict.clear(METHODS)
    METHODS.__init__(BUILT_IN)


@pytest.fixture
def plugin(tmp_path, monkeypatch):
    """`plugin(source)` writes a file and names it in MAXCUT_PLUGINS.

    Whatever the test registers is forgotten after it.
    """
    paths = {}

    def write(source, name="mine.py"):
        paths[name] = tmp_path / name
        paths[name].write_text(f"from maxcut_core import register_method\n{source}\n")
        monkeypatch.setenv("MAXCUT_PLUGINS", os.pathsep.join(map(str, paths.values())))
        forget_plugins()
        return paths[name]

    monkeypatch.setattr(sys, "path", list(sys.path))
    forget_plugins()
    yield write
    monkeypatch.delenv("MAXCUT_PLUGINS", raising=False)
    forget_plugins()
