"""Share out the weights among odd cycles."""

from maxcut_core.exact.packing import pack_cycles
from maxcut_core.exact.provers.base import OneTurnProver, Turn, octahedron
from maxcut_core.exact.record import Record
from maxcut_core.graphs import Graph


class PackingProver(OneTurnProver):
    time_share = 0.03

    @staticmethod
    def suits(graph: Graph) -> bool:
        return True

    @staticmethod
    def load_kernels() -> None:
        pack_cycles(Record(octahedron()), lambda: False)

    def work(self, record: Record, turn: Turn) -> None:
        pack_cycles(record, turn.should_stop)
        turn.check()
