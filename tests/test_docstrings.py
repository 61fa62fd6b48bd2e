import dataclasses
import inspect
import pkgutil
import re

import pytest

from tests.support import interface

PUBLIC = {n: pkgutil.resolve_name(n) for n in (*interface.exported_names(), *interface.OTHER_NAMES)}
FUNCTIONS = {name: thing for name, thing in PUBLIC.items() if inspect.isfunction(thing)}
FUNCTIONS |= {
    f"Graph.{name}": getattr(PUBLIC["maxcut_core:Graph"], name)
    for name in ("from_edges", "cut_value")
}
RESULTS = [name for name in interface.exported_names() if dataclasses.is_dataclass(PUBLIC[name])]


def unexplained(names, thing):
    prose = thing.__doc__.partition(">>>")[0]
    return [name for name in names if name != "self" and not re.search(rf"\b{name}\b", prose)]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_public_function_explains_its_arguments_with_an_example(name):
    function = FUNCTIONS[name]
    assert not unexplained(inspect.signature(function).parameters, function)
    assert ">>>" in function.__doc__


@pytest.mark.parametrize("name", RESULTS)
def test_a_public_result_explains_its_fields(name):
    fields = [f.name for f in dataclasses.fields(PUBLIC[name]) if f.repr or f.name == "side"]
    assert not unexplained(fields, PUBLIC[name])
