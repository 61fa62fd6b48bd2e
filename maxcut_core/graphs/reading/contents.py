"""What a reader returns: all that it read, and all that it left unused."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from maxcut_core.graphs.reading.doubts import Choices
from maxcut_core.graphs.reading.unused import Unused


@dataclass(frozen=True)
class Detail:
    """A few words on how the file was read, such as "commas", for the graph's `origin`."""

    words: str


@dataclass(frozen=True)
class Caution:
    """A sentence for the graph's `warnings`. It is a `Message` if it names an option."""

    sentence: str


Remark = Detail | Caution | Unused


@dataclass(frozen=True)
class Objective:
    """What a model's source says beyond its terms: it means `scale` × (terms + `offset`).

    `kind` ("qubo" or "ising") and `maximize` are None where the source leaves them to the user.
    `counting` says whether an entry off the diagonal counts "once" or "twice".
    `of_qubits` is as for `Model`.
    """

    kind: str | None = None
    maximize: bool | None = None
    offset: float = 0.0
    scale: float = 1.0
    counting: str = "once"
    of_qubits: bool = False


@dataclass(frozen=True, eq=False)
class Contents:
    """Edges as they were listed, with their loops and repeats; or else a model's terms.

    Attributes:
        ends: Two vertex numbers for each edge, from 0 to `n` − 1. A linear term is a loop.
        labels: One for each vertex, or none if they are just 1 … n.
        nodes: The caller's own objects, by vertex number, where they are not the labels.
        title: What it was read as, if that is not the format's title.
        name: The graph's own name, which only an object's is taken for.
        sort_numbered: Labels that are all numbers are to be put in order.
        mirrored_is_usual: Listing each edge both ways is the format's habit, and needs no warning.
        is_table: The ends are rows and columns, some of which may be totals. `totals` surely are.
        if_weightless: Other readings to offer if all weights turn out to be 0.
    """

    ends: np.ndarray
    weights: np.ndarray
    n: int
    labels: Sequence[str] = ()
    nodes: Mapping[int, Hashable] = field(default_factory=dict)
    remarks: tuple[Remark, ...] = ()
    objective: Objective = field(default_factory=Objective)
    title: str = ""
    name: str = ""
    sort_numbered: bool = False
    mirrored_is_usual: bool = False
    is_table: bool = False
    totals: tuple[int, ...] = ()
    if_weightless: Choices = field(default_factory=dict)

    def noting(self, *remarks: Remark) -> "Contents":
        return replace(self, remarks=(*self.remarks, *remarks))

    def after(self, *remarks: Remark) -> "Contents":
        """With these remarks before its own."""
        return replace(self, remarks=(*remarks, *self.remarks))
