"""A sweep's rows as a checked data frame: from a CSV file, from memory, or the stored ones."""

import csv
import io
import re
from collections.abc import Iterable
from functools import cache

import numpy as np
import pandas as pd

from maxcut_core.errors import InputError
from maxcut_core.experiments.trial import COLUMNS, FORMAT, Row, method_version
from maxcut_core.graphs import catalog
from maxcut_core.rounding.built_in import BUILT_IN
from maxcut_core.rounding.registry import BASELINE
from maxcut_core.runtime.paths import site_folder
from maxcut_core.text.decoding import decode
from maxcut_core.text.spreadsheets import unguarded

KEY = ["graph", "method", "polish", "seed"]
REQUIRED = [*KEY, "cut", "alpha", "upper_bound"]
STORED_COMMANDS = {
    "gset.csv": "maxcut sweep gset --method all --polish none --polish walk --seeds 10 "
    "--equal-time --out data/gset.csv",
    "gset-annealed.csv": "maxcut sweep gset --method K-MeansNM --polish anneal --time-limit 10 "
    "--out data/gset-annealed.csv",
}
_TEXT = ("graph", "method", "polish", "family", "fingerprint", "solver", "version")
_MOST_ROWS = 300_000


@cache
def stored() -> pd.DataFrame:
    """The results in data/. Do not change the frame: it is shared."""
    files = [site_folder() / "data" / name for name in STORED_COMMANDS]
    return pd.concat([read_sweep(file.read_bytes()) for file in files], ignore_index=True)


def with_stored_rows(table: pd.DataFrame) -> pd.DataFrame:
    """Beside a user's method, the stored rows of the built-in methods that the sweep lacks.

    Only those are taken that it could have made itself: for its graphs, seeds and settings.
    """
    own = table[~table["method"].isin(BUILT_IN) & table["polish"].ne("anneal")]
    if own.empty:
        return table
    settings = ["fingerprint", "polish", "seed", "runs", "solver", "tol"]
    about_graph = ["graph", "family", "in_catalog", "in_paper"]  # a user's file may hold G14
    lacking = stored()[~stored()["method"].isin(table["method"])].drop(columns=about_graph)
    wanted = own[settings + about_graph].dropna().drop_duplicates()
    if (added := lacking.merge(wanted, on=settings)).empty:
        return table
    return pd.concat([table, added], ignore_index=True)


def from_rows(rows: Iterable[Row]) -> pd.DataFrame:
    return _completed(pd.DataFrame(list(rows), columns=list(COLUMNS)))


def read_sweep(data: bytes) -> pd.DataFrame:
    """Read `data`, the bytes of a sweep's CSV, also after a spreadsheet has saved it.

    It needs only the columns of this example.

    >>> data = b"graph,method,polish,seed,cut,alpha,upper_bound\\nK5,RR,none,0,6,0.96,6.25\\n"
    >>> read_sweep(data)["method"].tolist()
    ['RR']
    """
    frame = _cells(decode(data)[0])
    for column in frame.columns.difference(_TEXT):
        frame[column] = _numbers(frame[column])
    for column in ("graph", "method", "polish", "seed", "cut"):
        if (empty := frame[column].isna() | frame[column].eq("")).any():
            raise InputError(f"Line {empty.idxmax()} has no {column}.")
    if "format" in frame and frame["format"].max() > FORMAT:
        raise InputError("The file comes from a newer version of Max-Cut Explorer.")
    spelling = {name.casefold(): name for name in BUILT_IN}
    frame["method"] = [spelling.get(name.casefold(), unguarded(name)) for name in frame["method"]]
    frame["graph"], frame["polish"] = frame["graph"].map(unguarded), frame["polish"].str.lower()
    if (repeated := frame.duplicated(KEY)).any():
        raise InputError(f"Line {repeated.idxmax()} repeats a graph, method, polish and seed.")
    if "version" in frame:
        versions = frame["version"].map(method_version)
        if (mixed := versions.ne(versions.groupby(frame["method"]).transform("first"))).any():
            line = mixed.idxmax()
            raise InputError(f"Line {line} comes from another version of {frame['method'][line]}.")
    return _completed(frame.reindex(columns=list(COLUMNS)).reset_index(drop=True))


