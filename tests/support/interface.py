"""What programs can rely on, as plain data.

To record a release: `python -m tests.support.interface > tests/fixtures/interface-VERSION.json`.
"""

import argparse
import dataclasses
import inspect
import json
import pkgutil
from unittest import mock

import maxcut_core
import maxcut_core.plots
from maxcut_core import cli

# What the pages' snippets import, and the types of the results that the exported names hand out.
OTHER_NAMES = (
    "maxcut_core.measures:trajectory_fit",
    "maxcut_core.measures:clusters",
    "maxcut_core.analysis.difference:differing_vertices",
    "maxcut_core.measures:Fit",
    "maxcut_core.measures:Cluster",
    "maxcut_core.projection:principal_components",
    "maxcut_core.projection:Projection",
    "maxcut_core.rounding:Run",
    "maxcut_core.rounding:Rounding",
    "maxcut_core.rounding.registry:Method",
    "maxcut_core.plots.scene:Scene",
)


def exported_names():
    packages = (maxcut_core, maxcut_core.plots)
    return [f"{package.__name__}:{name}" for package in packages for name in package.__all__]


def parameters(function):
    """[name, kind, default] for each. A default is None if there is none, and "?" if not plain."""

    def default(value):
        if value is inspect.Parameter.empty:
            return None
        return repr(value) if isinstance(value, str | int | float | tuple | None) else "?"

    listed = inspect.signature(function).parameters.values()
    return [[each.name, each.kind.name, default(each.default)] for each in listed]


def describe(name):
    thing = pkgutil.resolve_name(name)
    if inspect.isfunction(thing):
        return {"parameters": parameters(thing)}
    if not inspect.isclass(thing) or issubclass(thing, Exception):
        return {}
    own = [key for key in vars(thing) if not key.startswith("_")]
    fields = [f.name for f in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
    methods = {key: getattr(thing, key) for key in own if inspect.isroutine(getattr(thing, key))}
    return {
        "parameters": parameters(thing),
        "attributes": sorted({*fields, *(key for key in dir(thing) if not key.startswith("_"))}),
        "methods": {key: parameters(method) for key, method in methods.items() if callable(method)},
    }


def commands():
    """{command: {flag or positional: its default, count and choices}}"""
    with mock.patch.object(argparse.ArgumentParser, "parse_known_args", autospec=True) as parse:
        parse.side_effect = KeyboardInterrupt
        cli.main([])
    found = {}

    def visit(parser):
        found[parser.prog] = flags = {}
        for action in parser._actions:
            if isinstance(action.choices, dict) and action.nargs == argparse.PARSER:
                for child in action.choices.values():
                    visit(child)
                continue
            for flag in action.option_strings or [action.dest]:
                flags[flag] = {
                    "default": action.default,
                    "nargs": action.nargs,
                    "required": action.required and bool(action.option_strings),
                    "choices": list(action.choices or []),
                }

    visit(parse.call_args.args[0])
    return found


if __name__ == "__main__":
    interface = {name: describe(name) for name in (*exported_names(), *OTHER_NAMES)}
    lines = [f"{json.dumps(k)}: {json.dumps(v)}" for k, v in (interface | commands()).items()]
    print("{\n" + ",\n".join(lines) + "\n}")
