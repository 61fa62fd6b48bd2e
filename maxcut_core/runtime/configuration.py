"""What an operator can set in the environment. docs/hosting.md explains each variable."""

import os

from maxcut_core.errors import InputError

DEFAULTS = {
    "MAXCUT_MAX_VERTICES": 250_000,
    "MAXCUT_MAX_EDGES": 2_500_000,
    "MAXCUT_MAX_FILE_MB": 200,
    "MAXCUT_MAX_RUNS": 500,
    "MAXCUT_MAX_SECONDS": 600,
    "MAXCUT_WORKERS": 2,
    "MAXCUT_MEMORY_MB": 512,
    "MAXCUT_PRIVATE_MB": 256,
    "MAXCUT_CACHE_MB": 500,
    "MAXCUT_SHARES_MB": 500,
}
_MAY_BE_ZERO = ("MAXCUT_CACHE_MB", "MAXCUT_SHARES_MB")


def limit(variable: str) -> int:
    """The number that an environment variable sets, or its default."""
    text = os.environ.get(variable, "").strip() or str(DEFAULTS[variable])
    least = int(variable not in _MAY_BE_ZERO)
    if not text.isdecimal() or len(text) > 15 or int(text) < least:
        raise InputError(f"{variable} must be a whole number from {least} up, not {text!r}.")
    return int(text)


def check() -> None:
    for variable in DEFAULTS:
        limit(variable)
