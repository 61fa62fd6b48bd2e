"""What a visitor brought or found, kept in memory for their browser alone.

A reload starts a new session. The browser's cookie leads it back here.
"""

import secrets
import threading
from typing import Any

import streamlit as st
from cachetools import LRUCache, TTLCache

from maxcut_core.runtime.configuration import limit
from maxcut_ui.compute import cookie
from maxcut_ui.compute.memory import bytes_held

_KEPT_SECONDS = 24 * 3600

_kept: TTLCache = TTLCache(
    limit("MAXCUT_PRIVATE_MB") * 2**20, _KEPT_SECONDS, getsizeof=lambda entry: entry[1]
)
_titles: LRUCache = LRUCache(50_000)  # by browser and kind; they outlive the things themselves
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


def keep(kind: str, name: str, thing: Any, most: int | None = 8, title: str = "") -> dict[str, Any]:
    """Beyond the `most` newest of a kind, the oldest are forgotten, and returned.

    A thing with a `title` is reported by `lost` if age or other visitors push it out.
    """
    own, browser = things(kind), cookie.browser()
    own.pop(name, None)
    own[name] = thing
    pushed_out = {old: own[old] for old in list(own)[:-most]} if most else {}
    for old in pushed_out:
        forget(kind, old)
    entry = thing, min(bytes_held(thing), _kept.maxsize)
    if browser:
        with _lock:
            _kept[browser, kind, name] = entry
            if title:
                _titles[browser, kind] = _titles.get((browser, kind), {}) | {name: title}
    return pushed_out


def forget(kind: str, name: str) -> None:
    things(kind).pop(name, None)
    browser = cookie.browser()
    with _lock:
        _kept.pop((browser, kind, name), None)
        _titles.get((browser, kind), {}).pop(name, None)


def lost(kind: str) -> dict[str, str]:
    """The titles, by name, of things that neither the server nor this session holds. Told once."""
    own, browser = things(kind), cookie.browser()
    with _lock:
        titles = _titles.get((browser, kind), {})
        gone = [name for name in titles if name not in own and (browser, kind, name) not in _kept]
        return {name: titles.pop(name) for name in gone}


def note_visit() -> None:
    visitor = cookie.browser() or st.session_state.setdefault("visitor", secrets.token_hex(8))
    with _lock:
        _recent_browsers[visitor] = True


def has_company() -> bool:
    """Whether more than one browser has asked for a page in the last minute."""
    with _lock:
        return len(_recent_browsers) > 1
