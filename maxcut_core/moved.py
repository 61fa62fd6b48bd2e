"""Modules that have moved still import from their old paths, with a warning."""

import importlib
import sys
import warnings
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

MOVED = {
    "analysis.flat": "teaching.flat",
    "analysis.lesson": "teaching.lesson",
    "analysis.odd_faces": "teaching.odd_faces",
    "best.assignments": "cuts",
    "best.clock": "runtime.clock",
    "best.partitions": "cuts",
    "best.partitions.entries": "cuts.entries",
    "best.partitions.objects": "cuts.objects",
    "best.partitions.tables": "cuts.tables",
    "comparison": "analysis.comparison",
    "compiled": "numerics.jit",
    "configuration": "runtime.configuration",
    "decoding": "text.decoding",
    "equal_time": "analysis.equal_time",
    "exports": "output.exports",
    "formatting": "text.formatting",
    "lesson": "teaching.lesson",
    "linalg": "numerics.linalg",
    "paths": "runtime.paths",
    "plots.annealing": "plots.search",
    "plots.circle": "teaching.circle",
    "plots.diagram": "teaching.overview",
    "plots.lesson": "teaching.steps",
    "progress": "runtime.progress",
    "report": "output.report",
    "search.exact": "exact.enumeration",
    "simd": "numerics.simd",
    "snippet": "output.snippet",
    "spreadsheets": "text.spreadsheets",
}
_READING = {
    "adjacency": "formats.adjlist",
    "arrays": "formats.npy",
    "attributed": "collecting.attributed",
    "attributes": "collecting.attributes",
    "blocks": "formats.multiline",
    "bulk": "tables.bulk",
    "cancelling": "source.cancelling",
    "cells": "tables.cells",
    "columns": "tables.columns",
    "content": "source.content",
    "edge_list": "tables.edge_list",
    "edges": "collecting.edges",
    "frames": "formats.frame",
    "gexf": "formats.gexf",
    "gml": "formats.gml",
    "graph6": "formats.graph6",
    "graphml": "formats.graphml",
    "header": "tables.header",
    "konect": "formats.konect",
    "links": "values.links",
    "literals": "values.literals",
    "matlab": "formats.mat",
    "matrices": "values.matrices",
    "matrix": "formats.matrix",
    "merging": "building.merging",
    "metis": "formats.metis",
    "models.lists": "formats.biqmac",
    "models.qbsolv": "formats.qbsolv",
    "names": "collecting.names",
    "numbered": "tables.numbered",
    "numbers": "collecting.numbers",
    "objects": "formats.networkx",
    "pajek": "formats.pajek",
    "plain": "registry",
    "plausibility": "tables.plausibility",
    "programs": "values.programs",
    "quadratic": "registry",
    "records": "tables.records",
    "sif": "formats.sif",
    "signatures": "formats.foreign_text",
    "size_lines": "tables.size_lines",
    "structures": "values.structures",
    "table": "tables.table",
    "texts": "recognition",
    "totals": "building.totals",
    "unpacking": "source.unpacking",
    "vertices": "collecting.vertices",
    "weights": "collecting.weights",
    "workbook": "source.workbook",
    "xml_events": "source.xml_elements",
}
MOVED |= {f"graphs.reading.{old}": f"graphs.reading.{new}" for old, new in _READING.items()}
_PREFIX = "maxcut_core."


def module(old: str) -> ModuleType:
    """The module that was at `old`. The warning blames the caller's caller."""
    new = _PREFIX + MOVED[old]
    warnings.warn(f"{_PREFIX}{old} is now {new}.", DeprecationWarning, stacklevel=3)
    return importlib.import_module(new)


class _OldPaths:
    """A finder and loader that makes an old path a second name for the very same module."""

    def find_spec(self, name: str, *_: Any) -> ModuleSpec | None:
        moved = name.startswith(_PREFIX) and name.removeprefix(_PREFIX) in MOVED
        return ModuleSpec(name, self) if moved else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, stand_in: ModuleType) -> None:
        sys.modules[stand_in.__name__] = module(stand_in.__name__.removeprefix(_PREFIX))


# First, or Python would load a second copy of a module from a moved package's new folder.
sys.meta_path.insert(0, _OldPaths())