def _cells(text: str) -> pd.DataFrame:
    """The known columns as text, indexed by line number."""
    lines = text.split("\n")
    if len(lines) > _MOST_ROWS:
        raise InputError(f"The file has {len(lines):,} lines; the limit is {_MOST_ROWS:,}.")
    for start, line in enumerate(lines[:50]):
        separator = max(",;\t|", key=line.count)
        names = [re.sub(r"[\s-]+", "_", name.strip('" ')).lower() for name in line.split(separator)]
        if len(set(names) & set(REQUIRED)) >= 3:
            body = "\n".join(lines[start + 1 :])
            break
    else:
        raise InputError(f"This is not a sweep's CSV: no line names {', '.join(REQUIRED)}.")
    if missing := [name for name in REQUIRED if name not in names]:
        raise InputError(f"The file lacks the column(s) {', '.join(missing)}.")
    places = {name: names.index(name) for name in COLUMNS if name in names}
    reader, rows = csv.reader(io.StringIO(body), delimiter=separator, skipinitialspace=True), {}
    try:
        for cells in reader:
            number = start + 1 + reader.line_num
            if not "".join(cells).strip() or (cells[0].startswith("#") and not any(cells[1:])):
                continue
            if len(cells) <= max(places.values()) or any(cells[len(names) :]):
                raise InputError(f"Line {number} has {len(cells)} cells, not {len(names)}.")
            rows[number] = [cells[place].strip() for place in places.values()]
    except csv.Error as error:
        raise InputError(f"Line {start + 1 + reader.line_num} is not CSV: {error}.") from None
    if not rows:
        raise InputError("The file has a header but no rows.")
    return pd.DataFrame(list(rows.values()), index=list(rows), columns=list(places), dtype=object)


def _numbers(cells: pd.Series) -> pd.Series:
    try:
        values = pd.Series([float(cell or "nan") for cell in cells], index=cells.index)
    except ValueError:
        # 6,555 could be a cut with a thousands separator; 0,555 cannot.
        grouped = cells.str.fullmatch(r"-?[1-9]\d{0,2},\d{3}")
        if grouped.any() and grouped.equals(cells.str.contains(",")):
            line = grouped.idxmax()
            raise InputError(
                f"Line {line}: the {cells.name} {cells[line]} could hold a decimal comma or a "
                "thousands separator. Save the numbers without separators."
            ) from None
        plain = cells.str.replace(",", ".").str.replace("−", "-")
        values = pd.to_numeric(plain, errors="coerce").astype(float)
    if (bad := cells.ne("") & ~(values.abs() < 1e150)).any():
        line = bad.idxmax()
        raise InputError(f"Line {line}: the {cells.name} “{cells[line][:30]}” is not a number.")
    return values


def _completed(frame: pd.DataFrame) -> pd.DataFrame:
    """Fill in what the catalog and RR's rows can supply, and add the derived measures."""
    frame = frame.astype({name: object if name in _TEXT else float for name in COLUMNS})
    unknown = frame["family"].isna() | frame["family"].eq("")
    for name, entry in catalog.entries().items():
        if (rows := unknown & frame["graph"].eq(name)).any():
            facts = entry.family, entry.n, entry.m, float(entry.signed), entry.best_known
            frame.loc[rows, ["family", "n", "m", "signed", "best_known"]] = facts
    frame["family"] = frame["family"].fillna("custom").replace("", "custom")
    frame["in_catalog"] = frame["graph"].isin(catalog.entries()) & frame["family"].ne("custom")
    frame["in_paper"] = frame["in_catalog"] & frame["graph"].isin(catalog.paper_names())
    # A record may have risen since the sweep was made, or between two parts of it.
    records = frame["graph"].map({name: e.best_known for name, e in catalog.entries().items()})
    frame["best_known"] = np.fmax(
        frame["best_known"], records.where(frame["in_catalog"]).astype(float)
    )

    shared = ["graph", "polish", "seed"]
    baseline = frame[shared].merge(frame[frame["method"].eq(BASELINE)], "left", on=shared)
    for column in ("cut", "alpha"):
        frame[f"rr_{column}"] = frame[f"rr_{column}"].fillna(baseline[column])
    frame["gain"] = _ratio(frame["cut"], frame["rr_cut"]) - 1
    frame["equal_time_gain"] = _ratio(frame["cut"], frame["equal_time_rr_cut"]) - 1
    frame["best_known_ratio"] = _ratio(frame["cut"], frame["best_known"])
    return frame


def _ratio(top: pd.Series, bottom: pd.Series) -> pd.Series:
    return top / bottom.where(bottom > 1e-150 * top.abs(), np.nan)
