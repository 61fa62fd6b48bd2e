"""From clustering on, each sentence holds for every line and start."""

import csv
import math
import re
from collections import defaultdict
from itertools import combinations, pairwise
from statistics import mean

import numpy as np
import pytest

from maxcut_core import load_graph, solve
from maxcut_core.runtime.paths import site_folder
from maxcut_core.teaching.lesson import the_lesson
from maxcut_core.teaching.storing import variants
from tests.support import plain_lesson as plain
from tests.support.graphs import naive_cut
from tests.support.plain_lesson import BOUND, cut, normal, split

OPTIMUM, GUARANTEE = 24, 0.87856  # test_lesson.py tries every cut
LINE_CUTS = [cut(split(normal(angle))) for angle in range(180)]
CLUSTERED = [cut(plain.walk(angle, "Clustering")[0]) for angle in range(180)]


def numbers(pattern, text):
    """Those at each # of the pattern, which the text must hold."""
    found = re.search(pattern.replace("#", r"\**(\d[\d,]*(?:\.\d+)?)\**"), " ".join(text.split()))
    assert found, text
    return [float(group.replace(",", "")) for group in found.groups()]


def squeezed(angle):
    """From the line at 0°, the last bit of precision decides which neighbour's end it shares."""
    if angle % 180:
        return plain.squeezed(angle)
    sides = (the_lesson().squeeze(0).sides[-1] ^ bool(angle)).tolist()
    assert sides in (plain.squeezed(angle - 1), plain.squeezed(angle + 1))
    return sides


def share(truths):
    return round(100 * mean(truths))


@pytest.fixture(scope="module")
def gset():
    rows = defaultdict(list)
    with (site_folder() / "data" / "gset.csv").open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            rows[row["method"], row["polish"]].append(row)
    return {key: sorted(own, key=lambda r: (r["graph"], r["seed"])) for key, own in rows.items()}


def mean_gain(rows, rivals, column):
    pairs = [(float(a["cut"]), float(b[column])) for a, b in zip(rows, rivals, strict=True)]
    return 100 * mean(own / other - 1 for own, other in pairs if other > 0)


def check_run(run):
    """Returns whether it gains."""
    axes = plain.two_means(run["angle"])
    sides = [split(axis) for axis in axes]
    cuts = [cut(each) for each in sides]
    assert run["sides"].tolist() == sides
    assert [normal(line) for line in run["frames"][:, 0]] == pytest.approx(axes, abs=1e-3)
    assert run["frames"][0, 0] % 360 == run["angle"]
    for (_, a, b), axis in zip(np.exp(1j * np.radians(run["frames"])), axes[1:], strict=False):
        assert (a - b) / abs(a - b) == pytest.approx(axis, abs=3e-3)
    *rounds, last = run["captions"][1:]
    moved = [np.not_equal(*pair).sum() for pair in pairwise(sides)]
    assert [numbers(": # moved", caption)[0] for caption in rounds] == moved[:-1]
    assert last == f"Round {len(moved)}: none moved"
    if max(cuts) > cuts[0]:
        assert numbers("grew from # to #", run["outcome"]) == [cuts[0], max(cuts)]
    elif cuts[0] == OPTIMUM:
        assert numbers("already cuts #, the optimum", run["outcome"]) == [OPTIMUM]
    else:
        assert numbers("tighten.*beats #" if rounds else "stays at #", run["outcome"]) == cuts[:1]
    return max(cuts) > cuts[0]


def test_clustering():
    steps = variants("clustering")
    for (angle,), step in steps.items():
        assert step.data["angle"] == angle
        check_run(step.data)
    step = steps[0,]
    gains = {run["name"]: check_run(run) for run in step.data["examples"]}
    assert gains == {"Poor": True, "Stuck": False, "Lucky": False}  # so both kinds are on offer
    means = numbers("from # to #", step.words)
    assert means == [round(mean(cuts), 1) for cuts in (LINE_CUTS, CLUSTERED)]
    assert numbers("from # %", step.says["answer"]) == [
        share(after > before for before, after in zip(LINE_CUTS, CLUSTERED, strict=True))
    ]


