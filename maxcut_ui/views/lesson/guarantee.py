"""The steps up to Goemans and Williamson's guarantee. Every number in their words is computed."""

from maxcut_core import measures
from maxcut_core.plots import lesson as pictures
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.text.formatting import bound, fixed, number, proved_share
from maxcut_ui.views.lesson.step import GUARANTEE, Choices, Step, unbroken

_SCORE, _CHANCE = unbroken("(1 − cos θ)/2"), unbroken("θ/180°")


def problem(lesson: Lesson, choices: Choices) -> Step:
    n = lesson.graph.n
    return Step(
        "Put each vertex on one of two sides. An edge is **cut** if its ends lie on different "
        "sides, and **missed** otherwise. **Max-Cut** asks for the split that cuts the most.\n\n"
        "In general each edge has a **weight** w, and a cut adds up weights. Here every edge "
        "weighs 1, so we simply count.\n\n"
        f"These {n} vertices can be split in {2 ** (n - 1):,} ways, and every further vertex "
        "doubles that. No fast method is known that always finds the largest cut, the **optimum**."
        "\n\nUnderlined words open the glossary.",
        pictures.problem(lesson),
    )


def relaxation(lesson: Lesson, choices: Choices) -> Step:
    return Step(
        "Loosen the rule: give each vertex a **unit vector** in place of a side. An edge whose "
        f"vectors are an angle θ apart **scores** {_SCORE}: nothing at 0°, and 1 at 180°.\n\n"
        "This **relaxation** is easy to solve. Turn each vector away from its neighbours, again "
        "and again, and the total score S climbs to its maximum.\n\n"
        "A cut is the special case in which every vector points straight left or right. So no cut "
        "beats that maximum, which is a **bound**: here "
        f"**{bound(lesson.relaxation.upper_bound)}**.\n\n"
        "Most graphs need more dimensions. For this one, two are enough.",
        pictures.relaxation(lesson),
    )


def hyperplane(lesson: Lesson, choices: Choices) -> Step:
    cut = lesson.graph.cut_value(lesson.split(choices.angle))
    return Step(
        "To get sides back, draw a line through the origin. It splits the vectors in two, and "
        "with them the vertices. In more dimensions the line becomes a **hyperplane**.\n\n"
        "Goemans and Williamson draw it at random. That is **randomised rounding**, or **RR**.\n\n"
        f"Some lines do better than others. The later steps follow the line at {choices.angle}°, "
        f"which cuts **{number(cut)}**. To follow another, turn to it and press *Keep this line*.",
        pictures.hyperplane(lesson, choices.angle),
    )


def chance(lesson: Lesson, choices: Choices) -> Step:
    mean = fixed(measures.expected_rr_cut(lesson.relaxation), 2)
    return Step(
        "Take one edge, whose vectors are θ apart. A line cuts it exactly when it runs through "
        "the shaded wedge between them.\n\n"
        "A random line has 180° of directions to choose from, and θ of them lie in the wedge. So "
        f"the **chance** of a cut is **{_CHANCE}**, or {unbroken('θ/π')} in radians. More "
        "dimensions change nothing, as two vectors always lie in one plane.\n\n"
        "Add up weight times chance over all edges, a sum written Σ, and you have RR's mean cut. "
        f"For our graph, {unbroken('Σ w')}\u00a0{_CHANCE}\u00a0=\u00a0**{mean}**.",
        pictures.chance(),
    )


def ratio(lesson: Lesson, choices: Choices) -> Step:
    mean, value = measures.expected_rr_cut(lesson.relaxation), lesson.relaxation.value
    return Step(
        f"Each edge now has two numbers: its **score** {_SCORE}, and its **chance** {_CHANCE} of "
        f"being cut. At every angle, the chance is **at least {GUARANTEE} times the score**.\n\n"
        "Add up the edges. The chances make RR's mean cut, and the scores make S, which no cut "
        "exceeds. So on any graph without negative weights,\n\n"
        f"> mean cut ≥ {GUARANTEE} × S  \n{unbroken(f'≥ {GUARANTEE} × optimum')}\n\n"
        "Not all of our edges lie at the worst angle, so our graph does better: "
        f"{unbroken(f'{fixed(mean, 2)}/{fixed(value, 2)} = ')}**{proved_share(mean / value)}**.",
        pictures.ratio(lesson),
    )
