"""Step 6: the adaptive walk."""

from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Step
from maxcut_core.teaching.steps._cuts import LABELS, ladder, walk_from
from maxcut_core.text.formatting import counted, number


def build(lesson: Lesson, angle: int, start: str) -> Step:
    sides = walk_from(lesson, angle, start)
    first, last = lesson.graph.cut_values(sides[[0, -1]])
    flipped = ((sides[1:] != sides[:-1]).argmax(axis=1) + 1).tolist()
    line = (LABELS["line"], lesson.graph.cut_value(lesson.split(angle)))
    origin, earlier = {
        "Clustering": ("from what 2-means made of our line", [line, ("After 2-means", first)]),
        "The hyperplane": ("straight from our line", [line]),
        "One side": ("with all vertices on one side", [("On one side", first)]),
    }[start]

    question = f"Press Play. Can the walk improve on {number(first)}?"
    reached = f"reaches {number(last)} in {counted(len(flipped), 'flip')}"
    answer = f"Yes, it {reached}." if flipped else "No: no single flip adds to this cut."
    answer += " Now start from “One side”: does the walk need the vectors?"
    if start == "One side":
        question = "Press Play. Does the walk do as well without the vectors?"
        helped = number(lesson.walked(lesson.clustered(angle)))
        answer = f"No. It {reached}, and is stuck. After our line and 2-means it ends at {helped}."
    return Step(
        "The **adaptive walk** does look at the edges. It flips one vertex at a time to the other "
        "side, as long as that adds to the cut. A badge shows what a flip would add.\n\n"
        f"Here it starts {origin}, with a cut of **{number(first)}**.\n\n"
        "It stops where no single flip helps. That need not be the optimum: a larger cut may lie "
        "several flips away.",
        question,
        LABELS | {"method": "After the walk", "start": "Start from", "answer": answer},
        {
            "ladder": ladder(lesson),
            "earlier": earlier,
            "sides": 1 * sides,
            "captions": [
                "The start",
                *(f"Flip {i}: vertex {vertex}" for i, vertex in enumerate(flipped, 1)),
                "No flip adds more",
            ],
        },
    )
