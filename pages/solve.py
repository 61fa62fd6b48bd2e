import streamlit as st

from maxcut_core.analysis.ladder import Ladder, Rounded
from maxcut_core.best.answer import answer_of
from maxcut_core.plots.drawing import cut_scene
from maxcut_core.plots.ladder import ladder_figure
from maxcut_core.plots.search import search_figure
from maxcut_ui import results
from maxcut_ui.compute.job import Job
from maxcut_ui.panels import downloads, reading_notes, sidebar
from maxcut_ui.views.solve import check, live, models, search, sides, words
from maxcut_ui.widgets import figures, glossary
from maxcut_ui.widgets.text import caption, headline, notice

HEIGHT = 400

settings = sidebar.current()
graph, mine = settings.graph, search.current(settings.graph, settings.seed)
top = st.container(gap="xsmall")
bar = st.container(horizontal=True, vertical_alignment="center")
picture, steps = st.columns(2, gap="medium")
table, own = st.columns(2, gap="medium")

rounding = live.rounded(settings, mine)
with own:
    if checked := check.show(mine.best):
        mine.offer(checked.side)
best, problem = mine.best, graph.problem
answer = answer_of(best)
own_cut = checked.cut if checked else None
ladder = Ladder(best, rounding if isinstance(rounding, Rounded) else None, own_cut)

with top:
    headline(models.headline(graph.name, answer) if answer else words.answer(best))
    caption(answer.explanation if answer else words.evidence(best))
    reading_notes.show(settings)
    if mine.trouble:
        notice(mine.trouble)
with bar:
    live.buttons(mine)
    live.status(mine, rounding if isinstance(rounding, Job) else None)
    downloads.best_partition(graph, lambda: mine.best)
with picture:
    if layout := results.layout(graph):
        title = "The equivalent graph's best cut" if problem else "The best cut"
        figures.show(cut_scene(graph, layout, best.side, HEIGHT + 40, title), "solve_graph")
    else:
        history = (*mine.history, (best.seconds, best.cut, best.upper_bound))
        figure = search_figure(history, HEIGHT + 40)
        figure = models.in_objective_terms(figure, problem) if problem else figure
        figures.row(graph.name, "solve_search", figure)
with steps:
    figures.row(graph.name, "ladder", ladder_figure(ladder, HEIGHT - 20))
    if isinstance(rounding, str):
        notice(rounding)
    st.markdown(
        glossary.linked(models.split(ladder, problem) if problem else words.split(ladder))
        or "The paper's rounding and relaxation join when ready."
    )
with table:
    sides.show(best)
