"""What the Solve page says, as Markdown."""

from maxcut_core import BestCut
from maxcut_core.analysis.ladder import Ladder
from maxcut_core.text.formatting import bound, counted, number, percent
from maxcut_ui.panels.sentences import method_name
from maxcut_ui.widgets.text import literal

_DIGITS = 6

_MOST_FLIPS = 8


def answer(best: BestCut) -> str:
    name, cut = literal(best.graph.name), number(best.cut, _DIGITS)
    if best.optimal:
        return f"The best cut of {name} is **{cut}, proved optimal**."
    share = f" ({percent(best.gap / best.upper_bound)})" if best.upper_bound > 0 else ""
    return (
        f"The best cut found on {name} is **{cut}**, not proved optimal. No cut exceeds "
        f"**{bound(best.upper_bound, _DIGITS)}**: a gap of {bound(best.gap)}{share}."
    )


def evidence(best: BestCut) -> str:
    """How the bound was proved, and how the cut stands against the catalog's record."""
    how, record = best.explanation, best.graph.best_known
    if record is None or best.optimal:
        return how
    if best.cut == record:
        return f"{how} This equals the best known cut."
    return f"{how} The best known cut is {number(record)}."


def split(ladder: Ladder) -> str:
    best, rounded = ladder.best, ladder.rounded
    if rounded is None:
        return ""
    method = method_name(rounded.method)
    lost, overstated = number(ladder.lost), number(ladder.overstated)
    between = number(rounded.relaxation_bound - rounded.cut)
    opening = f"{method}'s cut lies {between} below the relaxation."
    if best.optimal:
        return (
            f"{opening} Rounding lost **{lost}**, and the relaxation overstated **{overstated}**."
        )
    known = [
        f"{what} at least **{number(amount)}**"
        for what, amount in (
            ("rounding lost", ladder.lost),
            ("the relaxation overstated", ladder.overstated),
        )
        if amount > 0
    ]
    if not known:
        return f"{opening} Whether rounding lost that, or the relaxation overstated it, is open."
    return f"{opening} Of that, {' and '.join(known)}; the rest is still open."


def flips(changes: dict[str, float]) -> str:
    """`changes` has each improving flip's effect on the cut or the objective, best first."""
    if not changes:
        return "No single flip improves it."
    listed = ", ".join(
        f"{literal(name)}\u00a0({'+' if change > 0 else ''}{number(change)})"
        for name, change in list(changes.items())[:_MOST_FLIPS]
    )
    more = f" and {len(changes) - _MOST_FLIPS:,} more" if len(changes) > _MOST_FLIPS else ""
    return f"{counted(len(changes), 'flip')} would improve it, each on its own: {listed}{more}."
