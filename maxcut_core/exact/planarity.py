"""The left-right planarity test of de Fraysseix and Rosenstiehl, as set out by Brandes (2009).

A depth-first tree leaves edges that return to an ancestor. The graph is planar if each of them can
go left or right of the tree without a crossing. NetworkX has this test too, but takes several
times as long and cannot be stopped. The tests compare the two.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

_NONE = -1
_STEPS_BETWEEN_CHECKS = 4096


class _Crossing(Exception):
    """Two return edges must be on the same side, and on opposite sides."""


@dataclass(slots=True)
class _Bundle:
    """Return edges on one side, chained from the one that lands highest down to the lowest."""

    lowest: int = _NONE
    highest: int = _NONE


def rotations(
    n: int, edges: Sequence[Sequence[int]], check: Callable[[], None] = lambda: None
) -> list[list[int]] | None:
    """Each vertex's neighbours, clockwise in a planar drawing, or None if there is none.

    The `edges` connect all `n` vertices. Raising from `check` cancels the test.

    >>> rotations(3, [(0, 1), (1, 2)])
    [[1], [0, 2], [1]]
    """
    tree = _Tree(n, edges, check)
    try:
        sides = _Constraints(tree).sides()
    except _Crossing:
        return None
    tree.sort([side * nesting for side, nesting in zip(sides, tree.nesting, strict=True)])
    # A return edge lands beside the tree edge that it set out along.
    beside: dict[tuple[int, int], list[int]] = {}
    set_out_along = [_NONE] * n
    for edge, starting in tree.tour():
        tail, head = tree.tail[edge], tree.head[edge]
        if starting and tree.holds(edge):
            set_out_along[tail] = edge
        elif starting:
            beside.setdefault((set_out_along[head], sides[edge]), []).append(tail)
    around = [[] if edge == _NONE else [tree.tail[edge]] for edge in tree.parent]
    for neighbours, leaving in zip(around, tree.leaving, strict=True):
        for edge in leaving:
            left, right = beside.get((edge, -1), []), beside.get((edge, 1), [])
            neighbours += [*reversed(left), tree.head[edge], *reversed(right)]
    return around


class _Tree:
    """Directs each edge from `tail` to `head`. `low` is the least height that it leads back to."""

    def __init__(self, n: int, edges: Sequence[Sequence[int]], check: Callable[[], None]) -> None:
        self._check, m = check, len(edges)
        self.height, self.parent = [0] + [_NONE] * (n - 1), [_NONE] * n
        self.tail, self.head, self.low, self.nesting = [_NONE] * m, [0] * m, [0] * m, [0] * m
        self.leaving: list[list[int]] = [[] for _ in range(n)]
        for edge, (u, v) in enumerate(edges):
            self.leaving[u].append(edge)
            self.leaving[v].append(edge)
        self._direct(edges)
        self.leaving = [[e for e in es if self.tail[e] == v] for v, es in enumerate(self.leaving)]
        self.sort(self.nesting)

    def holds(self, edge: int) -> bool:
        return self.parent[self.head[edge]] == edge

    def sort(self, keys: list[int]) -> None:
        for edges in self.leaving:
            edges.sort(key=keys.__getitem__)

    def tour(self) -> Iterator[tuple[int, bool]]:
        """Each edge as the search starts along it, with True, and once done with it, with False."""
        waiting, steps = [(edge, True) for edge in reversed(self.leaving[0])], 0
        while waiting:
            edge, starting = waiting.pop()
            yield edge, starting
            if starting:
                waiting.append((edge, False))
                if self.holds(edge):
                    waiting += [(each, True) for each in reversed(self.leaving[self.head[edge]])]
            if not (steps := steps + 1) % _STEPS_BETWEEN_CHECKS:
                self._check()

    def _direct(self, edges: Sequence[Sequence[int]]) -> None:
        height, low, second = self.height, self.low, [0] * len(edges)
        path, steps = [(0, iter(self.leaving[0]))], 0

        def finish(edge: int) -> None:
            tail = self.tail[edge]
            self.nesting[edge] = 2 * low[edge] + (second[edge] < height[tail])
            if (above := self.parent[tail]) != _NONE:
                levels = sorted({low[above], second[above], low[edge], second[edge]})
                low[above], second[above] = levels[0], min([*levels[1:2], height[tail] - 1])

        while path:
            vertex, untried = path[-1]
            if (edge := next(untried, _NONE)) == _NONE:
                path.pop()
                if path:
                    finish(self.parent[vertex])
            elif self.tail[edge] == _NONE:
                self.tail[edge], self.head[edge] = vertex, (head := sum(edges[edge]) - vertex)
                low[edge] = second[edge] = height[vertex]
                if height[head] == _NONE:
                    self.parent[head], height[head] = edge, height[vertex] + 1
                    path.append((head, iter(self.leaving[head])))
                else:
                    low[edge] = height[head]
                    finish(edge)
            if not (steps := steps + 1) % _STEPS_BETWEEN_CHECKS:
                self._check()


class _Constraints:
    """A stack of pairs of bundles that must lie on opposite sides.

    An edge's `_side` is 1 if it lies on the same side as the edge that it `_follows`, or else −1.
    """

    def __init__(self, tree: _Tree) -> None:
        self._tree, m = tree, len(tree.tail)
        self._follows, self._side = [_NONE] * (m + 1), [1] * m  # the spare place is _NONE's
        self._lowest_return = [_NONE] * m
        self._pairs: list[tuple[_Bundle, _Bundle]] = []

    def sides(self) -> list[int]:
        """−1 for each edge on the left, and 1 on the right."""
        tree, older_pairs = self._tree, [0] * len(self._side)
        for edge, starting in tree.tour():
            if starting:
                older_pairs[edge] = len(self._pairs)
                if not tree.holds(edge):
                    self._lowest_return[edge] = edge
                    self._pairs.append((_Bundle(), _Bundle(edge, edge)))
                continue
            if tree.holds(edge):
                self._drop_landed(edge)
            if tree.low[edge] < tree.height[tail := tree.tail[edge]]:
                if edge == tree.leaving[tail][0]:
                    self._lowest_return[tree.parent[tail]] = self._lowest_return[edge]
                else:
                    self._merge(edge, tree.parent[tail], older_pairs[edge])
        for edge in range(len(self._side)):
            chain = [edge]
            while self._follows[chain[-1]] != _NONE:
                chain.append(self._follows[chain[-1]])
            for each in reversed(chain[:-1]):
                self._side[each] *= self._side[self._follows[each]]
                self._follows[each] = _NONE
        return self._side

    def _merge(self, edge: int, above: int, older_pairs: int) -> None:
        """The edge's returns go right, and those of its elder siblings that they cross go left."""
        low, left, right = self._tree.low, _Bundle(), _Bundle()

        def crosses(bundle: _Bundle) -> bool:
            return bundle.highest != _NONE and low[bundle.highest] > low[edge]

        while len(self._pairs) > older_pairs:
            own, *opposite = (each for each in self._pairs.pop() if each.lowest != _NONE)
            if opposite:
                raise _Crossing
            if low[own.lowest] > low[above]:
                self._extend(right, own)
            else:
                self._follows[own.lowest] = self._lowest_return[above]
        while self._pairs and any(map(crosses, self._pairs[-1])):
            clear, crossed = sorted(self._pairs.pop(), key=crosses)
            if crosses(clear):
                raise _Crossing
            self._extend(right, clear)
            self._extend(left, crossed)
        if left.lowest != _NONE or right.lowest != _NONE:
            self._pairs.append((left, right))

    def _extend(self, bundle: _Bundle, lower: _Bundle) -> None:
        if lower.lowest != _NONE:
            if bundle.lowest == _NONE:
                bundle.highest = lower.highest
            self._follows[bundle.lowest], bundle.lowest = lower.highest, lower.lowest

    def _drop_landed(self, edge: int) -> None:
        """Forget the returns that land at the tail of this tree edge."""
        tree, pairs = self._tree, self._pairs
        tail, low = tree.tail[edge], tree.low
        level = tree.height[tail]
        while pairs and all(b.lowest == _NONE or low[b.lowest] == level for b in pairs[-1]):
            if (leftmost := pairs.pop()[0].lowest) != _NONE:
                self._side[leftmost] = -1
        if not pairs:
            return
        for bundle, opposite in (pairs[-1], pairs[-1][::-1]):
            while bundle.highest != _NONE and tree.head[bundle.highest] == tail:
                bundle.highest = self._follows[bundle.highest]
            if bundle.highest == _NONE and bundle.lowest != _NONE:
                self._follows[bundle.lowest], self._side[bundle.lowest] = opposite.lowest, -1
                bundle.lowest = _NONE
        if low[edge] < level:
            highest = (each.highest for each in pairs[-1][::-1] if each.highest != _NONE)
            self._follows[edge] = max(highest, key=low.__getitem__)
