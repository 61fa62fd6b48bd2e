"""The kite as many programs and people save it: its labels and its file, by case."""

import json

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse as sp

from maxcut_core import load_graph, write_graph
from tests.support.reading import (
    FRAME,
    FROM_ZERO,
    KITE,
    LETTERS,
    NUMBERS,
    TOWNS,
    as_networkx,
    lines,
    matrix,
    workbook,
    written,
)

SAVED = {
    "G-set with CRLF": (NUMBERS, ("4 5 \n" + lines("{u} {v} {w}") + "\n").replace("\n", "\r\n")),
    "G-set from 0": (FROM_ZERO, "4 5\n" + lines("{u} {v} {w}", FROM_ZERO)),
    "G-set from a spreadsheet": (
        NUMBERS,
        "Kite;;\n4;5;\n" + lines("{u};{v};{w}").replace(".", ","),
    ),
    "G-set with a comment": (NUMBERS, "# kite\n4 5\n" + lines("  {u}\t{v} {w}")),
    "bare edges": (NUMBERS, lines("{u} {v} {w}")),
    "decimal commas and spaces": (LETTERS, lines("{u} {v} {w}", LETTERS).replace(".", ",")),
    "quoted decimal commas": (LETTERS, lines('{u},{v},"{w}"', LETTERS).replace(".", ",")),
    "spaces after commas": (TOWNS, lines("{u}, {v}, {w}", TOWNS)),
    "quotes and spaces": (TOWNS, lines('"{u}" "{v}" {w}', TOWNS)),
    "Windows-1252": (
        TOWNS,
        ("Wege;;\n;;\nVon;Nach;Gewicht\n" + lines("{u};{v};{w}", TOWNS)).encode("cp1252"),
    ),
    "UTF-16": (TOWNS, ("FROM\tTO\tWEIGHT\n" + lines("{u}\t{v}\t{w}", TOWNS)).encode("utf-16")),
    "UTF-16 unmarked": (TOWNS, lines("{u}\t{v}\t{w}", TOWNS).encode("utf-16-be")),
    "Excel's hint": (TOWNS, "sep=|\n" + lines("{u}|{v}|{w}", TOWNS)),
    "Gephi": (NUMBERS, "\ufeffId,Target,Source,Label,Weight\n" + lines("7,{v},{u},,{w}")),
    "weight first": (NUMBERS, "weight,a,b\n" + lines("{w},{u},{v}")),
    "weight first, no header": (LETTERS, lines("{w},{u},{v}", LETTERS)),
    "unknown header": (LETTERS, "My kite\nleft right pull\n" + lines("{u} {v} {w}", LETTERS)),
    "header in a comment": (NUMBERS, "# weight source target\n" + lines("{w} {u} {v}")),
    "pandas index": (LETTERS, ",one,other,weight\n" + lines("9,{u},{v},{w}", LETTERS)),
    "empty margin": (LETTERS, ",,\n" + lines(",{u},{v},{w},,", LETTERS)),
    "arrows": (NUMBERS, lines("{u} -> {v} {w}")),
    "tuples": (NUMBERS, lines("({u}, {v}, {w}),")),
    "hashtags": (["#a", "#b", "c", "#d"], lines("{u},{v},{w}", ["#a", "#b", "c", "#d"])),
    "fenced": (NUMBERS, "```csv\n" + lines("{u},{v},{w}") + "```\n"),
    "both directions": (NUMBERS, lines("{u} {v} {w}") + lines("{v} {u} {w}")),
    "DIMACS": (NUMBERS, "c kite\np edge 4 5\n" + lines("e {u} {v} {w}")),
    "NetworkX edges": (LETTERS, written(nx.write_edgelist, as_networkx(LETTERS), ...)),
    "NetworkX commas": (TOWNS, written(nx.write_edgelist, as_networkx(TOWNS), ..., delimiter=",")),
    "GraphML": (TOWNS, written(nx.write_graphml, as_networkx(TOWNS, nx.DiGraph), ...)),
    "GML": (TOWNS, written(nx.write_gml, as_networkx(TOWNS), ...)),
    "sparse MTX": (NUMBERS, written(scipy.io.mmwrite, ..., sp.coo_array(matrix()))),
    "dense MTX": (NUMBERS, written(scipy.io.mmwrite, ..., matrix())),
    "general MTX": (NUMBERS, written(scipy.io.mmwrite, ..., matrix(), symmetry="general")),
    "savetxt": (NUMBERS, written(np.savetxt, ..., matrix())),
    "triangle of a matrix": (NUMBERS, written(np.savetxt, ..., np.triu(matrix()), fmt="%g")),
    "printed matrix": (NUMBERS, str(matrix())),
    "labelled matrix": (TOWNS, FRAME.iloc[::-1].to_csv(sep=";", decimal=",")),
    "matrix with blanks": (TOWNS, FRAME.replace(0, None).to_csv()),
    "matrix, labels above": (TOWNS, FRAME.to_csv(index=False)),
    "matrix, labels beside": (TOWNS, FRAME.to_csv(header=False)),
    "matrix from R": (TOWNS, FRAME.to_csv(index_label=False)),
    "matrix, default labels": (FROM_ZERO, pd.DataFrame(matrix()).to_csv()),
    "matrix, numbers above": (FROM_ZERO, pd.DataFrame(matrix()).to_csv(index=False)),
    "matrix in a workbook": (TOWNS, written(FRAME.to_excel, ...)),
    "workbook": (
        TOWNS,
        workbook(
            Notes=[["read me"]],
            Data=[["Kite"], [], ["Source", "Target", "Weight"]]
            + [[TOWNS[u], TOWNS[v], w] for u, v, w in KITE],
        ),
    ),
}


