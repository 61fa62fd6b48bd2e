import importlib
import pickle
import pkgutil

import pytest

import maxcut_core
import maxcut_ui
from maxcut_core import load_graph
from maxcut_core.graphs.reading import AmbiguousInput

# For the errors that take more than a message.
ARGUMENTS = {"AmbiguousPartition": ("sides", "sorted"), "Doubt": ("Why?", {"so": {"header": True}})}


def descendants(kind):
    return {each for child in kind.__subclasses__() for each in (child, *descendants(child))}


@pytest.mark.slow
def test_every_error_survives_pickling():
    for package in (maxcut_core, maxcut_ui):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            if not module.name.endswith(("__main__", "app.shell")):  # which run when imported
                importlib.import_module(module.name)
    ours = [kind for kind in descendants(BaseException) if kind.__module__.startswith("maxcut_")]
    assert ARGUMENTS.keys() < {kind.__name__ for kind in ours}
    for kind in ours:
        error = kind(*ARGUMENTS.get(kind.__name__, ["It went wrong."]))
        error.add_note("A note.")
        back = pickle.loads(pickle.dumps(error))
        assert (type(back), str(back), vars(back)) == (kind, str(error), vars(error))


def test_a_question_keeps_its_readings_and_its_files_name(tmp_path):
    (path := tmp_path / "three.txt").write_text("1 2 3\n2 3 1\n3 1 2\n")
    with pytest.raises(AmbiguousInput) as doubt:
        load_graph(path)
    back = pickle.loads(pickle.dumps(doubt.value))
    assert str(back).startswith("three.txt: ")
    assert back.readings == doubt.value.readings != ()
