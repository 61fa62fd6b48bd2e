"""What the data says, in words, as Markdown."""

from maxcut_core import METHODS, BestCut, Relaxation, Solution, measures
from maxcut_core.analysis.comparison import Comparison
from maxcut_core.analysis.equal_time import Race
from maxcut_core.best.verdict import reaches
from maxcut_core.projection import Projection
from maxcut_core.rounding.registry import BASELINE, DEFAULT_METHOD
from maxcut_core.text.formatting import bound, counted, duration, fixed, number, percent
from maxcut_ui.widgets.text import literal


def method_name(name: str) -> str:
    """A plug-in's name is its author's text. Ours may be linked to the glossary."""
    return literal(name) if METHODS[name].own else name


def against_rr(cut: float, rr_cut: float) -> str:
    gain = measures.gain(cut, rr_cut)
    if gain is None:
        return "while RR finds no cut above 0, which leaves the gain undefined"
    if abs(gain) < 1e-12:
        return "the same as RR's best"
    direction = "above" if gain > 0 else "below"
    return f"which is **{percent(abs(gain))} {direction}** RR's best of {number(rr_cut)}"


def outcome(solution: Solution, baseline: Solution) -> str:
    where, who = literal(solution.graph.name), method_name(solution.method)
    opening = f"On {where}, {who} cuts **{number(solution.cut)}**"
    if solution.method == BASELINE:
        return f"{opening} with the best of {counted(len(solution.runs), 'random hyperplane')}."
    return f"{opening}, {against_rr(solution.cut, baseline.cut)}."


def trend(solution: Solution, cost: str) -> str:
    fit = measures.trajectory_fit(solution.runs, cost)
    if fit is None:
        return ""
    strength = "closely" if abs(fit.correlation) > 0.7 else "loosely"
    verdict = f"Tighter clusters go {strength} with {'larger' if fit.slope < 0 else 'smaller'} cuts"
    if abs(fit.correlation) < 0.2:
        verdict = "Tighter clusters say little about the cut"
    return f" {verdict} (r\u00a0=\u00a0{fixed(fit.correlation, 2)})."


def stillness(solution: Solution) -> str:
    """Why there is nothing to play, or "" when there is."""
    method = METHODS[solution.method]
    if any(run.steps > 1 for run in solution.runs):
        return ""
    if method.iterative:
        return "The points stand still: from every start, the first update moves no vertex."
    summary = literal(method.summary) if method.own else method.summary
    reason = f"The points stand still: {method_name(method.name)} has no steps. {summary}"
    return f"{reason} {method.caveat}".strip()


def winner(comparison: Comparison, polish: str, found: BestCut | None = None) -> str:
    best, solutions = comparison.best(polish), comparison.solutions[polish]
    level = sum(solution.cut == best.cut for solution in solutions.values())
    where = f"On {literal(best.graph.name)}{', after the walk' if polish == 'walk' else ''},"
    if best.method == BASELINE:
        opening = (
            f"{where} no method beats RR's cut of **{number(best.cut)}**; {level - 1} equal it."
        )
    else:
        who = f"**{method_name(best.method)}** cuts" if level == 1 else f"{level} methods cut"
        gain = against_rr(best.cut, solutions[BASELINE].cut)
        opening = f"{where} {who} most: **{number(best.cut)}**, {gain}."
    optimum = found.cut if found and found.optimal else comparison.optimum
    if optimum is not None:
        reached = reaches(best.graph, best.cut, optimum)
        verdict = "That is the optimum" if reached else f"The optimum is {number(optimum)}"
        return f"{opening} {verdict}."
    if found and found.cut > best.cut:
        opening += f" Solve found {number(found.cut)}."
    if not best.relaxation.certified:
        return opening
    return f"{opening} No cut can exceed {bound(best.upper_bound)}."


def equal_time(solutions: dict[str, Solution], race: Race, method: str) -> str:
    rival = solutions[method if method in solutions and method != BASELINE else DEFAULT_METHOD]
    cut, runs = race.after(rival.seconds, len(solutions[BASELINE].runs))
    verdict = "**No.**" if cut < rival.cut else "**Yes.**"
    return (
        f"{verdict} In the {duration(rival.seconds)} that {method_name(rival.method)} takes to cut "
        f"{number(rival.cut)}, RR tries {counted(runs, 'hyperplane')} and reaches {number(cut)}."
    )


def relaxation_summary(relaxation: Relaxation) -> str:
    kind = "proved" if relaxation.certified else "estimated"
    return (
        f"Relaxed value {number(relaxation.value, 6)}, {kind} upper bound "
        f"{bound(relaxation.upper_bound, 6)}, {counted(relaxation.rank, 'dimension')}, solved in "
        f"{duration(relaxation.seconds)}. {' '.join(relaxation.warnings)}"
    )


def visible_share(
    relaxation: Relaxation, projection: Projection, components: tuple[int, ...]
) -> str:
    name, shown = (
        literal(relaxation.graph.name),
        float(projection.explained[list(components)].sum()),
    )
    if not projection.explained.any():
        return f"All vectors of {name} coincide, so there is nothing to split."
    opening = f"The vectors of {name} span **{counted(relaxation.rank, 'dimension')}**"
    if shown > 0.9995:
        return f"{opening}, and this view shows all of their variance."
    return (
        f"{opening}. This view hides **{percent(1 - shown, 0 if shown < 0.99 else 1)}** of their "
        "variance: near points may be far apart."
    )
