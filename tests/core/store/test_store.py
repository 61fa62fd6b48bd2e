import errno
import os
import shutil
import subprocess
import sys

import numpy as np
import pytest

from maxcut_core import InputError, load_graph, relax
from maxcut_core.store import cache, files, shares
from tests.support.graphs import random_graph
from tests.support.pages import open_page, words
from tests.support.server import ROOT


def no_warning(message):
    pytest.fail(message)


@pytest.fixture
def solves(monkeypatch):
    made = []

    def counted(graph, **settings):
        made.append(graph.name)
        return relax(graph, **settings)

    monkeypatch.setattr(cache, "relax", counted)
    return made


@pytest.fixture
def full_disk(monkeypatch):
    def refuse(handle):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(os, "fsync", refuse)


def fetch(name, tol=1e-4):
    return cache.cached_relax(load_graph(name), "lowrank", tol, no_warning)


class TestCache:
    def test_is_keyed_by_content_and_settings(self, solves):
        first, same_edges = (
            fetch("G11"),
            fetch("recipe:-toroidal_grid_2D 100 8 -random 0 1 8001 -times 2 -plus -1"),
        )
        assert (same_edges.graph.name, same_edges.upper_bound) == ("recipe", first.upper_bound)
        np.testing.assert_array_equal(same_edges.vectors, relax("G11").vectors)
        fetch("G11", 1e-3), fetch("G12")
        assert solves == ["G11", "G11", "G12"]

    @pytest.mark.parametrize("damage", ["empty", "cut short", "one bit", "another graph's"])
    def test_recomputes_a_damaged_entry(self, solves, home, damage):
        good = fetch("G11")
        (path,) = (home / "cache").iterdir()
        fetch("G12")
        data, other = path.read_bytes(), next(p for p in path.parent.iterdir() if p != path)
        flipped = data[:9000] + bytes([data[9000] ^ 1]) + data[9001:]
        kinds = {"empty": b"", "cut short": data[:-50], "one bit": flipped}
        path.write_bytes(kinds.get(damage, other.read_bytes()))
        np.testing.assert_array_equal(fetch("G11").vectors, good.vectors)
        fetch("G11")
        assert solves == ["G11", "G12", "G11"]

    def test_stays_within_its_limit_and_keeps_what_is_used(self, solves, home, monkeypatch):
        monkeypatch.setenv("MAXCUT_CACHE_MB", "1")
        for seed in range(14):
            fetch("G11"), fetch(f"torus:rows=40,columns=40,weights=signs,seed={seed}")
        assert 2**19 < sum(path.stat().st_size for path in (home / "cache").iterdir()) <= 2**20
        assert len(list((home / "cache").iterdir())) < 15
        assert solves.count("G11") == 1

    def test_a_full_disk_gives_a_notice_and_a_result(self, full_disk, home):
        text = words(open_page("trajectory", graph="regular:n=20,seed=901"))
        assert "No space left" in text
        assert "K-MeansNM cuts" in text
        assert not list((home / "cache").iterdir())

    def test_so_does_a_home_that_cannot_be_written(self, maxcut, home):
        home.write_text("a file, where the folder should be")
        status, output, errors = maxcut("solve", "K5")
        assert (status, "K-MeansNM" in output, "cannot be written" in errors) == (0, True, True)

    def test_a_private_graph_leaves_nothing_on_disk(self, home):
        state = {"private_graphs": {"private-1": random_graph(9, 0.5, 902)}}
        home.mkdir()
        open_page("home")
        before = set(home.rglob("*"))
        assert "On graph, " in words(open_page("trajectory", state, graph="private-1"))
        assert set(home.rglob("*")) == before

    @pytest.mark.slow
    def test_damaged_machine_code_is_compiled_again(self, tmp_path):
        code = (
            "from maxcut_core import Graph; print(Graph.from_edges(2, [(0, 1)]).cut_value([0, 1]))"
        )
        environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
        for _ in range(2):
            done = subprocess.run(
                [sys.executable, "-c", code], env=environment, cwd=ROOT, capture_output=True
            )
            assert done.stdout == b"1.0\n"
            assert [path.write_bytes(b"x") for path in tmp_path.rglob("*.nb?")]


class TestShares:
    def test_a_graph_comes_back_whole(self):
        graph = random_graph(30, 0.4, 1, "spread")
        first, second = shares.save(graph), shares.save(graph)
        assert first != second
        assert shares.load(first).identity == graph.identity

    def test_format_1_opens(self, home):
        (home / "shares").mkdir(parents=True)
        shutil.copy(ROOT / "tests/fixtures/share-v1.npz", home / "shares" / f"{'a' * 32}.npz")
        graph = shares.load("a" * 32)
        assert (graph.name, graph.labels) == ("Zoë's graph", ("=1+1", "Zoë", "007", "alone"))
        assert (graph.u.tolist(), graph.v.tolist(), graph.weights.tolist()) == (
            [0, 1],
            [1, 2],
            [2.5, -1],
        )
        assert "loop" in graph.warnings[0]

    def test_a_full_store_refuses_and_evicts_none(self, monkeypatch):
        monkeypatch.setenv("MAXCUT_SHARES_MB", "1")
        graph = load_graph("random:n=4000,degree=20,weights=gaussian")
        kept = [shares.save(graph) for _ in range(2)]
        with pytest.raises(InputError, match="is full"):
            shares.save(graph)
        assert {each.path.stem for each in shares.listing()} == set(kept)

    def test_a_failed_write_leaves_nothing(self, full_disk, home):
        with pytest.raises(InputError, match="No space left"):
            shares.save(load_graph("K5"))
        assert not list((home / "shares").iterdir())

    def test_damage_and_pickles_are_refused(self, home):
        identifier = shares.save(load_graph("K5"))
        path = home / "shares" / f"{identifier}.npz"
        about, arrays = files.unpack(path)
        pickled = files.pack(about, **arrays | {"weights": arrays["weights"].astype(object)})
        for data in (path.read_bytes()[:100], pickled):
            path.write_bytes(data)
            with pytest.raises(InputError, match="damaged"):
                shares.load(identifier)

    def test_the_operator_lists_and_removes(self, maxcut):
        identifier = shares.save(load_graph("K5"))
        assert "On K5" in words(open_page("compare", graph=f"shared-{identifier}"))
        assert maxcut("shares")[1].startswith(identifier)
        assert maxcut("shares", "remove", identifier, "nonsense")[0] == 2
        assert maxcut("shares", "remove", identifier)[0] == 0
        assert "No graph is shared" in maxcut("shares", "list")[1]
        assert "On G43" in words(open_page("compare", graph=f"shared-{identifier}"))


class TestAddresses:
    @pytest.mark.parametrize("form", ["{}", "file://{}", "shared-../../mine", "recipe:{}"])
    def test_never_read_a_path(self, form, tmp_path):
        (tmp_path / "mine.txt").write_text("1 2 7")
        app = open_page("trajectory", graph=form.format(tmp_path / "mine.txt"))
        assert "On G43" in words(app)

    def test_the_operators_limits_hold(self, monkeypatch):
        monkeypatch.setenv("MAXCUT_MAX_RUNS", "5")
        monkeypatch.setenv("MAXCUT_MAX_VERTICES", "100")
        app = open_page("trajectory", graph="regular:n=102", runs="6", method="RR")
        assert "On lesson, RR cuts" in words(app)
        assert "best of 5 random" in words(app)

    def test_a_bad_setting_is_named(self, maxcut, monkeypatch):
        monkeypatch.setenv("MAXCUT_WORKERS", "0")
        assert "MAXCUT_WORKERS must be" in maxcut("app")[2]
