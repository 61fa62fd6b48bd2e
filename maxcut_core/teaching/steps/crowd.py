"""Step 5b: why a line that leaves the crowd cuts more."""

import numpy as np

from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Step
from maxcut_core.text.formatting import fixed, number

_NEAR = 0.03  # to the highest or the lowest mean height, as a share of the way between them


def build(lesson: Lesson, angle: int) -> Step:
    heights, cuts = lesson.outcomes.height, lesson.outcomes.line
    level = (heights - heights.min()) / np.ptp(heights)
    before = fixed(heights[angle % 180], 2)
    after = fixed(np.abs(lesson.relaxation.vectors @ lesson.rounds(angle).normals[-1]).mean(), 2)
    change = f"stays at {before}" if before == after else f"goes from {before} to **{after}**"
    if level[angle % 180] < 0.5:
        goal = level > 1 - _NEAR
        task = "Turn the line until the vectors stand as far from it as they can."
        hint = "The mean height can still grow: look for the gaps between the vectors."
        answer = (
            "The line has left the crowd, and cuts {cut}. In the thick of the crowd it cuts "
            f"{number(cuts[heights.argmin()])}."
        )
    else:
        goal = level < _NEAR
        task = "Turn the line into the crowd, until the mean height is at its lowest."
        hint = "The mean height can still fall: aim at where the vectors are thickest."
        answer = (
            "The line runs through the crowd, and cuts only {cut}. Farthest from the crowd it "
            f"cuts {number(cuts[heights.argmax()])}."
        )
    return Step(
        "Call a vector's distance from the line its **height**.\n\n"
        "Most neighbours point almost opposite ways. **A line separates two such vectors, unless "
        "it passes close to one of them.** So a line through a crowd of vectors, where heights "
        "are small, risks missing many edges.\n\n"
        "2-means draws its centroids into the crowds, and so **turns the line away from them**. "
        f"From our line, the mean height {change}.\n\n"
        "This is a tendency, not a law: 2-means never looks at the edges.",
        f"{task} What happens to the cut?",
        {
            "circle": "Heights; missed edges dashed",
            "angle": "Angle of the line",
            "height": "Mean height",
            "cut": "Cut",
            "hint": hint,
            "answer": answer,
        },
        {"heights": heights.round(4), "cuts": cuts, "goal": np.flatnonzero(goal)},
    )
