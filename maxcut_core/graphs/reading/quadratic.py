"""Files that say that they hold a QUBO or an Ising model. Their numbers are not a graph's."""

import re

# By the name of the layout: how it shows at the start of the file.
_MARKS = {
    "qbsolv": r"^[ \t]*p[ \t]+qubo\b",
    "coo": r'^[ \t"]*#.*\bvartype\s*[=:]\s*(BINARY|SPIN)\b',
    "dimod json": r'\A\{(?s:.*)"(BinaryQuadraticModel|bqm_schema|quadratic_biases|linear_biases)"',
    "bqpjson": r'\A\{(?s:.*)"(variable_domain|linear_terms|quadratic_terms)"\s*:',
}


def quadratic_layout(head: str) -> str | None:
    """The layout of a file whose text starts with `head`, or None.

    >>> quadratic_layout("c two variables\\np qubo 0 2 2 1"), quadratic_layout("2 1\\n1 2 1")
    ('qbsolv', None)
    """
    return next((key for key, mark in _MARKS.items() if re.search(mark, head, re.I | re.M)), None)
