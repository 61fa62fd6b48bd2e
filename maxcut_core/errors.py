"""The one error that users are meant to see."""

from typing import Any

from maxcut_core.messages import Message, Suggestion


class InputError(ValueError):
    """Bad input. The message names the cause and is shown as it is, without a traceback."""

    @property
    def message(self) -> Message:
        """Its text, with any options that it names as data."""
        return Message(self.args[0] if self.args and isinstance(self.args[0], str) else str(self))

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        """The options to try, each with its `purpose`."""
        return self.message.suggestions

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle would call the class with the message, which is not what every subclass takes."""
        return _restored, (type(self), self.args), vars(self)


def _restored(kind: type[InputError], args: tuple[Any, ...]) -> InputError:
    return kind.__new__(kind, *args)
