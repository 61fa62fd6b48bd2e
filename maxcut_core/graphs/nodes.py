"""Containers for the caller's own node objects."""

import pickle
from collections.abc import Hashable
from typing import Any


class Nodes(tuple[Hashable, ...]):
    """A graph's nodes. They may be anything, so those that cannot be pickled travel as text."""

    __slots__ = ()

    def __reduce__(self) -> tuple[Any, ...]:
        nodes = tuple(self)
        try:
            pickle.dumps(nodes)
        except Exception:  # a node's own code may raise anything
            nodes = tuple(map(str, nodes))
        return Nodes, (nodes,)

    def __deepcopy__(self, memo: dict) -> "Nodes":
        """The copy of a node need not equal it."""
        return self


class SideNodes(list[Hashable]):
    """One side of a result. Given back as a cut, it is known to hold nodes and not labels."""
