"""A growing list of edges, which a reader makes for itself and turns into its `Contents`."""

from array import array
from collections.abc import Sequence
from typing import Any

import numpy as np

from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.collecting.vertices import Vertices
from maxcut_core.graphs.reading.collecting.weights import Weights
from maxcut_core.graphs.reading.contents import Contents, Detail
from maxcut_core.runtime.progress import Progress
from maxcut_core.text.formatting import counted

_BATCH = 4096  # weights that are added one by one are converted this many at a time


class Edges:
    """`weights` turns text into numbers, and `vertices` labels into numbers."""

    def __init__(
        self, progress: Progress, weights: Weights | None = None, vertices: Vertices | None = None
    ) -> None:
        self.progress, self.weights = progress, weights or Weights(None)
        self.vertices = Vertices() if vertices is None else vertices
        self._ends = array("q")
        self._texts: list[str] = []
        self._lines: list[int] = []

    def __len__(self) -> int:
        return len(self._ends) // 2

    def add(self, u: int, v: int, weight: str, line: int) -> None:
        self._ends.extend((u, v))
        self._texts.append(weight)
        self._lines.append(line)
        if len(self._texts) == _BATCH:
            self._convert()
            self.progress(f"Reading: {len(self):,} edges")

    def extend(
        self, ends: np.ndarray, weights: list[str] | np.ndarray | None, lines: Sequence[int] = ()
    ) -> None:
        """Many edges at once. Weights are text with its `lines`, numbers, or None for all 1."""
        self._ends.frombytes(ends.astype(np.int64, copy=False).tobytes())
        self._convert()
        if isinstance(weights, list):
            self.weights.add_texts(weights, lines)
        else:
            self.weights.add_values(np.ones(ends.size // 2) if weights is None else weights)

    def ends(self) -> np.ndarray:
        return np.frombuffer(self._ends, dtype=np.int64).reshape(-1, 2)

    def contents(self, **fields: Any) -> Contents:
        """`fields` are those of `Contents`. By default its vertices are those that were named."""
        self._convert()
        labels = fields.get("labels", self.vertices.labels)
        fields = {"n": len(labels), "labels": labels} | fields
        contents = Contents(self.ends(), self.weights.values(), **fields)
        if respelled := self.vertices.respelled:
            return contents.noting(Detail(f"{counted(respelled, 'label')} in two Unicode forms"))
        return contents

    def _convert(self) -> None:
        check_listed_edges(len(self))
        if self._texts:
            self.weights.add_texts(self._texts, self._lines)
            self._texts, self._lines = [], []
