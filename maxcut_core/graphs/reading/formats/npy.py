"""One NumPy array, as `numpy.save` writes it. The module `numpy.lib.format` specifies it."""

import numpy as np

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, MODEL, Format
from maxcut_core.graphs.reading.models.objects import read_model
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.source.unpacking import damage_as
from maxcut_core.graphs.reading.values.documents import asks_for_model
from maxcut_core.graphs.reading.values.matrices import LAYOUTS
from maxcut_core.graphs.reading.values.stored_arrays import StoredArray


def looks_like(source: Source, options: ReadOptions) -> bool:
    return source.start.startswith(b"\x93NUMPY")


def read(source: Source, options: ReadOptions) -> Contents:
    with damage_as("NumPy file is damaged or cut short"):
        array = StoredArray(source.file.open)
        if asks_for_model(options):
            return read_model(np.asarray(array), source)
        return array.read(source)


FORMAT = Format(
    name="npy",
    title="a NumPy file",
    about="A matrix, PyG's `edge_index`, records, or rows of edges. Nothing is unpickled.",
    looks_like=looks_like,
    read=read,
    options=GRAPH | ATTRIBUTES | MODEL,
    layouts=LAYOUTS,
    is_certain=True,
)
