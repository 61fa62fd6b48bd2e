"""The ways in which the Graphs page gets a graph."""

from maxcut_ui.views.graph_sources import browse, edit, files, generate

SOURCES = {
    "Catalog": browse.show,
    "Upload": files.upload,
    "Paste": files.paste,
    "Generate": generate.show,
    "Edit": edit.show,
}