def test_the_crowd():
    heights = [plain.mean_height(normal(angle)) for angle in range(180)]
    emptiest, thickest = (LINE_CUTS[pick(heights)] for pick in (np.argmax, np.argmin))
    for (angle,), step in variants("crowd").items():
        np.testing.assert_allclose(step.data["heights"], heights, atol=1e-4)
        assert step.data["cuts"].tolist() == LINE_CUTS
        told = numbers(r"height (?:stays at|goes from) #(?:\.| to)", step.words)
        told += numbers("(?:stays at| to) #\\. This", step.words)
        ends = normal(angle), plain.two_means(angle)[-1]
        assert told == [round(plain.mean_height(axis), 2) for axis in ends]
        goal, other = step.data["goal"], numbers("it cuts #", step.says["answer"])
        assert len(goal) > 10
        assert angle % 180 not in goal
        if "as far from it" in step.question:
            assert np.argmax(heights) in goal
            assert [thickest] == other < [min(LINE_CUTS[line] for line in goal)]
        else:
            assert np.argmin(heights) in goal
            assert [emptiest] == other > [max(LINE_CUTS[line] for line in goal)]


def test_most_neighbours_point_almost_opposite_ways():
    cosines = [(plain.VECTORS[u] / plain.VECTORS[v]).real for u, v in plain.EDGES]
    assert np.median(np.degrees(np.arccos(cosines))) > 135


def test_the_walk():
    for (angle, start), step in variants("walk").items():
        path = plain.walk(angle, start)
        first, last, answer = cut(path[0]), cut(path[-1]), step.says["answer"]
        assert step.data["sides"].tolist() == path
        assert numbers("a cut of #", step.words) == [first] == [step.data["earlier"][-1][1]]
        flips = [np.not_equal(*pair).argmax() + 1 for pair in pairwise(path)]
        assert [numbers("vertex #", text)[0] for text in step.data["captions"][1:-1]] == flips
        if flips:
            assert numbers("reaches # in # flip", answer) == [last, len(flips)]
        if start == "One side":
            helped = cut(plain.walk(angle, "Clustering")[-1])
            assert numbers("^No.*ends at #", answer) == [helped] > [last]
        else:
            assert step.data["earlier"][0][1] == LINE_CUTS[angle % 180]
            assert numbers("improve on #", step.question) == [first]
            assert answer.startswith("Yes" if last > first else "No")
        assert "α" not in step.words + step.question + answer


def test_alpha_is_that_of_the_cut_where_the_walk_ended():
    for (angle, start), step in variants("alpha").items():
        ours = cut(plain.walk(angle, start)[-1])
        told, missing, again, under = numbers("ended at #.*most # is missing.* #/#", step.words)
        assert told == under == step.data["cut"] == ours
        assert missing == again == math.ceil(100 * (BOUND - ours)) / 100
        assert numbers(r"\$ = #", step.words) == [math.floor(1000 * (2 - BOUND / ours)) / 1000]
        below = ours < GUARANTEE * BOUND
        assert step.question.startswith("Raise" if below else "Lower")
        assert ("such as ours" in step.words) == below
        assert numbers("About #", step.says["answer"]) == [round(2 - 1 / GUARANTEE, 3)]


@pytest.mark.slow
def test_at_scale(gset):
    step, rows = variants("at_scale")[()], gset["K-MeansNM", "none"]
    ours, rr = (naive_cut(load_graph("G43"), solve("G43", m).side) for m in ("K-MeansNM", "RR"))
    runs, (best, at) = step.data["runs"], step.data["best"]
    assert numbers("of # runs cuts #, against RR's #", step.words) == [len(runs), ours, rr]
    assert runs[best][at, 1] == max(run[:, 1].max() for run in runs) == ours
    assert max(run[0, 1] for run in runs) == rr
    assert all(run[-1, 0] < run[0, 0] and run[-1, 1] > run[0, 1] for run in runs)
    gains = [round(mean_gain(rows, rows, column), 2) for column in ("rr_cut", "equal_time_rr_cut")]
    assert numbers("gain is # %.*only # %", step.words) == gains
    shares = np.array(step.data["shares"])
    assert shares.sum(axis=1) == pytest.approx([100] * len(runs[best]))
    near_zero = shares[:, 10:14].sum(axis=1)
    assert near_zero[0] > 2 * 100 * 4 / 24  # twice an even spread
    assert near_zero[-1] < near_zero[0]


