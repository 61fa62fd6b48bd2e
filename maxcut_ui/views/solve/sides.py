"""Who is on which side, as a table to search."""

from itertools import islice

import pandas as pd
import streamlit as st

from maxcut_core import BestCut
from maxcut_core.text.formatting import counted

_MOST_ROWS = 1_000


def show(best: BestCut) -> None:
    graph, on_b = best.graph, int(best.side.sum())
    st.markdown(
        f"**Who is on which side** · {counted(graph.n - on_b, 'vertex', 'vertices')} on A, "
        f"{on_b:,} on B"
    )
    typed = st.text_input(
        "Find a vertex",
        key="find_vertex",
        placeholder="Find a vertex",
        icon=":material/search:",
        label_visibility="collapsed",
    )
    wanted, labels = typed.strip().casefold(), graph.labels
    matches = (i for i, label in enumerate(labels) if wanted in label.casefold())
    if wanted:  # "7" comes before "17"
        matches = (i for i in sorted(matches, key=lambda i: len(labels[i])))
    rows = list(islice(matches, _MOST_ROWS))
    if not rows:
        st.caption("No vertex has that in its name.")
        return
    table = {
        "Vertex": [labels[i] for i in rows],
        "Side": ["◆ B" if best.side[i] else "● A" for i in rows],
        "Edges": graph.degrees[rows],
    }
    st.dataframe(pd.DataFrame(table), hide_index=True, height=min(248, 38 + 35 * len(rows)))
    if len(rows) == _MOST_ROWS < graph.n:
        st.caption(f"The first {_MOST_ROWS:,} are listed. The search and the download cover all.")
