"""The tree's bound covers every node, wherever that node is."""

from dataclasses import dataclass

import pytest

from maxcut_core.exact.record import Record
from maxcut_core.exact.tree import MOST_BYTES, Tree
from maxcut_core.graphs import Graph


@dataclass
class Scripted:
    bound: float
    children: tuple = ()
    nbytes: int = 0

    def visit(self, should_stop):
        should_stop()
        return self.children


def never():
    return False


def tree_with(*children):
    record = Record(Graph.from_edges(3, [(0, 1), (1, 2)], [1, 99]))
    tree = Tree(record, Scripted(100, children), "test")
    tree.advance(never)
    return tree


def bounds_to_the_end(tree):
    bounds = [tree.record.bound]
    while tree.advance(never):
        bounds.append(tree.record.bound)
    return bounds


def test_the_largest_bound_is_visited_first():
    tree = tree_with(Scripted(70), Scripted(90, (Scripted(60), Scripted(80))))
    assert bounds_to_the_end(tree) == [90, 80, 70, 60, 0]
    assert tree.record.proved


def test_a_full_tree_finishes_one_subtree_before_the_next():
    large = Scripted(80, nbytes=MOST_BYTES)
    tree = tree_with(large, Scripted(90, (Scripted(85), Scripted(60))))
    assert bounds_to_the_end(tree) == [90, 85, 85, 80, 0]


def test_a_node_that_another_thread_holds_still_counts():
    tree, seen = tree_with(Scripted(90), Scripted(70)), []
    tree.advance(lambda: seen.extend(bounds_to_the_end(tree)))
    assert seen == [90, 90]
    assert tree.record.proved


def test_a_node_whose_visit_fails_is_never_taken_for_closed():
    tree = tree_with(Scripted(90), Scripted(70))
    with pytest.raises(ZeroDivisionError):
        tree.advance(lambda: 1 / 0)
    assert bounds_to_the_end(tree) == [90, 90]
    assert not tree.record.proved
