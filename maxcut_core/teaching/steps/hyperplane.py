"""Back from vectors to sides."""

from maxcut_core import measures
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Step
from maxcut_core.text.formatting import fixed, number, percent


def build(lesson: Lesson, angle: int) -> Step:
    cut, cuts = lesson.graph.cut_value(lesson.split(angle)), lesson.outcomes.line
    best, mean = number(cuts.max()), fixed(measures.expected_rr_cut(lesson.relaxation), 2)
    return Step(
        "To get sides back, draw a line through the origin. It splits the vectors in two, and "
        "with them the vertices. In more dimensions the line becomes a **hyperplane**.\n\n"
        "Goemans and Williamson draw it at random. That is **randomised rounding**, or **RR**.\n\n"
        f"Some lines do better than others. The later steps follow the line at {angle}°, which "
        f"cuts **{number(cut)}**. To follow another, turn to it and press *Keep this line*.",
        "Drag the line round: what is the most that a line cuts? Then draw 1,000 at random.",
        says={
            "draw": "Draw {count}",
            "keep": "Keep this line",
            "angle": "Angle",
            "graph": "The graph: cut {cut}",
            "circle": "The line at {degrees}°",
            "none drawn": "No random line yet",
            "drawn": "{count} drawn",
            "cut": "Cut",
            "share": "Lines",
            "mean": "Mean {mean}",
            "long run": f"Random lines cut {mean} in the long run. Only about "
            f"{percent((cuts == cuts.max()).mean(), 0)} of them reach {best}.",
            "best": f"{best}: no line does better. But how often does a random line do as well?",
            "lower": "This line cuts {cut}. Some other line cuts more.",
        },
        data={"lowest": cuts.min(), "best": cuts.max()},
    )
