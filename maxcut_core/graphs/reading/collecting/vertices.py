"""From labels to vertex numbers."""

import unicodedata
from collections import Counter
from collections.abc import Sequence

import numpy as np

from maxcut_core.graphs.limits import check_size
from maxcut_core.runtime.configuration import limit
from maxcut_core.text.spreadsheets import unguarded

_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060"))


def composed(label: str) -> str:
    """One spelling for "é" and for "e" with a combining accent."""
    return label if label.isascii() else unicodedata.normalize("NFC", label)


class Vertices(dict[str, int]):
    """Looking a label up gives its number, and a new label the next number."""

    def __init__(self, guarded: bool = False) -> None:
        self.labels: list[str] = []
        self.guarded = guarded  # only in CSV does an apostrophe guard a label against spreadsheets
        self.respelled = 0
        self._by_composed: dict[str, int] = {}
        self._most = limit("MAXCUT_MAX_VERTICES")

    def __missing__(self, cell: str) -> int:
        label = unguarded(cell) if self.guarded else cell
        index = self[cell] = self._by_composed.setdefault(composed(label), len(self.labels))
        if index == len(self.labels):
            self.labels.append(label)
        elif label != self.labels[index]:
            self.labels[index] = composed(label)
            self.respelled += 1
        if index >= self._most:
            check_size(index + 1, at_least=True)
        return index

    def numbers(self, cells: Sequence[str]) -> np.ndarray:
        return np.fromiter(map(self.__getitem__, cells), np.int64, len(cells))


def lookalikes(labels: list[str], things: str = "vertices") -> list[str]:
    """A warning if two labels differ only in case, spaces or the way a number is written."""
    forms = list(map(_rough_form, labels))
    if len(set(forms)) == len(forms):
        return []
    form = Counter(forms).most_common(1)[0][0]
    first, second, *_ = (label for label, its in zip(labels, forms, strict=True) if its == form)
    return [f"The labels “{first[:30]}” and “{second[:30]}” look alike, but are two {things}."]


def _rough_form(label: str) -> str:
    if not label.isascii():
        label = unicodedata.normalize("NFKC", label).translate(_INVISIBLE)
    return " ".join(label.split()).casefold().removesuffix(".0").rstrip(".").lstrip("0")
