import gzip
import json
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from maxcut_core import Graph, InputError, best_cut, export, load_graph, solve
from maxcut_core.best import AmbiguousPartition, read_partition
from maxcut_core.cuts import read_cut
from maxcut_core.output.report import best_report, solve_report

RING = [(0, 1), (1, 2), (2, 3), (3, 4), (0, 4)]
NUMBERED = load_graph([(u + 1, v + 1) for u, v in RING])
NAMED = Graph.from_edges(5, RING, labels=("Ann Lee", "Bo", "Zoë", "#4", "e, f"))
SIDE = np.array([False, True, True, False, False])


def assert_same_cut(side, expected=SIDE):
    assert (side == expected).all() or (side != expected).all()


@pytest.mark.parametrize(
    "text",
    [
        *("01100", "-++--", "ABBAA", "-1+1+1-1-1", "0 1 1 0 0", "0,1,1,0,0\n", "1;-1;-1;1;1"),
        *("0\n1\n1\n0\n0", "spin\n−1\n1\n1\n−1\n−1", "x\n0.0\n1.0\n1.0\n0.0\n0.0", "1\n2\n2\n1\n1"),
        *("[0, 1, 1, 0, 0]", "[ 1 -1 -1\n  1  1]", "[False, True, True, False, False]"),
        *(
            "2 3",
            "2,3",
            "3\n2\n",
            "vertex\n2\n3",
            "{2, 3}",
            '["2", "3"]',
            "# mine\n2\n3",
            "2.0\n3.0",
        ),
        *(
            "1 4 5\n2 3",
            "A,B\n1,2\n4,3\n5,",
            "({1, 4, 5}, {2, 3})",
            '{"A": [1, 4, 5], "B": [2, 3]}',
        ),
        "5 0\n4 0\n3 1\n2 1\n1 0",
        "A 5\nA 4\nB 3\nB 2\nA 1",
        "My cut\n\nside;weight;Node\nleft;7;1\nright;7;2\nRight;7;3\nleft;7;4\nleft;7;5\n;;",
        "My cut\nside\n0\n1\n1\n0\n0",
        "```json\n[2, 3]\n```",
        "// exported today\n[2, 3]",
        "－１ １ １ －１ －１",
        "5,4,3,2,1\nA,A,B,B,A",
        "2.000000000000000000e+00\n3.000000000000000000e+00",
        "who,team\n1,x\n2,y\n3,y\n4,x\n5,x",
        "{1: -1, 2: 1, 3: 1, 4: -1, 5: -1}",
    ],
)
def test_forms(text):
    assert_same_cut(read_partition(NUMBERED, text))
    assert_same_cut(read_partition(NUMBERED, text.replace("\n", "\r\n").encode("utf-16")))


@pytest.mark.parametrize("text", ["Ann Lee\n#4\ne, f", 'Ann Lee,"#4","e, f"', "Bo Zoe\u0308"])
def test_labels_stay_whole(text):
    assert_same_cut(read_partition(NAMED, text))


@pytest.mark.parametrize(
    "labels",
    [None, NAMED.labels, ("=1", "'=1", "vertex", "side", "007"), ("B", "A", "0", " x", 'q"\nr')],
)
def test_our_own_files_come_back(labels):
    graph = Graph.from_edges(5, RING, labels=labels)
    best, solution = replace(best_cut(graph), side=SIDE), replace(solve(graph, "RR"), side=SIDE)
    files = [
        export(each, "partition", f) for each in (best, solution) for f in ("csv", "xlsx", "json")
    ]
    files += [json.dumps(best_report(best)), json.dumps(solve_report([solution]))]
    for data in [*files, gzip.compress(files[0])]:
        assert read_partition(graph, data).tolist() == SIDE.tolist()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2 3 9", "Not in the graph: “9”"),
        ("two\n3", "Not in the graph: “two”"),
        ("2 3 4 3", "Repeated: “3”"),
        ("1,A\n2,B\n2,A\n4,A\n7,A", "Not in the graph: “7”. Missing: “3”, “5”. Repeated: “2”."),
        ("0 0\n1 1\n2 1\n3 0\n4 0", "Not in the graph: “0”. Missing: “5”"),
        ("1 4 5\n2", "Missing: “3”"),
        ("1,A\n2,B\n3,C\n4,A\n5,A", "has 3: “A”, “B”, “C”"),
        ("vertex,side\n1,A\n2,\n3,A\n4,A\n5,A", "no side for “2”"),
        ("vertex\n1\n2\n3\n4\n5", "not their sides"),
        ("0110", "4 sides, but the graph has 5"),
        ("0\n0\n1\n1\n0\n0", "6 sides"),
        ("0 1 -1 0 0", "“0”"),
        ('{"1": 0, "1": 1}', "repeats “1”"),
        ('{"graph": {"n": 6}, "side": ["2"]}', "with 6 vertices"),
        ('{"graph": {"n": 5}, "cut": 4}', "no partition"),
        ("1,2\n3,4", "rows or the columns"),
        (" \n", "empty"),
        (b"\x1f\x8bxx", "damaged"),
        ("[" * 100_000, "Not in the graph"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_faults_are_named(text, cause):
    with pytest.raises(InputError, match=cause):
        read_partition(NUMBERED, text)


def test_asks_when_two_readings_are_plausible():
    bits = Graph.from_edges(3, [(0, 1), (1, 2)], labels=("010", "011", "x"))
    with pytest.raises(AmbiguousPartition) as doubt:
        read_partition(bits, "010")
    assert list(doubt.value.forms) == ["labels", "sides"]
    assert read_partition(bits, "010", "labels").tolist() == [True, False, False]
    assert read_partition(bits, "010", "sides").tolist() == [False, True, False]

    unsorted = Graph.from_edges(3, [(0, 1), (1, 2)], labels=("10", "2", "7"))
    with pytest.raises(AmbiguousPartition):
        read_partition(unsorted, "1 0 0")
    assert read_partition(unsorted, "1 0 0", "sorted").tolist() == [False, True, False]
    assert read_cut(unsorted, [1, 0, 0], "sides").side.tolist() == [True, False, False]


def test_python_objects(tmp_path):
    (path := tmp_path / "cut.txt").write_text("2 3")
    by_label = dict(zip("54321", SIDE[::-1], strict=True))
    forms = [SIDE, SIDE.tolist(), 1.0 - 2 * SIDE, tuple(SIDE * 1), SIDE[:, None], "01100"]
    forms += [[2, 3], np.array([2, 3]), {"2", "3"}, by_label, list(by_label.items())]
    for given in [*forms, pd.Series(by_label), pd.Series(SIDE), path, str(path)]:
        assert_same_cut(read_cut(NUMBERED, given).side)
    assert not read_cut(NUMBERED, []).side.any()
    for given in (None, 3, SIDE[:4], np.eye(5), [0.5] * 5, tmp_path / "none", {"1": 0}):
        with pytest.raises(InputError):
            read_cut(NUMBERED, given)
