"""The semidefinite relaxation's certified bound."""

from maxcut_core.exact.provers.base import OneTurnProver, Turn, octahedron
from maxcut_core.exact.provers.enumeration import EnumerationProver
from maxcut_core.exact.provers.matching import TorusProver
from maxcut_core.exact.record import Record
from maxcut_core.graphs import Graph
from maxcut_core.sdp import relax

_SECONDS_PER_VERTEX = 1e-4  # roughly; one that could not end in time is not begun


class RelaxationProver(OneTurnProver):
    time_share = 0.4

    @staticmethod
    def suits(graph: Graph) -> bool:
        """Not where a far tighter bound takes no longer."""
        return not (EnumerationProver.suits(graph) or TorusProver.suits(graph))

    @staticmethod
    def load_kernels() -> None:
        relax(octahedron())

    def work(self, record: Record, turn: Turn) -> None:
        if turn.seconds_left() < _SECONDS_PER_VERTEX * self.graph.n:
            raise TimeoutError
        relaxation = relax(self.graph, progress=turn.check)
        if relaxation.certified:
            record.offer_bound(relaxation.upper_bound, "relaxation")
