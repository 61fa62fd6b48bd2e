"""The ways in which a bare list can be meant, and the question when it could be several."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.messages import Given, Message, Suggestion

FORMS = {
    "labels": "the labels of one side",
    "nodes": "the nodes of one side",
    "sides": "a side for each vertex, in the graph's order",
    "sorted": "a side for each vertex, in sorted order",
    "reversed": "a side for each vertex, in sorted order backwards, as Qiskit writes bits",
}
MODEL_FORMS = {
    "labels": "the names of the variables that are 1",
    "nodes": "the variables that are 1",
    "sides": "a value for each variable, in the model's order",
    "sorted": "a value for each variable, in sorted order",
    "reversed": "a value for each variable, in sorted order backwards, as Qiskit writes bits",
}
NAMINGS = ("labels", "nodes")
ORDERS = ("sides", "sorted", "reversed")


@dataclass(frozen=True, eq=False)
class GivenCut:
    """`side` has a boolean for each vertex.

    `reading` is a sentence on which order or form was used, or empty if that made no difference.
    It also says whether a value that the file states is right.
    If another order would give another cut, `forms` describes each that fits, the one used first.
    """

    side: np.ndarray = field(repr=False)
    reading: str = ""
    forms: Mapping[str, str] = field(default_factory=dict, repr=False)


class AmbiguousPartition(InputError):
    """It can be read as different cuts. `forms` describes each `form` that would settle it.

    The message is for Python. `question` is the same without the advice on `form=`.
    """

    def __init__(self, *forms: str, descriptions: Mapping[str, str] = FORMS) -> None:
        self.forms = {form: descriptions[form] for form in forms}
        self.question = f"This could be {'; or '.join(self.forms.values())}."
        answers: list[str | Given] = [
            part for form in forms for part in (" or ", Given({"form": form}))
        ]
        super().__init__(Message(f"{self.question} Say which, with ", *answers[1:], "."))

    @property
    def suggestions(self) -> tuple[Suggestion, ...]:
        return tuple(Suggestion(f"read it as {as_}", {"form": f}) for f, as_ in self.forms.items())


def are_one_cut(sides: Iterable[np.ndarray]) -> bool:
    """Mirror images are one cut. A model's are too, as they mirror its reference vertex."""
    return len({(side != side[0]).tobytes() for side in sides}) == 1
