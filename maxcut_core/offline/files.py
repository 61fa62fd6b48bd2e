"""An app as one HTML file."""

import html
from typing import Any

from maxcut_core.offline.modules import as_script, script, styles
from maxcut_core.plots.style import DARK, INK, PAPER

_PAGE_STYLE = (
    f"body{{margin:0;font-family:system-ui,sans-serif;color:{INK};background:{PAPER}}}"
    f"@media (prefers-color-scheme:dark){{body{{color:{DARK[INK]};background:{DARK[PAPER]}}}}}"
)


def app_file(title: str, entry: str, data: Any) -> str:
    """`entry` is a module in `web/`, and `data` is what its `mount` gets."""
    return (
        '<!doctype html><html lang="en"><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width,initial-scale=1">'
        '<meta name="color-scheme" content="light dark"><link rel="icon" href="data:,">'
        f"<title>{html.escape(title)}</title><style>{_PAGE_STYLE}{styles()}</style>"
        "<body><noscript>This page needs JavaScript.</noscript>"
        f'<script type="module">{script(entry)}startInFile(mount, {as_script(data)});</script>'
        "</body></html>"
    )
