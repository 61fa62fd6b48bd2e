import streamlit as st

from maxcut_core import METHODS, measures
from maxcut_core.plots import compare as plots
from maxcut_core.text.spreadsheets import table_csv
from maxcut_ui import results
from maxcut_ui.panels import downloads, sentences, sidebar, tables
from maxcut_ui.views import improve
from maxcut_ui.widgets import controls, figures
from maxcut_ui.widgets.text import headline

settings = sidebar.current()
comparison = results.comparison(settings)
name = settings.graph.name

top = st.container()
polish = "walk" if controls.switch("Polish each run with the adaptive walk", "walk") else "none"
with top:
    headline(sentences.winner(comparison, polish))
figures.row(name, "scale", plots.scale_figure(comparison, polish))
st.caption(" ".join(["\\* Not one of the paper's nine.", *(m.caveat for m in METHODS.values())]))

figures.row(name, "gains", plots.gain_figure(comparison), plots.alpha_figure(comparison))
figures.row(
    name,
    "effort",
    plots.best_by_runs_figure(comparison, polish),
    plots.time_figure(comparison, polish),
)

st.subheader("How far can the cut go?", anchor=False)
improve.show(comparison.solutions[polish][settings.method], plots.reference_cuts(comparison))

race = results.race(settings, polish)
st.subheader("Would RR catch up, given the time?", anchor=False)
st.markdown(sentences.equal_time(comparison.solutions[polish], race, settings.method))
figures.row(name, "race", plots.best_by_time_figure(comparison, race, polish))
st.caption(
    "RR runs here in a kernel that records nothing else. The other methods run in batches, so "
    "their time is shared out among the runs by steps."
)

st.subheader("All measures", anchor=False)
tables.show_measures([row for row in comparison.rows if row["polish"] == polish])
downloads.button("Table (CSV)", lambda: table_csv(comparison.rows), f"{name} comparison.csv")
st.caption(sentences.relaxation_summary(comparison.relaxation))

downloads.show(settings, comparison.solutions[polish][settings.method], "compare", polish=polish)
with st.expander("The measures"):
    st.markdown(
        "With $f$ the cut, $S$ the relaxed value, $U$ its bound and $W_-$ the sum of the negative "
        "weights:\n\n"
        "- **Gain** is $f/f_{RR} - 1$, with RR given the same polish. It is undefined when RR "
        "finds no cut above 0.\n"
        "- **α** is $1 - (U - f)/(f - W_-)$: the cut reaches at least this share of the optimum, "
        "both counted from $W_-$. It is undefined when $f = W_-$.\n"
        "- **Ratio to bound**, $(f - W_-)/(U - W_-)$, is a tighter form. Goemans and Williamson "
        f"guarantee {measures.GW_RATIO:.4f} for it in expectation, which is "
        f"{measures.GW_ALPHA:.4f} for α.\n"
        "- **g in** and **g cut** split the gap $S - f = g_{in} - g_{cut}$ between uncut and cut "
        "edges.\n"
        "- The **adaptive walk** flips single vertices for as long as the cut grows."
    )
