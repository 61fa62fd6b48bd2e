"""A NumPy array, a SciPy sparse matrix, or anything else that `numpy.asarray` takes."""

import numpy as np
import scipy.sparse as sp

from maxcut_core.graphs.reading.contents import Contents
from maxcut_core.graphs.reading.format import ATTRIBUTES, GRAPH, MODEL, Format
from maxcut_core.graphs.reading.models.objects import read_model
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.source import Source
from maxcut_core.graphs.reading.values.documents import asks_for_model
from maxcut_core.graphs.reading.values.matrices import LAYOUTS
from maxcut_core.graphs.reading.values.rows import read_array, unmasked


def looks_like(source: Source, options: ReadOptions) -> bool:
    given = source.given
    is_frame = hasattr(given, "itertuples")
    return sp.issparse(given) or (hasattr(given, "__array__") and not is_frame)


def read(source: Source, options: ReadOptions) -> Contents:
    given, masked = unmasked(source.given, options)
    array = given if sp.issparse(given) else np.asarray(given)
    if asks_for_model(options):
        return read_model(array, source).noting(*masked)
    return read_array(array, source, trusted=True).noting(*masked)


FORMAT = Format(
    name="array",
    title="an array",
    about=(
        "A NumPy or SciPy matrix, in which a masked entry is no edge; PyG's `edge_index`; records "
        "with named fields; rows of edges, with the format `edges`."
    ),
    looks_like=looks_like,
    read=read,
    options=GRAPH | ATTRIBUTES | MODEL,
    layouts=LAYOUTS,
    is_certain=True,
    for_files=False,
)
