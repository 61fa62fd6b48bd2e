"""Every module of the library that a release had still imports."""

import importlib
import subprocess
import sys

import numpy as np
import pytest

from maxcut_core import load_graph
from maxcut_core.moved import MOVED
from maxcut_core.teaching import circle
from maxcut_core.teaching.lesson import the_lesson
from tests.support.server import ROOT

MODULES = (ROOT / "tests/fixtures/released-modules.txt").read_text().split()

pytestmark = pytest.mark.filterwarnings("ignore:maxcut_core.* is now:DeprecationWarning")


@pytest.fixture(autouse=True)
def forget_old_paths():
    """Only the first import of one warns, and other tests wait for that."""
    yield
    for old in MOVED:
        sys.modules.pop(f"maxcut_core.{old}", None)


def test_released_modules_import():
    for name in MODULES:
        module = importlib.import_module(name)
        assert sys.modules[module.__name__] is module, name


def test_the_readers_of_cuts_work_from_their_old_paths():
    from maxcut_core.best.assignments import read_assignment
    from maxcut_core.best.partitions import FORMS, as_side, entries, read_partition
    from maxcut_core.best.partitions.entries import Entries

    from maxcut_core.best import AmbiguousPartition

    model = load_graph({("a", "b"): 4}, problem="ising")
    assert read_assignment(model, "a").tolist() == [True, False, True]
    assert read_partition(model, "a").tolist() == [True, False, False]
    assert as_side(load_graph("triangle"), ["2"]).tolist() == [False, True, False]
    assert {"labels", "sides", "sorted"} <= FORMS.keys()
    assert (entries.AmbiguousPartition, entries.Entries) == (AmbiguousPartition, Entries)


@pytest.mark.slow
def test_a_moved_packages_module_imports_first_thing():
    code = "import maxcut_core.best.partitions.tables as t; print(t.__name__)"
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT)
    assert done.stdout.strip() == "maxcut_core.cuts.tables"


def test_the_circle_draws_the_lessons_vectors():
    lesson = the_lesson()
    figure = circle.split_circle(lesson, 400, circle.centroid_trace())
    names = [figure.data[at].name for at in (circle.PLANE, circle.SIDE_A, circle.SIDE_B, -1)]
    assert names == ["Hyperplane", "Side A", "Side B", "Centroid directions"]
    ends = np.array([figure.data[1].x[1::3], figure.data[1].y[1::3]]).T
    assert ends == pytest.approx(lesson.relaxation.vectors, abs=1e-3)
