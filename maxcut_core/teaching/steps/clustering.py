"""Step 5."""

from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Step


def build(lesson: Lesson) -> Step:
    return Step("")
