"""The Share control: an address that restores this view in any browser."""

from urllib.parse import urlencode

import streamlit as st

from maxcut_core import InputError
from maxcut_core.store import shares
from maxcut_ui.panels import graph_choice, own_graphs
from maxcut_ui.panels.sidebar import Settings
from maxcut_ui.widgets import controls
from maxcut_ui.widgets.text import literal, refusal


def show(settings: Settings) -> None:
    """Call it after the page, whose controls belong to the view."""
    with st.sidebar.popover("Share", icon=":material/link:", width="stretch"):
        name: str | None = settings.graph_name
        if own_graphs.is_private(settings.graph_name):
            name = _shared_name(settings)
        if name is None:
            return
        always = {
            "graph": name,
            "method": settings.method,
            "runs": settings.runs,
            "seed": settings.seed,
        }
        query = urlencode(always | controls.changed(), safe=":,")
        st.markdown("This address opens the same view:")
        st.code(f"{st.context.url or ''}?{query}", language=None, wrap_lines=True, width=420)
        if controls.changed().get("results") == "your CSV":
            st.caption("Your CSV is not part of it.")


def _shared_name(settings: Settings) -> str | None:
    known = st.session_state.setdefault("shared_as", {})
    if settings.graph.identity not in known:
        offer = st.empty()
        with offer.container(width=340):
            st.markdown(
                f"**{literal(settings.graph.name)}** is private to this browser. Sharing stores "
                "it on the server, and anyone with the link can then open it."
            )
            if not st.button("Store it and make a link", type="primary"):
                return None
        try:
            known[settings.graph.identity] = shares.save(settings.graph)
        except InputError as error:
            refusal(error.message)
            return None
        offer.empty()
    return graph_choice.SHARED + known[settings.graph.identity]
