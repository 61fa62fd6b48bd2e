"""What the Solve page says about a QUBO or an Ising model, as Markdown."""

import numpy as np
import plotly.graph_objects as go

from maxcut_core import CheckedCut
from maxcut_core.analysis.ladder import Ladder
from maxcut_core.best.answer import Answer, improving_changes
from maxcut_core.graphs.quadratic.problem import Problem
from maxcut_core.text.formatting import bound, number
from maxcut_ui.panels.sentences import method_name
from maxcut_ui.views.solve import words
from maxcut_ui.widgets.text import literal

_DIGITS = 6


def headline(name: str, answer: Answer) -> str:
    extreme, beyond = ("maximum", "above") if answer.model.maximize else ("minimum", "below")
    value = number(answer.objective, _DIGITS)
    if answer.optimal:
        return f"The {extreme} of {literal(name)}'s objective is **{value}, proved optimal**."
    return (
        f"The best objective found for {literal(name)} is **{value}**, not proved optimal. No "
        f"assignment is {beyond} **{answer.bound_text(_DIGITS)}**: a gap of {bound(answer.gap)}."
    )


def split(ladder: Ladder, problem: Problem) -> str:
    if ladder.rounded is None:
        return ""
    least = "" if ladder.best.optimal else "at least "
    lost, overstated = (number(abs(problem.slope) * x) for x in (ladder.lost, ladder.overstated))
    return (
        f"{method_name(ladder.rounded.method)} reaches an objective of "
        f"{number(problem.objective_at(ladder.rounded.cut), _DIGITS)}. Rounding lost {least}"
        f"**{lost}**, and the relaxation promised {least}**{overstated}** too much."
    )


def standing(checked: CheckedCut, yours: Answer, found: Answer) -> str:
    opening = f"Your objective is **{number(yours.objective, _DIGITS)}**"
    if yours.optimal:
        return f"{opening}, and **proved optimal**."
    behind = (found.objective - yours.objective) * (1 if yours.model.maximize else -1)
    if behind > 0:
        goal = "the optimum" if found.optimal else "the best found"
        place = f"{number(behind)} {'below' if yours.model.maximize else 'above'} {goal}"
    else:
        place = "better than the search had found" if behind else "as good as the best found"
    return f"{opening}, {place}. {words.flips(improving_changes(checked))}"


def in_objective_terms(figure: go.Figure, problem: Problem) -> go.Figure:
    """The figure of a search, with the objective in place of the cut."""
    convert = np.vectorize(problem.objective_at)
    for trace in figure.data:
        name = trace.name.replace("cut", "objective")
        hover = trace.hovertemplate.replace(trace.name, name)
        trace.update(y=convert(trace.y), name=name, hovertemplate=hover)
    return figure.update_yaxes(
        title_text="Objective", range=sorted(convert(figure.layout.yaxis.range))
    )
