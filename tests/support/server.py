"""A real server on loopback and a real Chromium, for the tests and the benchmarks."""

import os
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path
from types import SimpleNamespace

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[2]
STREAMLIT_RUN = (sys.executable, "-m", "streamlit", "run", "app.py")
ONE_HELPER = {"MAXCUT_WORKERS": "1"}  # each takes seconds to start
_QUIET = (
    "--disable-background-networking --disable-component-update --disable-sync --disable-quic "
    "--no-first-run --enable-unsafe-swiftshader"
)


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(ready, seconds=60):
    deadline = time.monotonic() + seconds
    while not ready():
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.05)


def answers(url):
    try:
        return urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url, timeout=5)
    except OSError:
        return None


@contextmanager
def background(command, **options):
    process = subprocess.Popen([str(word) for word in command], **options)
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(10)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()


@contextmanager
def serving(home, command=STREAMLIT_RUN, cwd=ROOT, base="", env=None):
    port = free_port()
    flags = [f"--server.port={port}", "--server.headless=true", f"--server.baseUrlPath={base}"]
    environment = os.environ | {"MAXCUT_HOME": str(home)} | (env or {})
    url = f"http://127.0.0.1:{port}/{base}".rstrip("/")
    with background([*command, *flags], cwd=cwd, env=environment, stdout=subprocess.DEVNULL) as run:
        wait_until(lambda: run.poll() is not None or answers(f"{url}/_stcore/health"))
        assert run.poll() is None, "the server stopped"
        yield SimpleNamespace(url=url, port=port, pid=run.pid, home=Path(home))


@contextmanager
def chromium():
    lightest = os.environ.get("CHROMIUM", "chromium-headless-shell")
    names = lightest, "chromium", "chromium-browser", "google-chrome"
    path = next(filter(None, map(shutil.which, names)), None)
    assert path, "Install Chromium, or set CHROMIUM to its path."
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=_QUIET.split())
        yield browser
        browser.close()


def settle(page):
    """Wait for the script to end and every scene to be drawn. A scene may mount seconds later."""
    page.wait_for_timeout(300)
    page.wait_for_function(
        """() => document.querySelector("[data-test-script-state=notRunning]")
            && document.querySelector("[data-drawn], .st-key-claims")
            && !document.querySelector("[data-testid=stSkeleton]")
            && [...document.querySelectorAll("[data-testid=stBidiComponentRegular]")].every(c =>
                c.closest(".st-key-tools, .st-key-unseen_preload")
                || c.querySelector("[data-drawn]"))""",
        timeout=90_000,
    )


def pick(page, label, typed):
    """Choose from a drop-down list by typing the start of an option."""
    box = page.get_by_role("combobox", name=label, exact=True)
    box.click()
    box.fill(typed)
    page.get_by_role("listbox").get_by_role("option").first.click()
