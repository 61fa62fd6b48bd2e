"""How long large files take to read: `python -m benchmarks.reading [--edges N] [FORMAT ...]`.

Each time is that of `load_graph` on a file, beside pandas' `read_csv` on the same file where
pandas can read it, which only splits the cells and builds no graph.
"""

import argparse
import gzip
import json
import statistics
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks import timing
from maxcut_core import Graph, load_graph, write_graph

_EDGES_PER_VERTEX = 10


def _lines(graph: Graph, template: str) -> bytes:
    rows = zip(graph.u.tolist(), graph.v.tolist(), graph.weights.tolist(), strict=True)
    return "".join(template.format(*row) for row in rows).encode()


def _metis(graph: Graph) -> bytes:
    rows = np.split(graph.adjacency.indices + 1, graph.adjacency.indptr[1:-1])
    lines = (" ".join(map(str, row.tolist())) for row in rows)
    return "\n".join([f"{graph.n} {graph.m}", *lines]).encode()


def _node_link(graph: Graph) -> bytes:
    links = _lines(graph, '{{"source": {}, "target": {}, "weight": {}}},').decode()
    nodes = json.dumps([{"id": vertex} for vertex in range(graph.n)])
    return f'{{"nodes": {nodes}, "links": [{links[:-1]}]}}'.encode()


def _marked_up(start: str, node: str, edge: str, end: str, graph: Graph) -> bytes:
    nodes = "".join(map(node.format, range(graph.n)))
    return (start + nodes).encode() + _lines(graph, edge) + end.encode()


# How each is written, and the separator by which pandas reads it.
FILES: dict[str, tuple[Callable[[Graph], bytes], str | None]] = {
    "gset": (write_graph, " "),
    "pairs": (partial(_lines, template="{}\t{}\n"), "\t"),
    "csv": (lambda g: b"source,target,weight\n" + _lines(g, "town {},town {},{}\n"), ","),
    "csv.gz": (lambda g: gzip.compress(_lines(g, "n{},n{},{}\n"), 1), None),
    "networkx": (partial(_lines, template="{} {} {{'weight': {}}}\n"), None),
    "mtx": (partial(write_graph, format="mtx"), None),
    "dimacs": (partial(write_graph, format="dimacs"), None),
    "metis": (_metis, None),
    "json": (_node_link, None),
    "gml": (
        partial(
            _marked_up,
            "graph [\n",
            "node [ id {} ]\n",
            "edge [ source {} target {} weight {} ]\n",
            "]",
        ),
        None,
    ),
    "graphml": (
        partial(
            _marked_up,
            '<graphml><key id="w" attr.name="weight"/><graph>',
            '<node id="{}"/>\n',
            '<edge source="{}" target="{}"><data key="w">{}</data></edge>\n',
            "</graph></graphml>",
        ),
        None,
    ),
}


def random_graph(edges: int) -> Graph:
    """Edges in random order, which is the slow order for looking up labels."""
    rng, n = np.random.default_rng(0), edges // _EDGES_PER_VERTEX
    pairs = np.sort(rng.integers(n, size=(2 * edges, 2)), axis=1)
    keys = rng.permutation(np.unique(pairs[pairs[:, 0] < pairs[:, 1]] @ (n, 1)))[:edges]
    return Graph.from_edges(
        n, np.stack(np.divmod(keys, n), axis=1), rng.normal(size=edges).round(6)
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("formats", nargs="*", metavar="FORMAT", help=", ".join(FILES))
    parser.add_argument("--edges", type=int, default=2_000_000)
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    graph = random_graph(arguments.edges)

    def load(path: Path) -> None:
        assert load_graph(path).m == graph.m

    timing.header("file", "MB", "seconds", "CPU seconds", "times read_csv's")
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.formats or FILES:
            (write, separator), path = FILES[name], Path(folder) / "graph"
            size, ratio = path.write_bytes(write(graph)), ""
            seconds, own = _medians(partial(load, path), arguments.repeats)
            if separator:
                peer = partial(pd.read_csv, path, sep=separator, skiprows=1, header=None)
                ratio = f"{own / _medians(peer, 1)[1]:.1f}"
            timing.row([name, f"{size / 2**20:.0f}", f"{seconds:.1f}", f"{own:.1f}", ratio])


def _medians(work: Callable[[], object], repeats: int) -> tuple[float, float]:
    """Of the seconds on the clock, and of CPU seconds, which a busy machine stretches less."""
    clock, own = [], []
    for _ in range(repeats):
        started = time.process_time()
        clock.append(timing.median_seconds(work, 1))
        own.append(time.process_time() - started)
    return statistics.median(clock), statistics.median(own)


if __name__ == "__main__":
    main()
