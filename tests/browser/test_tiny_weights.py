import pytest
from playwright.sync_api import expect

from maxcut_core.store import shares
from tests.support.cancelling import TINY


@pytest.mark.parametrize(
    "address", ["/compare?", "/compare?tab=Effort&", "/trajectory?", "/vectors?show=Why&"]
)
def test_figures_are_drawn_for_the_smallest_floats(visit, server, monkeypatch, address):
    monkeypatch.setenv("MAXCUT_HOME", str(server.home))
    page = visit(f"{address}graph=shared-{shares.save(TINY['all the smallest float'])}")
    expect(page.locator(".scatterlayer .point").first).to_be_visible()
