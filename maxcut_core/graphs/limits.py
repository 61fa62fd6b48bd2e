"""The largest graph that is accepted, checked before anything is allocated."""

import os

from maxcut_core.errors import InputError

DEFAULTS = {"MAXCUT_MAX_VERTICES": 250_000, "MAXCUT_MAX_EDGES": 2_500_000}


def limit(variable: str) -> int:
    """The limit that an environment variable sets, or its default."""
    text = os.environ.get(variable, str(DEFAULTS[variable])).strip()
    if not text.isdecimal():
        raise InputError(f"{variable} must be a whole number, not {text!r}.")
    return int(text)


def check_size(vertices: int = 0, edges: int = 0) -> None:
    for count, noun in ((vertices, "vertices"), (edges, "edges")):
        variable = f"MAXCUT_MAX_{noun.upper()}"
        if count > (most := limit(variable)):
            raise InputError(
                f"The graph has {count:,} {noun}; the limit on {noun} is {most:,} "
                f"(set by {variable})."
            )
