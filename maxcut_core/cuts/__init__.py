"""Read somebody's cut or assignment, for the library, the command and the page alike."""

from dataclasses import dataclass

import numpy as np

from maxcut_core.cuts.assignments import read_assignment
from maxcut_core.cuts.entries import FORMS, AmbiguousPartition
from maxcut_core.cuts.partitions import Partition, as_side, read_partition
from maxcut_core.graphs import Graph

__all__ = ["FORMS", "AmbiguousPartition", "GivenCut", "Partition", "read_cut", "read_partition"]


@dataclass(frozen=True, eq=False)
class GivenCut:
    """A boolean for each vertex, and which order or form was used, if that mattered."""

    side: np.ndarray
    reading: str = ""


def read_cut(graph: Graph, given: Partition, form: str | None = None) -> GivenCut:
    """The cut of `graph` that `given` stands for. `form` is a key of FORMS, or None to infer."""
    if isinstance(given, bytes):
        return GivenCut(read_assignment(graph, given, form))
    return GivenCut(as_side(graph, given))
