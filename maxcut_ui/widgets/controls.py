"""Widgets that live in the address. The server checks their values; the browser is not trusted."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from maxcut_ui.widgets.text import literal

T = TypeVar("T")

_BOUND: dict[str, Any] = {"bind": "query-params", "persist_state": "session"}


def begin_run() -> None:
    st.session_state["changed_controls"] = {}


def changed() -> dict[str, str]:
    """The controls drawn so far in this run that are off their defaults, as in an address."""
    return st.session_state["changed_controls"]


def _noted(key: str, value: T, default: T) -> T:
    if value != default:
        changed()[key] = str(value).lower() if isinstance(value, bool) else str(value)
    return value


def choice(
    label: str, key: str, options: Sequence[str], default: str | None = None, **more: Any
) -> str:
    """A drop-down list. The address may spell an option in any letter case."""
    default = _checked_default(key, options, default)
    chosen = st.selectbox(label, options, options.index(default), key=key, **_BOUND, **more)
    return _noted(key, chosen if chosen in options else default, default)


def segments(
    label: str, key: str, options: Sequence[str], default: str | None = None, **more: Any
) -> str:
    """A row of buttons of which one is pressed."""
    default = _checked_default(key, options, default)
    chosen = st.segmented_control(
        label, options, default=default, required=True, key=key, **_BOUND, **more
    )
    return _noted(key, chosen if chosen in options else default, default)


def whole_number(
    label: str, key: str, low: int, high: int, default: int, slider: bool = False, **more: Any
) -> int:
    def parse(text: str) -> int | None:
        return (
            int(text) if text.isdecimal() and len(text) < 20 and low <= int(text) <= high else None
        )

    read_address(key, parse, default, f"a whole number from {low:,} to {high:,}")
    widget: Callable[..., Any] = st.slider if slider else st.number_input
    value = widget(label, low, high, default, key=key, **_BOUND, **more)
    return _noted(
        key, value if isinstance(value, int) and low <= value <= high else default, default
    )


def switch(label: str, key: str, **more: Any) -> bool:
    meanings = {"true": True, "1": True, "false": False, "0": False}
    read_address(key, lambda text: meanings.get(text.lower()), False, "true or false")
    return _noted(key, bool(st.toggle(label, key=key, **_BOUND, **more)), False)


def unfolded(label: str, key: str) -> DeltaGenerator | None:
    """An expander, if it is open. Code and formulas in a closed one would delay the figures."""
    box = st.expander(label, key=key, on_change="rerun")
    return box if box.open else None


def assign(key: str, value: Any) -> None:
    """For callbacks, which run before the widget is drawn."""
    st.session_state[key] = value


def hidden(key: str, default: str) -> str:
    """Text that lives in the address, for a value whose visible control cannot be bound."""
    return st.text_input(key, default, key=key, **_BOUND) or default


def read_address(key: str, parse: Callable[[str], Any], default: Any, expected: str) -> None:
    """Take a value from the address the first time it is there, or say why it was not taken."""
    text = st.query_params.get(key)
    if text is None or key in st.session_state:
        return
    value = parse(text.strip())
    if value is None:
        shown = str(default).lower() if isinstance(default, bool) else default
        complain(f"The link's {key} “{text[:40]}” is not {expected}, so {shown} is used.")
    elif str(value).lower() != text.lower() or (isinstance(value, str) and value != text):
        st.session_state[key] = value


def complain(message: str) -> None:
    st.toast(literal(message), icon=":material/link_off:", duration="infinite")


def _checked_default(key: str, options: Sequence[str], default: str | None) -> str:
    fallback = options[0] if default is None else default
    by_folded = {option.casefold(): option for option in options}
    expected = f"one of {', '.join(options)}" if len(options) <= 12 else "among the choices"
    read_address(key, lambda text: by_folded.get(text.casefold()), fallback, expected)
    return fallback
