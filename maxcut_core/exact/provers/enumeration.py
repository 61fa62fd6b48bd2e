"""Try every cut."""

from maxcut_core.exact.enumeration import MOST_VERTICES, exact_cut, load_kernels
from maxcut_core.exact.provers.base import OneTurnProver, Turn
from maxcut_core.exact.record import Record
from maxcut_core.exact.reduction import has_small_blocks
from maxcut_core.exact.sums import exact_cut_value
from maxcut_core.graphs import Graph


class EnumerationProver(OneTurnProver):
    is_exact = True
    load_kernels = staticmethod(load_kernels)

    @staticmethod
    def suits(graph: Graph) -> bool:
        return graph.n <= MOST_VERTICES

    def work(self, record: Record, turn: Turn) -> None:
        side = exact_cut(self.graph, turn.check)[1]
        record.offer_cut(side)
        record.offer_bound(exact_cut_value(self.graph, side), "enumeration")


class SmallBlocksProver(EnumerationProver):
    needs_no_help = True

    @staticmethod
    def suits(graph: Graph) -> bool:
        return has_small_blocks(graph)
