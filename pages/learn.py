from urllib.parse import parse_qsl

import streamlit as st

from maxcut_core.offline.lesson import lesson_file
from maxcut_core.teaching.bundle import lesson_json
from maxcut_ui.widgets import apps, navigation

with st.container(key="lesson", gap=None):
    event = apps.show("lesson/main.js", "lesson_app", lesson_json())
    st.download_button(
        "Download", lesson_file, "lesson.html", "text/html", key="lesson_file", on_click="ignore"
    )

if event:  # a link to another page
    page, _, query = str(event[1]).partition("?")
    if page in navigation.PAGES:
        st.switch_page(navigation.page(page), query_params=dict(parse_qsl(query)))