GRAPH, NAMED = as_networkx(range(1, 5)), as_networkx(TOWNS)
TRIPLES = [(u + 1, v + 1, w) for u, v, w in KITE]
EDGE_FRAME = nx.to_pandas_edgelist(NAMED)
TUPLES = [(0, 0), (0, 1), (1, "x"), ((2, 3), 4)]
SPARSE = sp.csr_array(matrix())


def with_totals(name, rows=True, columns=True):
    table = FRAME.assign(**{name: FRAME.sum(axis=1)}) if columns else FRAME.copy()
    if rows:
        table.loc[name] = table.sum()
    return table.to_csv()


def pivoted(**options):
    return EDGE_FRAME.pivot_table("weight", "source", "target", margins=True, **options).to_csv()


def drawn_in_yed():
    node = '<node id="n{}"><data key="a"><y:Shape><y:NodeLabel>{}<y:Model/>\n</y:NodeLabel>{}'
    edge = '<edge source="n{}" target="n{}"><data key="b"><y:Arc><y:EdgeLabel>{}</y:EdgeLabel>{}'
    parts = [node.format(*each, "</y:Shape></data></node>") for each in enumerate(TOWNS)]
    parts += [edge.format(*each, "</y:Arc></data></edge>") for each in KITE]
    return f"<graphml><graph>{''.join(parts)}</graph></graphml>"


