"""Writes the list of formats in graphs.md from the readers' table. Run it with `make docs`."""

import re
from pathlib import Path

from maxcut_core.graphs.reading.format import GRAPH, MODEL, TABLE, Format
from maxcut_core.graphs.reading.registry import FILE_FORMATS

PAGE = Path(__file__).with_name("graphs.md")
_HEAD = "| format | `--format` | what is read | options |\n|---|---|---|---|\n"
_GROUPS = {"table": TABLE, "model": MODEL}  # the page explains these names
_USUAL = GRAPH | {"encoding"}


def with_table(page: str) -> str:
    table = _HEAD + "".join(map(_row, FILE_FORMATS))
    written, found = re.subn(re.escape(_HEAD) + r"(\|.*\n)*", lambda _: table, page)
    if found != 1:
        raise ValueError(f"The page must have one table that starts with:\n{_HEAD}")
    return written


def _row(format: Format) -> str:
    title = re.sub("^(an?|the) ", "", format.title)
    about = " ".join(format.about.split()).replace("|", "\\|")
    about = about[:1].upper() + about[1:].removesuffix(".") + "."
    return f"| {title} | `{format.name}` | {about} | {_options(format.options)} |\n"


def _options(options: frozenset[str]) -> str:
    groups = [name for name, group in _GROUPS.items() if group <= options]
    others = options.difference(_USUAL, *(_GROUPS[name] for name in groups))
    return ", ".join([*(f"*{name}*" for name in groups), *sorted(others)])


if __name__ == "__main__":
    PAGE.write_text(with_table(PAGE.read_text(encoding="utf-8")), encoding="utf-8", newline="\n")
