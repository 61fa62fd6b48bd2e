"""Who is on which side, or each variable's value, as a table to search."""

from itertools import islice

import numpy as np
import pandas as pd
import streamlit as st

from maxcut_core import BestCut
from maxcut_core.best.answer import answer_of
from maxcut_core.text.formatting import counted, number

_MOST_ROWS = 1_000


def show(best: BestCut) -> None:
    graph, on_b = best.graph, int(best.side.sum())
    if answer := answer_of(best):
        ones, low = int((answer.values == 1).sum()), number(answer.model.levels[0])
        st.markdown(
            f"**The assignment** · {counted(ones, 'variable')} at 1, "
            f"{answer.model.n - ones:,} at {low}"
        )
        _table("variable", answer.model.names, {"Value": answer.values})
        return
    st.markdown(
        f"**Who is on which side** · {counted(graph.n - on_b, 'vertex', 'vertices')} on A, "
        f"{on_b:,} on B"
    )
    sides = np.where(best.side, "◆ B", "● A")
    _table("vertex", graph.labels, {"Side": sides, "Edges": graph.degrees})


def _table(noun: str, labels: tuple[str, ...], columns: dict[str, np.ndarray]) -> None:
    typed = st.text_input(
        f"Find a {noun}",
        key="find_vertex",
        placeholder=f"Find a {noun}",
        icon=":material/search:",
        label_visibility="collapsed",
    )
    wanted = typed.strip().casefold()
    matches = (i for i, label in enumerate(labels) if wanted in label.casefold())
    if wanted:  # "7" comes before "17"
        matches = (i for i in sorted(matches, key=lambda i: len(labels[i])))
    rows = list(islice(matches, _MOST_ROWS))
    if not rows:
        st.caption(f"No {noun} has that in its name.")
        return
    table = {noun.title(): np.array([labels[i] for i in rows], dtype=object)}
    table |= {title: column[rows] for title, column in columns.items()}
    st.dataframe(pd.DataFrame(table), hide_index=True, height=min(248, 38 + 35 * len(rows)))
    if len(rows) == _MOST_ROWS < len(labels):
        st.caption(f"The first {_MOST_ROWS:,} are listed. The search and the download cover all.")
