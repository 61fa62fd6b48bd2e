"""What a visitor brought or found, kept in memory for their browser alone.

A reload starts a new session. The browser's cookie leads it back here.
"""

import secrets
import threading
from typing import Any

import streamlit as st
from cachetools import TTLCache

from maxcut_core.runtime.configuration import limit
from maxcut_ui.compute import cookie
from maxcut_ui.compute.memory import bytes_held

_KEPT_SECONDS = 24 * 3600

_kept: TTLCache = TTLCache(
    limit("MAXCUT_PRIVATE_MB") * 2**20, _KEPT_SECONDS, getsizeof=lambda entry: entry[1]
)
_recent_browsers: TTLCache = TTLCache(2, ttl=60)
_lock = threading.Lock()


def things(kind: str) -> dict[str, Any]:
    """This visitor's things of one kind, by name, oldest first. Change them with `keep`."""
    if f"private_{kind}" not in st.session_state:
        owner = cookie.browser(), kind
        with _lock:
            found = {key[2]: _kept.get(key) for key in list(_kept) if key[:2] == owner}
        st.session_state[f"private_{kind}"] = {name: it[0] for name, it in found.items() if it}
    return st.session_state[f"private_{kind}"]


def keep(kind: str, name: str, thing: Any, most: int = 8) -> None:
    """Beyond the `most` newest of a kind, the oldest are forgotten."""
    own, browser = things(kind), cookie.browser()
    own.pop(name, None)
    own[name] = thing
    entry = thing, min(bytes_held(thing), _kept.maxsize)
    with _lock:
        for old in list(own)[:-most]:
            del own[old]
            _kept.pop((browser, kind, old), None)
        if browser:
            _kept[browser, kind, name] = entry


def note_visit() -> None:
    visitor = cookie.browser() or st.session_state.setdefault("visitor", secrets.token_hex(8))
    with _lock:
        _recent_browsers[visitor] = True


def has_company() -> bool:
    """Whether more than one browser has asked for a page in the last minute."""
    with _lock:
        return len(_recent_browsers) > 1