@pytest.mark.slow
def test_squeeze(gset):
    steps = variants("squeeze")
    for (angle,), step in steps.items():
        first, last = split(normal(angle)), squeezed(angle)
        offsets = step.data["turns"].cumsum(axis=0) - 180 * step.data["halfTurns"]
        assert (offsets[[0, -1]] % 360 >= 180).tolist() == [first, last]
        assert np.abs(offsets[-1] % 180 - 90).max() <= 2
        assert step.data["lines"][0] + 180 * step.data["halfTurns"] == angle
        answer, moved = step.says["answer"], np.not_equal(first, last).sum()
        assert f". {moved or 'No'} vert" in answer
        told = numbers("stayed at #" if cut(first) == cut(last) else "from # to #", answer)
        assert told == sorted({cut(first), cut(last)})
    ends = [cut(squeezed(angle)) for angle in range(180)]
    shares = [share(each == OPTIMUM for each in cuts) for cuts in (LINE_CUTS, CLUSTERED, ends)]
    assert numbers("Only # %.*are, # %.*and # %", step.words) == shares == sorted(set(shares))
    own, rival = gset["Squeeze", "none"], gset["K-MeansNM", "walk"]
    assert numbers(r"cuts # %\** more", step.words) == [round(mean_gain(own, rival, "cut"), 1)]
    own_time, rival_time = (sum(float(row["seconds"]) for row in rows) for rows in (own, rival))
    assert own_time > rival_time


@pytest.mark.slow
def test_the_proof_claims_only_a_cut_that_was_reached():
    for (angle, start), step in variants("proof").items():
        sides = step.data["sides"].tolist()
        reached = {"The walk": plain.walk(angle, start)[-1], "Squeeze": squeezed(angle)}
        best = max(map(cut, reached.values()))
        assert cut(sides) == OPTIMUM
        if best == OPTIMUM:
            method, told = step.words.split(" ended at a cut of ")
            assert (reached[method], numbers("^#", told)) == (sides, [OPTIMUM])
        else:
            ours, line, other = numbers("led to # at best.*at #°, which cuts #", step.words)
            assert (ours, split(normal(line)), other) == (best, sides, OPTIMUM)
    loops = [set(map(frozenset, pairwise([*face, face[0]]))) for face in step.data["faces"]]
    for i, j in combinations(range(len(loops)), 2):
        touch = bool(loops[i] & loops[j])
        assert touch == (i in step.data["touching"][j]) == (j in step.data["touching"][i])
        assert not (touch and {i, j} <= set(step.data["enough"]))
    assert len(plain.EDGES) - len(step.data["enough"]) == OPTIMUM


@pytest.mark.slow
def test_the_summary():
    step, lines = variants("summary")[()], range(180)
    expected = [
        cut(plain.walk(0, "One side")[-1]),
        mean(cut(split(normal(tenth / 10))) for tenth in range(1800)),
        mean(CLUSTERED),
        mean(cut(plain.walk(angle, "Clustering")[-1]) for angle in lines),
        mean(cut(squeezed(angle)) for angle in lines),
    ]
    assert [value for _, value, _ in step.data["means"]] == pytest.approx(expected, abs=0.005)
    limits = [step.data[name][1] for name in ("guarantee", "optimum", "bound")]
    assert limits == pytest.approx([GUARANTEE * BOUND, OPTIMUM, BOUND], abs=1e-3)
