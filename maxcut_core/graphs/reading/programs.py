"""The graph that a few lines of Python spell out, found in their syntax tree."""

import ast
import re
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.edges import Edges
from maxcut_core.graphs.reading.unpacking import chosen_member

# Calls whose last positional argument is their value.
_WRAPPERS = re.compile(
    r"(as)?array|matrix|tensor|list|tuple|set|frozenset|dict|(float|u?int|str_)\d*|defaultdict"
    r"|\w*(Edge|Adjacency|Atlas)\w*View|DataFrame"
)
_GRAPHS = re.compile(r"(Multi)?(Di)?Graph")
_HARMLESS = re.compile(r"print|draw\w*|show|display|figure")
# What variables that belong together are called.
_PARTS = {"v": "nodes", "vertices": "nodes", "e": "edges", "edge_list": "edges", "w": "weights"}
_PARTS |= {name: name for name in _PARTS.values()}


def _called(node: ast.AST) -> str:
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "attr", None) or getattr(function, "id", "")


class Program(ast.NodeTransformer):
    """Takes in assignments of literals, and the calls that add them to a NetworkX graph."""

    def __init__(self) -> None:
        self._variables: dict[str, Any] = {}
        self._bare: list[Any] = []
        self._nodes: list[Any] = []
        self._added: list[Any] = []

    def add(self, statement: ast.stmt) -> None:
        if isinstance(statement, ast.Import | ast.ImportFrom):
            return
        if not isinstance(statement, ast.Assign | ast.AnnAssign | ast.Expr) or not statement.value:
            raise _would_run(statement)
        value, called = statement.value, _called(statement.value)
        if isinstance(value, ast.Call) and called.startswith("add_"):
            self._add_call(called, value)
        elif isinstance(value, ast.Call) and _GRAPHS.fullmatch(called):
            self._bare += map(self._literal, value.args)
        elif isinstance(statement, ast.Expr):
            if not _HARMLESS.fullmatch(called) and getattr(value, "id", "") not in ("G", "g"):
                self._bare.append(self._literal(value))
        else:
            target = statement.targets[0] if isinstance(statement, ast.Assign) else statement.target
            if not isinstance(target, ast.Name):
                raise _would_run(statement)
            self._variables[target.id] = self._literal(value)

    def value(self, edges: Edges) -> Any:
        if self._added or self._nodes:
            if self._bare:
                raise InputError("The Python gives edges in two ways. Keep one list of edges.")
            return {"nodes": self._nodes, "edges": self._added}
        if len(self._bare) > 1:  # a row on each line, where a comma after it makes a tuple
            lines = (
                [*row] if type(row) is tuple and len(row) == 1 else [row] for row in self._bare
            )
            return [row for line in lines for row in line]
        if self._bare:
            return self._bare[0]
        found = {k: v for k, v in self._variables.items() if isinstance(v, list | tuple | dict)}
        parts = {_PARTS.get(name.lower(), name): value for name, value in found.items()}
        if "edges" in parts and parts.keys() <= {"nodes", "edges", "weights"} and len(parts) > 1:
            return parts
        return found[chosen_member(list(found), list(found), edges)]

    def _add_call(self, called: str, call: ast.Call) -> None:
        given = list(map(self._literal, call.args))
        named = {str(each.arg): self._literal(each.value) for each in call.keywords}
        if called in ("add_node", "add_nodes_from") and given:
            self._nodes += given[:1] if called == "add_node" else given[0]
        elif called == "add_edge" and len(given) == 2:
            self._added.append((*given, named))
        elif called == "add_edges_from" and len(given) == 1:
            self._added += [(u, v, named | dict(*rest)) for u, v, *rest in given[0]]
        elif called == "add_weighted_edges_from" and len(given) == 1:
            self._added += [(u, v, {named.get("weight", "weight"): w}) for u, v, w in given[0]]
        else:
            raise _would_run(call)

    def _literal(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Name) and node.id in self._variables:
            return self._variables[node.id]
        try:
            return ast.literal_eval(self.visit(node))
        except ValueError:
            raise _would_run(node) from None

    def visit_Set(self, node: ast.Set) -> ast.AST:
        return ast.Tuple(list(map(self.visit, node.elts)))  # which keeps the order

    def visit_Call(self, node: ast.Call) -> ast.AST:
        plain = all(each.arg == "dtype" for each in node.keywords)
        if plain and _WRAPPERS.fullmatch(_called(node)) and len(node.args) <= 2:
            takes = node.args[-1:] if _called(node) == "defaultdict" else node.args[:1]
            return self.visit(takes[0]) if takes else ast.List([])
        return node


def _would_run(node: ast.stmt | ast.expr) -> InputError:
    return InputError(
        f"Line {node.lineno} is Python that would have to be run, and only literals are read. "
        "Paste the list of edges itself."
    )
