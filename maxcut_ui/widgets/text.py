"""Words on the page."""

import re

import streamlit as st

from maxcut_core.messages import Message
from maxcut_ui.widgets.glossary import linked, unlinkable
from maxcut_ui.widgets.reading_options import as_controls


def literal(text: str) -> str:
    """Users' text, escaped so that Markdown shows it as typed, with no link to the glossary."""
    return unlinkable(_escaped(text))


def _escaped(text: str) -> str:
    """Streamlit finds links, emoji and arrows even in escaped text; a word joiner stops that."""
    escaped = re.sub(r"[!-/:-@\[-`{-~]", lambda mark: "\\" + mark[0], " ".join(text.split("\n")))
    return re.sub(r"(\\:(?=\S)|\\@|(?<=www)\\\.|\\[<>-](?=\\[->=]))", "\u2060\\1\u2060", escaped)


def headline(sentence: str) -> None:
    """The one sentence over a page's picture."""
    st.container(key="headline").markdown(linked(sentence))


def caption(markdown: str) -> None:
    """Small print, with its terms linked to the glossary."""
    st.caption(linked(markdown))


def notice(message: str) -> None:
    st.warning(_stated(message), icon=":material/info:")


def refusal(message: str) -> None:
    st.error(_stated(message), icon=":material/error:")


def _stated(message: str) -> str:
    """Options go by their controls' labels. Suggestions are left to the caller's buttons."""
    return _escaped(Message(message).statement(as_controls))
