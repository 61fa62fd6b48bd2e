"""The one table of formats. A source is read by the first row that it looks like.

The command's help, the page's choices and the docs' list all come from here.
"""

from maxcut_core.graphs.reading.format import Format
from maxcut_core.graphs.reading.formats import (
    adjlist,
    array,
    biqmac,
    bqpjson,
    coo,
    dimacs,
    dimod,
    edges,
    foreign_bytes,
    foreign_text,
    frame,
    gexf,
    gml,
    graph6,
    graphml,
    gset,
    json,
    konect,
    laplacian,
    lgl,
    lists,
    lp,
    mat,
    matrix,
    metis,
    mps,
    mtx,
    multiline,
    networkx,
    npy,
    npz,
    openqaoa,
    pajek,
    pauli,
    pivot,
    python,
    qbsolv,
    sdpa,
    sif,
    solution,
    terms,
    transposed,
)

FORMATS: tuple[Format, ...] = (
    # What only Python holds
    networkx.FORMAT,
    frame.FORMAT,
    array.FORMAT,
    # Files of bytes
    foreign_bytes.FORMAT,
    npy.FORMAT,
    npz.FORMAT,
    mat.FORMAT,
    # Text that announces a model
    bqpjson.FORMAT,
    dimod.FORMAT,
    qbsolv.FORMAT,
    coo.FORMAT,
    lp.FORMAT,
    mps.FORMAT,
    # Text that announces a graph
    graph6.FORMAT,
    foreign_text.FORMAT,
    mtx.FORMAT,
    gexf.FORMAT,
    graphml.FORMAT,
    gml.FORMAT,
    dimacs.FORMAT,
    pajek.FORMAT,
    sdpa.FORMAT,
    # Lists and dictionaries: in JSON, in Python text, or the caller's own
    pauli.FORMAT,
    openqaoa.FORMAT,
    json.FORMAT,
    python.FORMAT,
    lists.FORMAT,
    # Rows of cells, which the user says are a model
    biqmac.FORMAT,
    terms.FORMAT,
    # Rows of cells, from the strongest evidence to the weakest
    konect.FORMAT,
    lgl.FORMAT,
    solution.FORMAT,
    metis.FORMAT,
    multiline.FORMAT,
    adjlist.FORMAT,
    transposed.FORMAT,
    gset.FORMAT,
    pivot.FORMAT,
    matrix.FORMAT,
    laplacian.FORMAT,
    sif.FORMAT,
    edges.FORMAT,
)
# Those that a user can name for a file. Foreign formats have no name: their rows only refuse.
FILE_FORMATS = tuple(format for format in FORMATS if format.name and format.for_files)
