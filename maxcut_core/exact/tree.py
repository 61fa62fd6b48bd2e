"""The open nodes of a branch and bound (Land and Doig, 1960), shared between threads."""

import heapq
import itertools
import math
import threading
from collections.abc import Callable, Sequence
from typing import Protocol

from maxcut_core.exact.record import Record

MOST_BYTES = 200 * 2**20  # of open nodes; beyond this the search goes depth first
_NODE_OVERHEAD = 2000  # bytes of Python objects around a node's arrays


class Node(Protocol):
    """A set of cuts, none of which exceeds `bound`."""

    @property
    def bound(self) -> float: ...

    @property
    def nbytes(self) -> int: ...

    def visit(self, should_stop: Callable[[], bool]) -> "Sequence[Node]":
        """Work for a while, and return nodes that hold all its cuts that could beat the record."""


class Tree:
    """Visits the node with the largest bound next, and keeps the record's bound up to date."""

    def __init__(self, record: Record, root: Node, proof: str) -> None:
        self.record, self.proof = record, proof
        self.bound = root.bound
        self.branchings = 0
        self._lock = threading.Lock()
        self._order = itertools.count()
        self._heap: list[tuple[float, int, Node]] = []
        self._stack: list[Node] = []
        self._running: list[float] = []
        self._bytes = 0
        self._put([root])

    def advance(self, should_stop: Callable[[], bool]) -> bool:
        """Visit one node. False if there is none, or other threads hold them all."""
        with self._lock:
            if not self._stack and not self._heap:
                return False
            node = self._stack.pop() if self._stack else heapq.heappop(self._heap)[2]
            self._bytes -= node.nbytes + _NODE_OVERHEAD
            self._running.append(bound := node.bound)
        # If the visit fails, its bound stays among the running ones, so nothing false follows.
        rest = () if self.record.rules_out(bound) else node.visit(should_stop)
        with self._lock:
            self._running.remove(bound)
            self._put(rest)
            self.branchings += len(rest) > 1
            self.bound = self._largest_bound()
        self.record.offer_bound(self.bound, self.proof)
        return True

    def _put(self, nodes: Sequence[Node]) -> None:
        diving = self._stack or self._bytes > MOST_BYTES
        for node in nodes:
            self._bytes += node.nbytes + _NODE_OVERHEAD
            if diving:
                self._stack.append(node)
            else:
                heapq.heappush(self._heap, (-node.bound, -next(self._order), node))

    def _largest_bound(self) -> float:
        discarded = math.nextafter(self.record.target, -math.inf)  # the target never falls
        waiting = self._stack + [entry[2] for entry in self._heap[:1]]
        return max([discarded, *self._running, *(node.bound for node in waiting)])
