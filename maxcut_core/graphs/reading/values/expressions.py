"""The value of a Python expression that is a literal, or as good as one. Nothing is run."""

import ast
import operator
import re
from collections.abc import Callable
from typing import Any

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_size
from maxcut_core.graphs.reading.unused import Unused
from maxcut_core.graphs.reading.values.json_text import overwritten

# Calls that stand for their first argument, and methods that stand for their owner.
_WRAPPERS = re.compile(
    r"(as)?array|matrix|(as_)?tensor|\w*Tensor|list|tuple|set|frozenset|(Ordered)?[dD]ict"
    r"|(float|u?int|str_|complex)\d*|\w*(Edge|Adjacency|Atlas)\w*View|DataFrame"
)
_CONVERSIONS = {"contiguous", "tolist", "float", "double", "long", "numpy"}
_STORAGE = {"dtype", "device"}
_ARITHMETIC = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Div: operator.truediv}
_NUMBER = int | float | complex
_MOST_ENTRIES = 2**22  # variables that hold one another could multiply without end


def called(node: ast.AST) -> str:
    """The function's or method's own name, or "" if it is no call."""
    function = node.func if isinstance(node, ast.Call) else None
    return getattr(function, "attr", None) or getattr(function, "id", "")


def would_run(node: ast.stmt | ast.expr) -> InputError:
    return InputError(
        f"Line {node.lineno} is Python that would have to be run, and only literals are read. "
        "Paste the values themselves, as Python prints them."
    )


class Evaluator:
    """`look_up` gives a variable's value. `entries` counts all that has been spelled out."""

    def __init__(self, look_up: Callable[[ast.Name], Any]) -> None:
        self._look_up = look_up
        self.entries = 0
        self.repeated_keys: list[Unused] = []
        self.settings: dict[str, Any] = {}  # such as a Pauli list's num_qubits

    def count(self, entries: int) -> None:
        self.entries += entries
        if self.entries > _MOST_ENTRIES:
            raise InputError("The Python spells out too much. Save the graph as JSON or CSV.")

    def value(self, node: ast.expr) -> Any:
        self.entries += 1
        match node:
            case ast.Constant():
                return node.value
            case ast.Tuple() | ast.Set():  # a set keeps its order
                return tuple(map(self.value, node.elts))
            case ast.List():
                return list(map(self.value, node.elts))
            case ast.Dict():
                return self._dictionary(node)
            case ast.Name():
                return self._look_up(node)
            case ast.UnaryOp(op=ast.USub()):
                return -self._number(node.operand)
            case ast.UnaryOp(op=ast.UAdd()):
                return self._number(node.operand)
            case ast.BinOp() if type(node.op) in _ARITHMETIC:
                return _ARITHMETIC[type(node.op)](self._number(node.left), self._number(node.right))
            case ast.Attribute(attr="T"):
                return self._transposed(node.value)
            case ast.Call():
                return self._call(node)
        raise would_run(node)

    def keywords(self, call: ast.Call) -> dict[str, Any]:
        if any(each.arg is None for each in call.keywords):
            raise would_run(call)
        named = (each for each in call.keywords if each.arg not in _STORAGE)
        return {str(each.arg): self.value(each.value) for each in named}

    def _number(self, node: ast.expr) -> Any:
        if not isinstance(value := self.value(node), _NUMBER):
            raise would_run(node)
        return value

    def _dictionary(self, node: ast.Dict) -> dict:
        if None in node.keys:
            raise would_run(node)
        keys = [self.value(key) for key in node.keys if key]
        pairs = list(zip(keys, map(self.value, node.values), strict=True))
        entry = dict(pairs)
        if len(entry) < len(pairs):
            self.repeated_keys += overwritten(pairs, entry)
        return entry

    def _transposed(self, node: ast.expr) -> list[list[Any]]:
        return [list(column) for column in zip(*self.value(node), strict=True)]

    def _call(self, call: ast.Call) -> Any:
        name, given = called(call), call.args
        if isinstance(call.func, ast.Attribute) and not given and not call.keywords:
            if name in _CONVERSIONS:
                return self.value(call.func.value)
            if name == "t":
                return self._transposed(call.func.value)
        named = self.keywords(call)
        if name in ("from_list", "from_sparse_list", "SparsePauliOp") and 1 <= len(given) <= 2:
            return self._paulis(call, named)
        if name in ("dict", "Data") and not given:  # the latter is PyG's
            return named
        if named:
            raise would_run(call)
        if name in ("range", "arange"):
            numbers = range(*map(self.value, given))
            check_size(len(numbers))
            self.count(len(numbers))
            return list(numbers)
        if name == "defaultdict" and 1 <= len(given) <= 2:
            return self.value(given[1]) if given[1:] else {}
        if _WRAPPERS.fullmatch(name) and len(given) <= (1 if "complex" in name else 2):
            return self.value(given[0]) if given else []
        raise would_run(call)

    def _paulis(self, call: ast.Call, named: dict[str, Any]) -> Any:
        """Qiskit's operator, as the list that `from_list` or `from_sparse_list` takes."""
        terms, *second = map(self.value, call.args)
        if called(call) != "SparsePauliOp":
            self.settings |= named | ({"num_qubits": second[0]} if second else {})
            return terms
        labels = [terms] if isinstance(terms, str) else terms
        coefficients = second[0] if second else named.pop("coeffs", [1] * len(labels))
        self.settings |= named
        if isinstance(coefficients, _NUMBER):
            coefficients = [coefficients]
        if len(coefficients) != len(labels):
            raise InputError(f"Line {call.lineno}: each Pauli string must have one coefficient.")
        return list(zip(labels, coefficients, strict=True))
