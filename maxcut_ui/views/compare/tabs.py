"""The tabs of the Compare page. Each is computed when it is opened."""

from collections.abc import Callable
from typing import NamedTuple

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from maxcut_core import BestCut, measures
from maxcut_core.analysis.comparison import Comparison
from maxcut_core.plots import compare as plots
from maxcut_core.sdp.relaxation import MANY_OPTIMA
from maxcut_ui.panels import sentences, tables
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.views.compare import comparing
from maxcut_ui.widgets import figures
from maxcut_ui.widgets.text import caption, literal, notice


class Shown(NamedTuple):
    settings: Settings
    comparison: Comparison
    polish: str
    found: BestCut | None  # what Solve has found for this visitor


def previewer(place: DeltaGenerator, name: str) -> Callable[[Comparison], None]:
    """Draws the methods that are done, in `place`, whenever there are more of them."""
    drawn: set[int] = set()

    def preview(so_far: Comparison) -> None:
        if (count := len(so_far.solutions["none"])) not in drawn:
            drawn.add(count)
            with place.container():
                figures.row(name, f"scale_{count}", plots.scale_figure(so_far))

    return preview


def _cuts(shown: Shown) -> None:
    figure = plots.scale_figure(shown.comparison, shown.polish, shown.found)
    figures.row(shown.settings.graph.name, "scale", figure)
    if shown.comparison.relaxation.has_many_optima:
        caption(MANY_OPTIMA)
    _footnotes()


def _footnotes() -> None:
    caption("  \n".join(literal(f"{mark} {note}") for mark, note in plots.footnotes().items()))


def _gain_and_alpha(shown: Shown) -> None:
    both = comparing.walked(shown.settings, shown.comparison)
    row = plots.gain_figure(both), plots.alpha_figure(both)
    figures.row(shown.settings.graph.name, "gains", *row)
    caption(
        "A gain after the walk is over RR after the walk, so it can shrink while the cut grows. "
        "α counts what may be missing against the cut, where Goemans and Williamson count it "
        f"against the bound. Their guarantee of 0.878 is therefore {measures.GW_ALPHA:.3f} on this "
        "scale: α = 2 − 1/ratio. An α of 0 or less proves nothing."
    )
    _footnotes()
    for warning in shown.comparison.relaxation.warnings:
        notice(warning)


def _effort(shown: Shown) -> None:
    runs = plots.best_by_runs_figure(shown.comparison, shown.polish)
    time = plots.time_figure(shown.comparison, shown.polish)
    figures.row(shown.settings.graph.name, "effort", runs, time)
    _footnotes()


def _equal_time(shown: Shown) -> None:
    settings, comparison, polish, _ = shown
    race = comparing.race(settings, comparison, polish)
    verdict = sentences.equal_time(comparison.solutions[polish], race, settings.method)
    st.markdown(f"Would RR catch up, given the time? {verdict}")
    figures.row(settings.graph.name, "race", plots.best_by_time_figure(comparison, race, polish))
    caption(
        "RR runs here in a kernel that records nothing else. The other methods run in batches, so "
        "their time is shared out among the runs by steps."
    )


def _measures(shown: Shown) -> None:
    rows = comparing.rows(shown.settings, shown.comparison)
    tables.show_measures([row for row in rows if row["polish"] == shown.polish])
    caption(sentences.relaxation_summary(shown.comparison.relaxation))
    with st.expander("What the measures mean"):
        st.markdown(
            "With $f$ the cut, $S$ the relaxed value, $U$ its bound and $W_-$ the sum of the "
            "negative weights:\n\n"
            "- **Gain** is $f/f_{RR} - 1$, with RR given the same polish. It is undefined when RR "
            "finds no cut above 0.\n"
            "- **α** is $1 - (U - f)/(f - W_-)$: the cut reaches at least this share of the "
            "optimum, both counted from $W_-$. At 0 or less it proves nothing.\n"
            "- **Ratio to bound**, $(f - W_-)/(U - W_-)$, is a tighter form. Goemans and "
            f"Williamson guarantee 0.878 for it on average, which is {measures.GW_ALPHA:.3f} for "
            "α.\n"
            "- **g in** and **g cut** split the gap $S - f = g_{in} - g_{cut}$ between uncut and "
            "cut edges."
        )


TABS: dict[str, Callable[[Shown], None]] = {
    "Cuts": _cuts,
    "Gain and α": _gain_and_alpha,
    "Effort": _effort,
    "Equal time": _equal_time,
    "Measures": _measures,
}
