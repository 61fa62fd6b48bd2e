import pytest
from playwright.sync_api import expect

from tests.support.server import chromium, serving, settle

expect.set_options(timeout=30_000)


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("home"), env={"MAXCUT_MAX_FILE_MB": "250"}) as running:
        yield running


@pytest.fixture
def visit(browser, request):
    """Open an address as a new visitor. Script errors and outside requests fail the test.

    `page.sent` lists what it has sent to the server since it settled.
    """
    contexts, faults = [], []

    def note_if_outside(sent):
        if sent.url.startswith("http") and "//127.0.0.1:" not in sent.url:
            faults.append(sent.url)

    def open_address(address, **options):
        if "://" not in address:
            address = request.getfixturevalue("server").url + address
        contexts.append(
            browser.new_context(**{"viewport": {"width": 1366, "height": 768}} | options)
        )
        contexts[-1].on("request", note_if_outside)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.sent = []
        page.on("websocket", lambda socket: socket.on("framesent", lambda m: page.sent.append(m)))
        page.goto(address)
        if address.startswith("http"):
            settle(page)
            assert page.sent
            page.sent.clear()
        return page

    yield open_address
    for context in contexts:
        context.close()
    assert not faults
