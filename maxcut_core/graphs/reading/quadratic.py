"""Files that say that they hold a QUBO or an Ising model. Their numbers are not a graph's."""

import re

# By the name of the layout: what it is, and how it shows at the start of the file.
QUADRATIC_LAYOUTS = {
    "qbsolv": ("a QUBO in qbsolv's format", r"^[ \t]*p[ \t]+qubo\b"),
    "coo binary": ("a QUBO in dimod's COO format", r"^[ \t]*#.*\bvartype\s*[=:]\s*BINARY\b"),
    "coo spin": ("an Ising model in dimod's COO format", r"^[ \t]*#.*\bvartype\s*[=:]\s*SPIN\b"),
    "dimod json": (
        "a QUBO or an Ising model in dimod's JSON",
        r'\A\{(?s:.*)"(BinaryQuadraticModel|bqm_schema|quadratic_biases|linear_biases)"',
    ),
    "bqpjson": (
        "a QUBO or an Ising model in bqpjson",
        r'\A\{(?s:.*)"(variable_domain|linear_terms|quadratic_terms)"\s*:',
    ),
}


def quadratic_layout(head: str) -> str | None:
    """The key in QUADRATIC_LAYOUTS of a file whose text starts with `head`, or None.

    >>> quadratic_layout("c two variables\\np qubo 0 2 2 1"), quadratic_layout("2 1\\n1 2 1")
    ('qbsolv', None)
    """
    layouts = QUADRATIC_LAYOUTS.items()
    return next((key for key, (_, mark) in layouts if re.search(mark, head, re.I | re.M)), None)
