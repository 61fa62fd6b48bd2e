import streamlit as st

from maxcut_ui.panels import sidebar
from maxcut_ui.views.runs.shown import choose, take_away
from maxcut_ui.views.runs.vectors_tabs import CLOUD, TABS, Places, choose_view
from maxcut_ui.widgets import controls
from maxcut_ui.widgets.text import headline

top, picture = st.container(), st.container()
with st.container(horizontal=True, vertical_alignment="bottom"):
    tab = controls.segments("Show", "show", list(TABS))
    shown = choose(sidebar.current(), notices=top)
    # Out of sight on the other tabs, these controls keep their values.
    key = None if tab == CLOUD else "unseen_cloud"
    with st.container(key=key, horizontal=True, vertical_alignment="bottom", width="content"):
        view = choose_view(shown, notices=top)

sentence = TABS[tab](shown, view, Places(picture, offers=st.container(horizontal=True)))
with top:
    headline(sentence)
take_away(shown, "vectors", components=list(view.components))
