"""Results as files to take away."""

import csv
import io
from collections.abc import Iterable, Mapping
from typing import Any


def table_csv(rows: Iterable[Mapping[str, Any]]) -> str:
    """Rows as CSV. An undefined figure is an empty cell."""
    listed, text = list(rows), io.StringIO()
    writer = csv.DictWriter(text, list(listed[0]), lineterminator="\n")
    writer.writeheader()
    writer.writerows(listed)
    return text.getvalue()
