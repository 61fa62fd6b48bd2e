"""Every way of bounding a piece, in the order in which they are offered a turn.

A new prover is a subclass of `Prover`, a row here, and its words in `best.verdict`.
"""

from maxcut_core.exact.provers.base import Finding, Prover, Turn
from maxcut_core.exact.provers.branching import BranchingProver
from maxcut_core.exact.provers.enumeration import EnumerationProver, SmallBlocksProver
from maxcut_core.exact.provers.matching import PlanarProver, TorusProver
from maxcut_core.exact.provers.packing import PackingProver
from maxcut_core.exact.provers.relaxation import RelaxationProver
from maxcut_core.graphs import Graph

__all__ = ["PROVERS", "Finding", "Prover", "Turn", "provers_for"]

PROVERS: tuple[type[Prover], ...] = (
    SmallBlocksProver,
    PackingProver,
    TorusProver,
    PlanarProver,
    EnumerationProver,
    RelaxationProver,
    BranchingProver,
)


def provers_for(graph: Graph) -> list[type[Prover]]:
    """Those that suit the piece, up to the first that needs no other."""
    chosen = []
    for prover in PROVERS:
        if prover.suits(graph):
            chosen.append(prover)
            if prover.needs_no_help:
                break
    return chosen
