"""A random cookie that tells a browser apart from all others, and that no address holds."""

import secrets

import streamlit as st
from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_COOKIE = "maxcut_browser"


def browser() -> str | None:
    cookie = st.context.cookies.get(_COOKIE)
    return cookie if isinstance(cookie, str) and len(cookie) == 32 else None


def middleware(app: ASGIApp) -> ASGIApp:
    """Gives each browser its cookie, with the first page that it loads."""

    async def serve(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_cookie(message: Message) -> None:
            if message["type"] == "http.response.start":
                secure = "; Secure" if scope["scheme"] == "https" else ""
                cookie = f"{_COOKIE}={secrets.token_hex(16)}; Path=/; HttpOnly; SameSite=Lax"
                MutableHeaders(scope=message).append("Set-Cookie", cookie + secure)
            await send(message)

        await app(scope, receive, send_with_cookie if _is_first_page(scope) else send)

    return serve


def _is_first_page(scope: Scope) -> bool:
    if scope["type"] != "http":
        return False
    request = HTTPConnection(scope)
    return "text/html" in request.headers.get("accept", "") and _COOKIE not in request.cookies
