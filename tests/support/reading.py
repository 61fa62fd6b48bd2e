"""One small graph, and the means to save it in many ways."""

import io
import tarfile
import zipfile

import networkx as nx
import numpy as np
import openpyxl
import pandas as pd

from maxcut_core.graphs.reading import read_graph
from maxcut_core.graphs.reading.options import ReadOptions

KITE = [(0, 1, 2), (1, 2, 0.25), (0, 2, -1.5), (2, 3, 4), (0, 3, 1)]
NUMBERS, FROM_ZERO, LETTERS = "1234", "0123", "abcd"
TOWNS = ["Genève", "La Paz", "NA", "0042"]


def read(data, **options):
    return read_graph(as_bytes(data), "g", ReadOptions(**options))


def content(graph):
    ends = zip(graph.u, graph.v, graph.weights, strict=True)
    return set(graph.labels), {frozenset({graph.labels[u], graph.labels[v]}): w for u, v, w in ends}


def kite(labels):
    return set(labels), {frozenset({labels[u], labels[v]}): w for u, v, w in KITE}


def lines(template, labels=NUMBERS):
    return "".join(template.format(u=labels[u], v=labels[v], w=w) + "\n" for u, v, w in KITE)


def matrix():
    table = np.zeros((4, 4))
    for u, v, w in KITE:
        table[u, v] = table[v, u] = w
    return table


def as_networkx(labels, kind=nx.Graph):
    return kind([(labels[u], labels[v], {"weight": float(w)}) for u, v, w in KITE])


def written(write, *arguments, **options):
    file = io.BytesIO()
    write(*(file if each is ... else each for each in arguments), **options)
    return file.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return written(book.save, ...)


FRAME = pd.DataFrame(matrix(), TOWNS, TOWNS)


def as_bytes(data):
    return data.encode() if isinstance(data, str) else data


def zipped(files, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return file.getvalue()


def tarred(files, mode="w"):
    file = io.BytesIO()
    with tarfile.open(fileobj=file, mode=mode) as archive:
        for name, data in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(as_bytes(data))
            archive.addfile(member, io.BytesIO(as_bytes(data)))
    return file.getvalue()
