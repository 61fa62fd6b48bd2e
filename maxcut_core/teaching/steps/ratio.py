"""Goemans and Williamson's guarantee, edge by edge."""

import numpy as np

from maxcut_core import measures
from maxcut_core.teaching.lesson import Lesson
from maxcut_core.teaching.step import GUARANTEE, Step
from maxcut_core.text.formatting import fixed, proved_share


def build(lesson: Lesson) -> Step:
    mean, value = measures.expected_rr_cut(lesson.relaxation), lesson.relaxation.value
    worst = np.degrees(measures.WORST_ANGLE)
    return Step(
        "Each edge now has two numbers: its **chance** of being cut, and its **score**. Divide "
        f"one by the other. At no angle is the result below **{GUARANTEE}**:\n\n"
        rf"> $\frac{{θ}}{{\text{{180°}}}} ≥ {GUARANTEE} × \frac{{1 - \cos θ}}{{2}}$"
        "\n\n"
        "Add up the edges. The chances make RR's mean cut, and the scores make S, which no cut "
        "exceeds. So on any graph without negative weights,\n\n"
        rf"> $\text{{mean cut}} ≥ {GUARANTEE} × \text{{optimum}}$"
        "\n\n"
        "Not all of our edges lie at the worst angle, so our mean cut is a larger part of S: "
        f"{fixed(mean, 2)}/{fixed(value, 2)}\u00a0=\u00a0**{proved_share(mean / value)}**.",
        "Move θ. At which angle is the chance the smallest part of the score?",
        says={
            "angle": "Angle θ",
            "edge": "Chance {chance}, score {score}",
            "chance": "Chance",
            "score": "Score",
            "value": "For one edge",
            "ratio": "Chance / score",
            "ratio now": "Chance / score = {ratio}",
            "floor": GUARANTEE,
            "edges": "Our edges",
            "right": f"Here. The lowest point is at {worst:.1f}°, where the chance is "
            f"{str(measures.GW_RATIO)[:7]}… of the score. No edge can do worse.",
            "wider": "The ratio is lower at a wider angle.",
            "narrower": "The ratio is lower at a narrower angle.",
        },
        data={
            "degrees": 90,
            "edgeDegrees": np.degrees(np.arccos(measures.edge_cosines(lesson.relaxation))).round(1),
            "least": measures.GW_RATIO,
            "worst": worst,
        },
    )
