"""What surrounds the pages: start-up, the copy of Plotly.js, and the last word on errors."""

import sys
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
from maxcut_ui.app import warm_up
from maxcut_ui.compute import private, processes
from maxcut_ui.widgets.figures import PLOTLY_ADDRESS

SHELL = Path(__file__).with_name("shell.py")
MIDDLEWARE = [Middleware(private.with_browser_cookie)]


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
    warm_up.start()
    yield
    processes.stop()


def show_failure(error: Exception) -> bool:
    """Streamlit has logged the traceback; the visitor gets a sentence."""
    st.error("Something went wrong on our side. Try other settings, or reload the page.")
    return True
