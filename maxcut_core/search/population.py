"""32 cuts that anneal side by side: bit r of a vertex's word is its side in replica r."""

import numpy as np

from maxcut_core.graphs import Graph
from maxcut_core.graphs.ordering import for_sweeps
from maxcut_core.numerics.jit import csr_structure, kernel
from maxcut_core.numerics.simd import LANES, fma, less_bits, load, splat, store, where_bits
from maxcut_core.numerics.sums import near_one
from maxcut_core.sdp.ties import contract

_NOISE_BITS = 12  # a table of this many bits' worth of draws stays in the first-level cache
_QUENCH_SWEEPS = 6  # enough for a warm replica to settle into the nearest local optimum
_VERTEX_WORK = 5  # deciding a vertex's flips takes as long as reading this many neighbours
SECONDS_PER_WORK = 1e-9  # roughly, for plans made before anything has been measured

# Temperatures, as shares of the typical field √Σw² at a vertex. Sides freeze at about 0.5.
HOT = 0.42  # forgets the starting cut
WARM = 0.2  # keeps its shape
_COLD = 0.06  # next to nothing flips at a loss
# Where weights span magnitudes, light vertices freeze far later than the typical one. A cooling
# goes on until it is cold for a field of this many times that quantile.
_LIGHT_MULTIPLE, _LIGHT_QUANTILE = 3, 0.1


class Landscape:
    """A graph's active vertices, laid out for the kernels. The largest |weight| is 1 here.

    With `tie`, vertices that dominant edges hold together count as one. No single flip could move
    them, and those weights would set the temperature and drown the others in single precision.
    """

    def __init__(self, graph: Graph, tie: bool = True) -> None:
        self.graph, free = graph, graph
        self._groups, self._opposed = np.arange(graph.n), np.zeros(graph.n, dtype=bool)
        ties = contract(graph, affordable=graph.light_total) if tie else None
        if ties is not None and ties.graph.active.size:
            free, self._groups, self._opposed = ties.graph, ties.groups, ties.signs < 0
        order, matrix = for_sweeps(free.active_adjacency)
        self.vertices = free.active[order]
        self._members = np.unique(self._groups, return_index=True)[1][self.vertices]
        self.exact = (*csr_structure(matrix), matrix.data)
        scaled = matrix.copy()
        scaled.data = near_one(matrix.data)  # the inverse of a tiny weight would overflow
        scaled /= np.abs(scaled.data).max()
        scaled.data[np.abs(scaled.data) < 1e-15] = 0  # denormal numbers are slow
        self.rounded = (*self.exact[:2], scaled.data.astype(np.float32))
        self.half_totals = (scaled.sum(axis=1) / 2).astype(np.float32)
        self.sweep_work = matrix.nnz + _VERTEX_WORK * len(order)
        fields = np.sqrt((scaled * scaled).sum(axis=1))  # under random sides
        self._field = float(np.sqrt(np.mean(fields**2)))
        light_field = max(float(np.quantile(fields, _LIGHT_QUANTILE)), 1e-12)
        self._coldest = _COLD * min(self._field, _LIGHT_MULTIPLE * light_field)
        # Equal steps would rush through a range that spans magnitudes.
        self.spacing = np.linspace if self._coldest > _COLD * self._field / 2 else np.geomspace

    def cooling(self, heat: float, count: int) -> np.ndarray:
        """`count` temperatures, from `heat` times the typical field down to the coldest."""
        return self.spacing(heat * self._field, self._coldest, count)

    def sweep(
        self, words: np.ndarray, temperatures: np.ndarray, random: np.random.Generator
    ) -> None:
        """Offer each vertex of each replica a flip, once at each temperature, in place."""
        noise = random.standard_exponential(2**_NOISE_BITS + LANES, dtype=np.float32)
        halves, state = (temperatures / 2).astype(np.float32), random.integers(2**62)
        _metropolis(*self.rounded, self.half_totals, words, halves, noise, state)

    def quench(self, words: np.ndarray, temperature: float, random: np.random.Generator) -> None:
        """Cool quickly from `temperature` to zero, in place."""
        self.sweep(words, np.linspace(temperature, 0, _QUENCH_SWEEPS), random)

    def select(self, words: np.ndarray, pressure: float, random: np.random.Generator) -> None:
        """Copy good replicas over bad ones: a lead of one deviation is worth e^pressure."""
        cuts = self.scores(words)
        shares = np.exp(pressure * (cuts - cuts.max()) / (cuts.std() + 1e-30)).cumsum()
        marks = (random.random() + np.arange(LANES)) / LANES * shares[-1]
        _copy_replicas(words, np.minimum(shares.searchsorted(marks), LANES - 1))

    def scores(self, words: np.ndarray) -> np.ndarray:
        """Twice each replica's cut, on this scale and in single precision: good for ranking."""
        cuts = np.zeros(LANES, dtype=np.float32)
        _doubled_cuts(*self.rounded, words, cuts)
        return cuts.astype(np.float64)

    def side(self, bits: np.ndarray) -> np.ndarray:
        """For all of the graph's vertices."""
        side = np.zeros(self.graph.n, dtype=bool)
        side[self.vertices] = bits
        return side[self._groups] ^ self._opposed

    def bits(self, side: np.ndarray) -> np.ndarray:
        """A 0 or 1 for each of `vertices`, from a side for all of the graph's."""
        return (side ^ self._opposed)[self._members].astype(np.uint32)

    def value(self, bits: np.ndarray) -> float:
        return float(self.graph.cut_values(self.side(bits)[None])[0])

    def merge(self, best: np.ndarray, words: np.ndarray, replica: int = 0) -> None:
        """Improve `best` in place with the better parts of another cut."""
        n = len(best)
        _merge(*self.exact, best, words, replica, np.empty(n, np.uint32), np.empty(n, np.uint8))


