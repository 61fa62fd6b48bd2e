"""What programs can rely on, as plain data.

To record a release, run this file in its checkout, with its Python:
`python -P tests/support/interface.py > tests/fixtures/interface-VERSION.json`.
"""

import argparse
import contextlib
import dataclasses
import inspect
import io
import json
import pkgutil
import re
import tempfile
from pathlib import Path
from unittest import mock

import maxcut_core
import maxcut_core.plots
from maxcut_core import cli
from maxcut_core.output.snippet import snippet

ROOT = Path(maxcut_core.__file__).parents[1]
# What docs, examples and snippets import, and the types that the exported names hand out.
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
    "maxcut_core.best:load_kernels",
    "maxcut_core.best.answer:answer_of",
    "maxcut_core.dimod:MaxCutSampler",
    "maxcut_core.experiments.paired:verdicts",
    "maxcut_core.experiments.runner:run_sweep",
    "maxcut_core.experiments.table:read_sweep",
    "maxcut_core.graphs.reading:AmbiguousInput",
)
FILES = {
    "kite.txt": "a b 3\nb c 2\na c 1\nc d 5\n",
    "side.txt": "b\n",
    "model.csv": "u,v,weight\nx,x,-1\ny,y,-2\nx,y,4\n",
    "values.csv": "variable,value\nx,1\ny,1\n",
    "either.txt": "4 5 1\n1 2 2\n2 3 3\n1 3 4\n3 4 5\n1 4 6\n",
}
JSON_COMMANDS = (
    "solve petersen --json",
    "best petersen --json",
    "best model.csv --problem qubo --json",
    "check kite.txt side.txt --json",
    "check model.csv values.csv --problem qubo --json",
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
    methods = {key: getattr(thing, key, None) for key in attributes(thing)}
    return {
        "parameters": parameters(thing),
        "attributes": attributes(thing),
        "methods": {key: parameters(m) for key, m in methods.items() if is_method(m)},
    }


def is_method(thing):
    return callable(thing) and inspect.isroutine(thing)


def attributes(kind):
    """Without those from other libraries' base classes, which change with their versions."""
    fields = [f.name for f in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    ours = [base for base in kind.__mro__ if base.__module__.startswith("maxcut_core")]
    names = {*fields, *(key for base in ours for key in vars(base))}
    return sorted(key for key in names if not key.startswith("_"))


@contextlib.contextmanager
def among_files():
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        for name, text in FILES.items():
            Path(name).write_text(text)
        yield


@among_files()
def results():
    """By name, the results that programs read, but never import or make."""
    answer_of, verdicts, read_sweep, ambiguous = (
        pkgutil.resolve_name(f"maxcut_core.{name}")
        for name in (
            "best.answer:answer_of",
            "experiments.paired:verdicts",
            "experiments.table:read_sweep",
            "graphs.reading:AmbiguousInput",
        )
    )
    model = maxcut_core.load_graph("model.csv", problem="qubo")
    answer = answer_of(maxcut_core.best_cut(model))
    sweep = read_sweep((ROOT / "examples/clusterers.csv").read_bytes())
    found = {"answer": answer, "model": answer.model, "verdict": verdicts(sweep, "Ward")[0]}
    try:
        maxcut_core.load_graph("either.txt")
    except ambiguous as doubt:
        found["reading"] = doubt.readings[0]
    return found


@among_files()
def printed_json(command):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        assert cli.main(command.split()) == 0
    return json.loads(output.getvalue())


def fields(value, path=""):
    """{path: JSON's type} for everything in a JSON value."""
    found = {path: "number" if type(value) in (int, float) else type(value).__name__}
    if isinstance(value, dict):
        for key, part in value.items():
            found |= fields(part, f"{path}.{key}")
    elif isinstance(value, list) and value and path != ".warnings":
        found |= fields(value[0], f"{path}[]")
    return found


def programs():
    """{where it stands: code} for the docs' examples, the example plug-in and the snippets."""
    found = {"examples/clusterers.py": (ROOT / "examples/clusterers.py").read_text("utf-8")}
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]:
        if examples := re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL):
            found[page.name] = "\n".join(examples)
    shown = {"method": "Fuzzy", "runs": 3, "seed": 1, "run": 2}
    for view, source, more in (
        ("trajectory", "karate", {"cost": "distortion", "versus": "RR", "versus_run": 1}),
        ("compare", None, {"polish": "walk"}),
        ("vectors", "karate", {"components": [0, 1]}),
    ):
        graph = maxcut_core.load_graph(source or "petersen")
        found[f"{view} snippet"] = snippet(view, graph, source, "lowrank", 1e-4, **shown, **more)
    return found


def parsers():
    """{command: its parser}"""
    with mock.patch.object(argparse.ArgumentParser, "parse_known_args", autospec=True) as parse:
        parse.side_effect = KeyboardInterrupt
        cli.main([])

    def within(parser):
        yield parser.prog, parser
        for action in parser._actions:
            if action.nargs == argparse.PARSER:
                for child in action.choices.values():
                    yield from within(child)

    return dict(within(parse.call_args.args[0]))


def commands():
    """{command: {flag or positional: its default, count and choices}}"""
    return {
        command: {
            flag: {
                "default": action.default,
                "nargs": action.nargs,
                "required": action.required and bool(action.option_strings),
                "choices": list(action.choices or []),
            }
            for action in parser._actions
            if action.nargs != argparse.PARSER
            for flag in action.option_strings or [action.dest]
        }
        for command, parser in parsers().items()
    }


if __name__ == "__main__":
    interface = {name: describe(name) for name in (*exported_names(), *OTHER_NAMES)}
    interface |= commands()
    interface |= {f"json {c}": fields(printed_json(c)) for c in JSON_COMMANDS}
    interface |= {f"result {what}": attributes(type(r)) for what, r in results().items()}
    interface |= {f"program {where}": code for where, code in programs().items()}
    lines = [f"{json.dumps(key)}: {json.dumps(value)}" for key, value in interface.items()]
    print("{\n" + ",\n".join(lines) + "\n}")
