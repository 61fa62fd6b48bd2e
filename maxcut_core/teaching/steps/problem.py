"""What Max-Cut asks."""

from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Step
from maxcut_core.text.formatting import number


def build(lesson: Lesson) -> Step:
    graph, optimum = lesson.graph, number(lesson.optimum)
    doubt = "But how could anyone be sure, without trying every split?"
    return Step(
        "Put each vertex on one of two sides. An edge is **cut** if its ends lie on different "
        "sides, and **missed** otherwise. **Max-Cut** asks for the split that cuts the most.\n\n"
        "In general each edge has a **weight** w, and a cut adds up weights. Here every edge "
        "weighs 1, so we simply count.\n\n"
        f"These {graph.n} vertices can be split in {2 ** (graph.n - 1):,} ways, and every further "
        "vertex doubles that. No fast method is known that always finds the largest cut, the "
        "**optimum**.\n\n"
        "Underlined words open the glossary.",
        "Click or tap vertices to move them to the other side. How many edges can you cut?",
        says={
            "graph": f"Cut: {{cut}} of {graph.m} edges",
            "reveal": "Reveal the optimum",
            "again": "Start again",
            "revealed": f"This is the optimum, {optimum}. {doubt}",
            "found": f"You found it: that is the optimum, {optimum}. {doubt}",
            "stuck": "No single move improves on {cut}, and yet a larger cut exists. That is what "
            "makes the problem hard.",
            "hint": "You can do better: moving vertex {vertex} would add {gain}.",
        },
        data={"optimum": lesson.optimum, "bestSides": 1 * lesson.best_side},
    )