class Population:
    """`best` holds a 0 or 1 for each vertex of the landscape, and `best_cut` its value."""

    def __init__(
        self, landscape: Landscape, sides: np.ndarray, random: np.random.Generator
    ) -> None:
        """`sides` are the starting cuts, best first. They repeat to fill the replicas."""
        self._landscape, self._random = landscape, random
        self.words = np.zeros(len(landscape.vertices), dtype=np.uint32)
        for replica in range(LANES):
            self.words |= landscape.bits(sides[replica % len(sides)]) << np.uint32(replica)
        self.best = self.words & np.uint32(1)
        self.best_cut = landscape.value(self.best)

    def sweep(self, temperatures: np.ndarray) -> None:
        self._landscape.sweep(self.words, temperatures, self._random)

    def select(self, pressure: float) -> None:
        self._landscape.select(self.words, pressure, self._random)

    def harvest(self, temperature: float) -> None:
        """Cool copies of the replicas quickly, and merge each into `best`."""
        cold, landscape = self.words.copy(), self._landscape
        landscape.quench(cold, temperature, self._random)
        ranking = np.argsort(-landscape.scores(cold), kind="stable")
        leader = cold >> np.uint32(ranking[0]) & np.uint32(1)
        if landscape.value(leader) > self.best_cut:
            self.best, leader = leader, self.best
        landscape.merge(self.best, leader)
        for replica in ranking[1:].tolist():
            landscape.merge(self.best, cold, replica)
        self.best_cut = landscape.value(self.best)


@kernel
def _metropolis(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    half_totals: np.ndarray,
    words: np.ndarray,
    half_temperatures: np.ndarray,
    noise: np.ndarray,
    seed: int,
) -> None:
    """A flip gains W_i − 2c, where c is the weight of i's cut edges. Flip if that exceeds −T·x.

    x is exponential: each vertex reads 32 such draws from a random place in `noise`. That is
    the rule of Metropolis et al. (1953). The places come from Knuth's 64-bit linear generator.
    """
    state = np.uint64(seed)
    for half_temperature in half_temperatures:
        heat = splat(half_temperature)
        for i in range(len(words)):
            cut, own = splat(0), words[i]
            for e in range(indptr[i], indptr[i + 1]):
                cut = where_bits(words[indices[e]] ^ own, cut + splat(weights[e]), cut)
            state = state * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
            draws = load(noise, state >> np.uint64(64 - _NOISE_BITS))
            words[i] = own ^ less_bits(cut, fma(heat, draws, splat(half_totals[i])))


@kernel
def _doubled_cuts(
    indptr: np.ndarray, indices: np.ndarray, weights: np.ndarray, words: np.ndarray, out: np.ndarray
) -> None:
    sums = splat(0)
    for i in range(len(words)):
        cut = splat(0)
        for e in range(indptr[i], indptr[i + 1]):
            cut = where_bits(words[indices[e]] ^ words[i], cut + splat(weights[e]), cut)
        sums = sums + cut
    store(out, 0, sums)


@kernel
def _copy_replicas(words: np.ndarray, parents: np.ndarray) -> None:
    for i in range(len(words)):
        old, new = np.int64(words[i]), 0
        for replica in range(LANES):
            new |= (old >> parents[replica] & 1) << replica
        words[i] = new


@kernel
def _merge(
    indptr: np.ndarray,
    indices: np.ndarray,
    weights: np.ndarray,
    best: np.ndarray,
    words: np.ndarray,
    replica: int,
    queue: np.ndarray,
    marks: np.ndarray,
) -> None:
    """Two cuts part the graph into connected regions where they agree, or disagree, throughout.

    Flip each region of `best` that loses nothing by it. A mark's low bit says "disagrees", and 2
    is added once the vertex has been visited.
    """
    n, disagreements = len(best), 0
    for i in range(n):
        marks[i] = (words[i] >> replica & 1) ^ best[i]
        disagreements += marks[i]
    # The rarer kind goes first: flipping the sea around those regions would undo them all.
    rarer = 2 * disagreements < n
    for turn in range(2):
        kind = rarer ^ turn
        for first in range(n):
            if marks[first] != kind:
                continue
            marks[first], queue[0], done, size, gain = kind + 2, first, 0, 1, 0.0
            while done < size:
                i, done = queue[done], done + 1
                for e in range(indptr[i], indptr[i + 1]):
                    j = indices[e]
                    if marks[j] == kind:
                        marks[j], queue[size], size = kind + 2, j, size + 1
                    elif marks[j] & 1 != kind:
                        gain += weights[e] * (1 - 2.0 * (best[i] ^ best[j]))
            if gain >= 0:
                for place in range(size):
                    best[queue[place]] ^= 1
