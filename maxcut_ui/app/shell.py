"""The script that Streamlit runs for every page."""

from maxcut_ui.app import imports

imports.load(imports.FRAME).show()
