"""What an operator can set in the environment. docs/hosting.md explains each variable."""

import os

from maxcut_core.errors import InputError

DEFAULTS = {
    "MAXCUT_MAX_VERTICES": 250_000,
    "MAXCUT_MAX_EDGES": 2_500_000,
    "MAXCUT_MAX_FILE_MB": 200,
}


def limit(variable: str) -> int:
    """The number that an environment variable sets, or its default."""
    text = os.environ.get(variable, "").strip() or str(DEFAULTS[variable])
    if not text.isdecimal() or len(text) > 15:
        raise InputError(f"{variable} must be a whole number, not {text!r}.")
    return int(text)
