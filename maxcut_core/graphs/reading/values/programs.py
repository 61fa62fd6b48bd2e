"""What a few lines of Python spell out, found in their syntax tree."""

import ast
import json
import re
import warnings
from dataclasses import dataclass
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting.leftovers import Leftovers
from maxcut_core.graphs.reading.contents import Caution, Remark
from maxcut_core.graphs.reading.unused import Holds, Unused, unused_values
from maxcut_core.graphs.reading.values.built_graphs import BuiltGraph
from maxcut_core.graphs.reading.values.expressions import Evaluator, called, would_run
from maxcut_core.text.formatting import counted

_MOST_CHARACTERS = 2**21  # a syntax tree takes about 200 times the memory of its text
_GRAPHS = re.compile(r"(Multi|Py)?(Di)?Graph")
_HARMLESS = re.compile(r"print|draw\w*|mpl_draw|show|display|figure")
_PARSE_ERRORS = (ValueError, SyntaxError, TypeError, RecursionError, MemoryError, ArithmeticError)
_CONTAINER = list | tuple | dict


@dataclass
class _Variable:
    value: Any
    entries: int = 0
    is_taken_up: bool = False  # by a later statement, which then accounts for it


class Program:
    """Takes in assignments of literals, and the calls that add them to a NetworkX graph."""

    def __init__(self) -> None:
        self._variables: dict[str, _Variable] = {}
        self._evaluator = Evaluator(self._look_up)
        self._notes: list[Remark] = []
        self.bare: list[Any] = []
        self.comments = Leftovers()

    def value(self) -> Any:
        if len(self.bare) > 1:  # a row on each line, where a comma after it makes a tuple
            return [row[0] if type(row) is tuple and len(row) == 1 else row for row in self.bare]
        if self.bare:
            return self.bare[0]
        found = [each for each in self.variables().values() if isinstance(each, _CONTAINER)]
        return found[0] if len(found) == 1 and not self.graphs() else None

    def variables(self) -> dict[str, Any]:
        return self._evaluator.settings | {
            name: each.value
            for name, each in self._variables.items()
            if not isinstance(each.value, BuiltGraph)
            and not (each.is_taken_up and isinstance(each.value, _CONTAINER))
        }

    def graphs(self) -> dict[str, Any]:
        return {name: graph.value() for name, graph in self._built().items() if not graph.is_empty}

    @property
    def remarks(self) -> list[Remark]:
        remarks = [*self._notes, *self._evaluator.repeated_keys, *self.comments]
        if updated := sum(graph.updated for graph in self._built().values()):
            again = counted(updated, "edge")
            remarks.append(
                Caution(f"Added again: {again}. As in NetworkX, the last weight counts.")
            )
        return remarks

    def add(self, statement: ast.stmt) -> None:
        match statement:
            case ast.Import() | ast.ImportFrom():
                pass
            case ast.Assign(targets=[ast.Tuple(elts=targets)], value=ast.Tuple(elts=values)):
                variables = list(map(self._variable, values))
                for target, variable in zip(targets, variables, strict=True):
                    self._assign(target, variable)
            case ast.Assign(targets=[target, *_], value=value):
                self._assign(target, self._variable(value))
            case ast.AnnAssign(target=target, value=ast.expr() as value):
                self._assign(target, self._variable(value))
            case ast.Expr(value=value):
                self._add_expression(value)
            case _:
                raise would_run(statement)

    def _built(self) -> dict[str, BuiltGraph]:
        values = ((name, each.value) for name, each in self._variables.items())
        return {name: value for name, value in values if isinstance(value, BuiltGraph)}

    def _add_expression(self, node: ast.expr) -> None:
        match node:
            case ast.Call(func=ast.Attribute(value=ast.Name(id=name), attr=method)) if (
                method.startswith("add_")
            ):
                graph = self._variables.setdefault(name, _Variable(BuiltGraph())).value
                given, named = map(self._evaluator.value, node.args), self._evaluator.keywords(node)
                if not (isinstance(graph, BuiltGraph) and graph.call(method, list(given), named)):
                    raise would_run(node)
            case ast.Name(id=name) if name in self._variables or name in ("G", "g"):
                pass  # as a notebook shows it
            case ast.Constant(value=str()):
                pass  # a docstring
            case _ if _GRAPHS.fullmatch(called(node)):
                self.bare.append(self._variable(node).value.value())
            case _ if not _HARMLESS.fullmatch(called(node)):
                self.bare.append(self._evaluator.value(node))

    def _variable(self, node: ast.expr) -> _Variable:
        evaluator, before = self._evaluator, self._evaluator.entries
        if isinstance(node, ast.Call) and _GRAPHS.fullmatch(called(node)):
            if len(node.args) > 1:
                raise would_run(node)
            data = evaluator.value(node.args[0]) if node.args else None
            return _Variable(BuiltGraph(called(node), data, evaluator.keywords(node)))
        value = evaluator.value(node)
        return _Variable(value, evaluator.entries - before)

    def _assign(self, target: ast.expr, variable: _Variable) -> None:
        if not isinstance(target, ast.Name):
            raise would_run(target)
        earlier = self._variables.get(target.id)
        if earlier and not earlier.is_taken_up and earlier.value != variable.value:
            self._note_replaced(target.id, earlier.value)
        self._variables[target.id] = variable

    def _note_replaced(self, name: str, value: Any) -> None:
        kind = "earlier value of the variable"
        if isinstance(value, BuiltGraph):
            value = None if value.is_empty else value.value()
        if isinstance(value, _CONTAINER) and value:
            self._notes.append(Unused(kind, name, Holds.GRAPH))
        else:
            self._notes += unused_values(kind, {name: value})

    def _look_up(self, node: ast.Name) -> Any:
        variable = self._variables.get(node.id)
        if variable is None or isinstance(variable.value, BuiltGraph):
            raise would_run(node)
        self._evaluator.count(variable.entries)
        variable.is_taken_up = True
        return variable.value


def parse_python(text: str) -> Program:
    program = Program()
    try:
        if len(text) > _MOST_CHARACTERS:
            program.bare.append(_long_list(text))
            return program
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about escapes in strings
            statements = ast.parse(text).body
        for statement in statements:
            program.add(statement)
    except InputError:
        raise
    except _PARSE_ERRORS as error:
        where = f" on line {error.lineno}" if isinstance(error, SyntaxError) else ""
        raise InputError(f"This looks like Python, but cannot be parsed{where}.") from None
    for comment in re.findall(r"(?:^|\s)(#.*)", text) if "#" in text else ():
        program.comments.add_comment(comment)
    return program


def _long_list(text: str) -> Any:
    """Rows of numbers are JSON but for their brackets."""
    bare = re.sub(r"\A\w+ *= *", "", text)
    if re.search(r"[^-+\d.e,\s()\[\]]", bare):
        raise InputError(
            f"Python literals are read up to {_MOST_CHARACTERS:,} characters. "
            "Save this as JSON or CSV."
        )
    return json.loads(re.sub(r",\s*\]", "]", bare.replace("(", "[").replace(")", "]")))