SAVED |= {
    "labels like a header": (
        ["v3", "v1", "v2", "v0"],
        lines("{u} {v} {{'weight': {w}}}", ["v3", "v1", "v2", "v0"]),
    ),
    "printed matrix with numbers": (FROM_ZERO, str(pd.DataFrame(matrix()))),
    "n alone": (NUMBERS, "4\n" + lines("{u} {v} {w}")),
    "n above m": (FROM_ZERO, "4\n5\n" + lines("{u} {v} {w}", FROM_ZERO)),
    "n and m above names": (LETTERS, "4 5\n" + lines("{u} {v} {w}", LETTERS)),
    "n and m above a header": (NUMBERS, "4,5\nfrom,to,weight\n" + lines("{u},{v},{w}")),
    "other comments": (NUMBERS, "c kite\n" + lines("{u} {v} {w}\n; an edge\n-- so it is")),
    "a row of totals": (TOWNS, EDGE_FRAME.to_csv(index=False) + "Grand Total,,5.75\n"),
    "printed frame": (NUMBERS, str(nx.to_pandas_edgelist(GRAPH))),
    "unnamed frame": (NUMBERS, pd.DataFrame(TRIPLES).to_csv()),
    "R's write.table": (
        NUMBERS,
        '"from" "to" "weight"\n' + pd.DataFrame(TRIPLES).to_csv(sep=" ", header=False),
    ),
    "Markdown": (
        TOWNS,
        "| from | to | weight |\n|:--|---|--:|\n" + lines("| {u} | {v} | {w} |", TOWNS),
    ),
    "weight in the middle": (LETTERS, lines("{u} {w} {v}", LETTERS)),
    "pair, then weight": (NUMBERS, lines("  ({u}, {v})\t{w}")),
    "KONECT with times": (NUMBERS, "% sym signed\n" + lines("{u} {v} {w} 1300000000")),
    "MTX without banner": (NUMBERS, "4 4 5\n" + lines("{v} {u} {w}")),
    "MTX, size in a comment": (
        NUMBERS,
        "%%MatrixMarket matrix coordinate real\n%4 4 5\n" + lines("{v} {u} {w}"),
    ),
    "METIS": (NUMBERS, "4 5 1\n2 2 3 -1.5 4 1\n% two\n1 2 3 0.25\n1 -1.5 2 0.25 4 4\n1 1 3 4\n"),
    "METIS, weighted vertices": (
        NUMBERS,
        "4 5 011 2\n9 8 2 2 3 -1.5 4 1\n9 8 1 2 3 0.25\n9 8 1 -1.5 2 0.25 4 4\n9 8 1 1 3 4",
    ),
    "multi-line": (NUMBERS, written(nx.write_multiline_adjlist, GRAPH, ...)),
    "multi-line, commas": (TOWNS, written(nx.write_multiline_adjlist, NAMED, ..., delimiter=",")),
    "LGL": (LETTERS, "# a\nb 2\nc -1.5\nd 1\n# b\nc 0.25\n#c\nd 4\n"),
    "Pajek": (TOWNS, written(nx.write_pajek, NAMED, ...)),
    "Pajek, bare": (
        NUMBERS,
        "*Network k\n*Vertices 4\n*Arcs\n*Edges\n" + lines("{u} {v} {w} c Red"),
    ),
    "Pajek matrix": (NUMBERS, b"*Vertices 4\n*Matrix\n" + written(np.savetxt, ..., matrix())),
    "GEXF": (TOWNS, written(nx.write_gexf, NAMED, ...)),
    "GEXF multigraph": (TOWNS, written(nx.write_gexf, nx.MultiGraph(NAMED), ...)),
    "yEd": (TOWNS, drawn_in_yed()),
    "yEd's GML": (
        NUMBERS,
        'Creator "yFiles" graph ['
        + "".join(f"node [ id {i} ]" for i in NUMBERS)
        + lines('edge [ source {u} target {v} label "{w}" ]')
        + "]",
    ),
    "node-link": (TOWNS, json.dumps(nx.node_link_data(NAMED), indent=1)),
    "D3 by place": (
        TOWNS,
        json.dumps(
            {
                "nodes": [{"name": town} for town in TOWNS],
                "links": [{"source": u, "target": v, "value": w} for u, v, w in KITE],
            }
        ),
    ),
    "adjacency JSON": (TOWNS, json.dumps(nx.adjacency_data(NAMED))),
    "Cytoscape JSON": (TOWNS, json.dumps(nx.cytoscape_data(NAMED))),
    "JSON triples": (NUMBERS, json.dumps({"edges": TRIPLES})),
    "JSON matrix": (NUMBERS, json.dumps(matrix().tolist())),
    "JSON lines": (TOWNS, EDGE_FRAME.to_json(orient="records", lines=True)),
    **{
        f"frame as JSON {how}": (TOWNS, EDGE_FRAME.to_json(orient=how))
        for how in ("records", "columns", "split", "values", "table", "index")
    },
    "matrix as JSON": (TOWNS, FRAME.to_json()),
    "dict of dicts": (TOWNS, repr(nx.to_dict_of_dicts(NAMED))),
    "multigraph's dicts": (TOWNS, repr(nx.to_dict_of_dicts(nx.MultiGraph(NAMED)))),
    "edge view": (TOWNS, repr(NAMED.edges(data=True))),
    "triples": (TOWNS, f"import networkx as nx\nE = {list(NAMED.edges(data='weight'))}  # kite"),
    "a tuple on each line": (LETTERS, lines("('{u}', '{v}', np.float64({w})),", LETTERS)),
    "weights by pair": (TOWNS, repr(nx.get_edge_attributes(NAMED, "weight"))),
    "parallel lists": (
        NUMBERS,
        f"edges = {[t[:2] for t in TRIPLES]}\nweights = {[t[2] for t in TRIPLES]}",
    ),
    "add_edge": (NUMBERS, "G = nx.Graph()\n" + lines("G.add_edge({u}, {v}, weight={w})")),
    "add_weighted_edges_from": (NUMBERS, f">>> e = {TRIPLES}\n>>> G.add_weighted_edges_from(e)"),
    "array's repr": (NUMBERS, repr(matrix())),
    **{
        f"tuple labels, {mark!r}": (
            list(map(str, TUPLES)),
            written(nx.write_edgelist, as_networkx(TUPLES), ..., delimiter=mark),
        )
        for mark in " ,\t"
    },
    "tuple labels, weighted": (
        list(map(str, TUPLES)),
        written(nx.write_weighted_edgelist, as_networkx(TUPLES), ...),
    ),
    "tuple labels, JSON": (
        list(map(str, TUPLES)),
        json.dumps(nx.node_link_data(as_networkx(TUPLES))),
    ),
    "tuple labels, ours": (
        list(map(str, TUPLES)),
        write_graph(load_graph(as_networkx(TUPLES)), "csv"),
    ),
    **{
        f"totals as {name}": (TOWNS, with_totals(name))
        for name in ("Total", "All", "Sum", "Grand Total", "Σ", "Yhteensä")
    },
    "totals below": (TOWNS, with_totals("TOTAL", columns=False)),
    "totals beside": (TOWNS, with_totals("Row sum", rows=False)),
    "pivot of sums": (TOWNS, pivoted(aggfunc="sum")),
    "pivot of means": (TOWNS, pivoted()),
    "two Unicode forms": (TOWNS, lines("{u},{v},{w}", TOWNS).replace("è", "e\u0300", 1)),
    "two forms in a matrix": (TOWNS, FRAME.to_csv().replace("è", "e\u0300", 1)),
    "npy": (NUMBERS, written(np.save, ..., matrix())),
    "npz": (NUMBERS, written(np.savez_compressed, ..., a=matrix(), sizes=np.ones(4))),
    **{
        f"{kind} npz": (NUMBERS, written(sp.save_npz, ..., SPARSE.asformat(kind)))
        for kind in ("csr", "coo", "dia")
    },
    "mat": (NUMBERS, written(scipy.io.savemat, ..., {"W": matrix(), "n": 4}, do_compression=True)),
    "mat struct": (
        NUMBERS,
        written(scipy.io.savemat, ..., {"Problem": {"A": SPARSE, "B": np.eye(2)}}),
    ),
}
