"""Words on the page."""

import re

import streamlit as st


def literal(text: str) -> str:
    """Users' text, escaped so that Markdown shows it as typed.

    Streamlit finds links, emoji and arrows even in escaped text; a word joiner stops that.
    """
    escaped = re.sub(r"[!-/:-@\[-`{-~]", lambda mark: "\\" + mark[0], " ".join(text.split("\n")))
    return re.sub(r"(\\:(?=\S)|\\@|(?<=www)\\\.|\\[<>-](?=\\[->=]))", "\u2060\\1\u2060", escaped)


def headline(sentence: str) -> None:
    """The one sentence over a page's picture."""
    st.container(key="headline").markdown(sentence)


def notice(message: str) -> None:
    st.warning(literal(message), icon=":material/info:")


def refusal(message: str) -> None:
    st.error(literal(message), icon=":material/error:")
