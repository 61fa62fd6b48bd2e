"""What goes wrong in a user's code, as one line."""

import traceback
from pathlib import Path

from maxcut_core.errors import InputError
from maxcut_core.rounding.own.versions import is_library_file

# `sys.exit` in a user's code must not end the server. Ctrl-C and cancellations pass.
USER_ERRORS = (Exception, SystemExit)
_LONGEST_CAUSE = 300


class MethodError(InputError):
    """A user's method failed. Whoever runs several methods goes on with the others."""


def cause_of(error: BaseException) -> str:
    """The error, and the last line of the user's own files that it passed through."""
    words = " ".join(str(error).split())
    if len(words) > _LONGEST_CAUSE:
        words = words[:_LONGEST_CAUSE] + "…"
    cause = f"{type(error).__name__}: {words.rstrip('.')}" if words else type(error).__name__
    for frame in reversed(traceback.extract_tb(error.__traceback__)):
        if Path(frame.filename).is_absolute() and not is_library_file(frame.filename):
            return f"{cause} ({Path(frame.filename).name}, line {frame.lineno})"
    return cause
