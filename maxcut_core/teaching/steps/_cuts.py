"""What the steps that improve one cut have in common."""

import numpy as np

from maxcut_core.teaching.lesson import Lesson
from maxcut_core.text.formatting import bound

# A ladder puts each name beside or over its number.
LABELS = {"graph": "The graph", "bound": "Bound", "line": "Cut by the line"}


def ladder(lesson: Lesson) -> dict[str, float | str]:
    """The scale on which cuts climb towards the bound."""
    upper = lesson.relaxation.upper_bound
    return {"low": lesson.outcomes.line.min() - 1, "bound": upper, "boundText": bound(upper)}


def degrees_of(vectors: np.ndarray) -> np.ndarray:
    """Of flat vectors by step, without jumps from one step to the next."""
    radians = np.arctan2(vectors[..., 1], vectors[..., 0]).astype(float)
    return np.degrees(np.unwrap(radians, axis=0))


def walk_from(lesson: Lesson, angle: int, start: str) -> np.ndarray:
    """The sides before the walk and after each flip, for one of STARTS."""
    if start == "Clustering":
        return lesson.walk(lesson.clustered(angle))
    line = lesson.split(angle)
    return lesson.walk(line if start == "The hyperplane" else np.zeros_like(line))
