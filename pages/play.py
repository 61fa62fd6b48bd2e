import streamlit as st

from maxcut_ui.views import play
from maxcut_ui.widgets import apps

with st.container(key="play"):
    sent = apps.show("play/main.js", "play_app", play.data())
if sent:
    play.take_to(*sent)
