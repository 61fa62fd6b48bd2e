"""What surrounds the pages: start-up, the copy of Plotly.js, and the last word on errors."""

import ctypes
import os
import platform
import sys
import threading
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib import resources
from pathlib import Path

import streamlit as st
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import FileResponse
from starlette.routing import Route

from maxcut_core import InputError
from maxcut_core.runtime import configuration
from maxcut_core.runtime.threads import ONE_THREAD
from maxcut_ui.app import imports
from maxcut_ui.compute import cookie
from maxcut_ui.widgets.assets import PLOTLY_ADDRESS

SHELL = Path(__file__).with_name("shell.py")
MIDDLEWARE = [Middleware(cookie.middleware)]

_M_ARENA_MAX = -8
# Once Home's modules are in, the browser that opens with the server needs the cores this long.
_FIRST_FIGURE_SECONDS = 1.5


def check_configuration() -> None:
    try:
        configuration.check()
    except InputError as error:
        sys.exit(f"maxcut: {error}")


def routes() -> list[Route]:
    base = st.get_option("server.baseUrlPath").strip("/")
    return [Route("/" + "/".join(filter(None, [base, PLOTLY_ADDRESS])), _plotly_script)]


async def _plotly_script(request: Request) -> FileResponse:
    script = resources.files("plotly").joinpath("package_data/plotly.min.js")
    forever = {"Cache-Control": "public, max-age=31536000, immutable"}
    return FileResponse(str(script), media_type="text/javascript", headers=forever)


@asynccontextmanager
async def lifespan(app: st.App) -> AsyncIterator[None]:
    _suit_many_threads()
    threading.Thread(target=_warm_up, name="warm-up", daemon=True).start()
    yield
    # The warm-up may be half way through importing it.
    if stop := getattr(sys.modules.get("maxcut_ui.compute.processes"), "stop", None):
        stop()


def _suit_many_threads() -> None:
    # Visitors bring their own threads, and idle BLAS threads would spin against them.
    os.environ.update(ONE_THREAD)
    if platform.libc_ver()[0] == "glibc":  # a heap for each thread would keep what it once held
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 2)


def _warm_up() -> None:
    imports.load(imports.FRAME)
    time.sleep(_FIRST_FIGURE_SECONDS)
    imports.load(*imports.OTHER_PAGES, "maxcut_ui.app.warm_up").run()


def show_failure(error: Exception) -> bool:
    """Streamlit has logged the traceback; the visitor gets a sentence."""
    st.error("Something went wrong on our side. Try other settings, or reload the page.")
    return True
