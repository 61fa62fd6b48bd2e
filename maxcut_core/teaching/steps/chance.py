"""The chance that a random line cuts one edge."""

from maxcut_core import measures
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import Step
from maxcut_core.text.formatting import fixed


def build(lesson: Lesson) -> Step:
    mean = fixed(measures.expected_rr_cut(lesson.relaxation), 2)
    # The verdict is on the chance, as the share in a draw can fall either side of two thirds.
    drawn = "Your lines gave {share}; a draw can stray by a few points."
    return Step(
        "Take one edge, whose vectors are θ apart. A line cuts it exactly when it runs through "
        "the shaded wedge between them.\n\n"
        "A random line has 180° of directions to choose from, and θ of them lie in the wedge. So "
        "the **chance** of a cut is **θ/180°**, or θ/π in radians. More dimensions change "
        "nothing, as two vectors always lie in one plane.\n\n"
        "Add up weight times chance over all edges, a sum written Σ, and you have RR's mean cut. "
        "For our graph,\n\n"
        rf"> $Σ \, w \, \frac{{θ}}{{\text{{180°}}}} = {mean}$",
        "Draw 1,000 lines. Then set θ so that, in the long run, two lines in three cut the edge.",
        says={
            "draw": "Draw {count}",
            "clear": "Clear",
            "angle": "Angle θ",
            "circle": "One edge's vectors, θ = {degrees}° apart",
            "none drawn": "Lines that cut the edge",
            "drawn": "Cut by {hits} of {count} lines: {share}",
            "chance": "Chance of a cut",
            "law": "θ/180°",
            "hit": "This line runs through the shade and cuts the edge.",
            "miss": "This line misses the shade and does not cut the edge.",
            "narrow": f"At {{degrees}}° the chance is {{chance}}, under two thirds. {drawn}",
            "wide": f"At {{degrees}}° the chance is {{chance}}, over two thirds. {drawn}",
            "right": f"Yes: {{degrees}}°/180° is two thirds. {drawn}",
        },
        data={"degrees": 60, "target": 120},
    )
