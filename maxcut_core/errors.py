"""The one error that users are meant to see."""

from typing import Any


class InputError(ValueError):
    """Bad input. The message names the cause and is shown as it is, without a traceback."""

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle would call the class with the message, which is not what every subclass takes."""
        return _restored, (type(self), self.args), vars(self)


def _restored(kind: type[InputError], args: tuple[Any, ...]) -> InputError:
    return kind.__new__(kind, *args)
