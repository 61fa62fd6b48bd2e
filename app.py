"""Entry point: `streamlit run app.py`."""

import streamlit as st

from maxcut_ui.app import server

server.check_configuration()
# With st.navigation in this file, pages/ would run without the shell on the first request.
app = st.App(
    server.SHELL,
    lifespan=server.lifespan,
    middleware=server.MIDDLEWARE,
    routes=server.routes(),
    on_script_error=server.show_failure,
)
