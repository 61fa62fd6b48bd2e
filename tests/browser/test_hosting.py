import base64
import hashlib
import re
import shutil
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial

import psutil
import pytest
from playwright.sync_api import expect

from benchmarks.visitor import Visitor, socket_to
from maxcut_core import solve
from tests.support.server import (
    ONE_HELPER,
    ROOT,
    background,
    free_port,
    pick,
    serving,
    settle,
    wait_until,
)


def shared_address(page):
    return page.locator("[data-testid=stPopoverBody] code").inner_text()


def test_a_shared_view_opens_as_the_first_request_after_a_start(visit, server):
    shared_before = set(server.home.glob("shares/*"))
    page = visit("/graphs?source=Paste&runs=9&seed=4&method=fuzzy")
    page.get_by_role("textbox", name="Edges").fill("a b 2\nb c 1\nc d 1\nd a 1\na c 1")
    page.get_by_role("button", name="Read it").click()
    expect(page.get_by_text("Every page now shows pasted")).to_be_visible()
    page.get_by_role("link", name="Vectors").click()
    pick(page, "Follow run", "7")
    page.get_by_text("3D", exact=True).click()
    settle(page)
    assert set(server.home.glob("shares/*")) == shared_before
    page.get_by_test_id("stSidebar").get_by_role("button", name="Share").click()
    page.get_by_role("button", name="Store it and make a link").click()
    address = shared_address(page).removeprefix(server.url)
    page.close()
    with serving(server.home, env=ONE_HELPER) as fresh:
        other = visit(fresh.url + address)
        drawn = other.locator("[data-drawn]").first
        expect(drawn).to_have_attribute("data-drawn", "Vectors of Fuzzy on pasted, run 7")
        expect(other.get_by_label("Seed", exact=True)).to_have_value("4")
        expect(other.get_by_role("link", name="Compare")).to_be_visible()
        other.get_by_role("button", name="More").click()
        expect(other.get_by_role("combobox", name="z axis")).to_be_visible()


def test_bad_parameters_give_notices_and_defaults(visit):
    page = visit("/trajectory?graph=G99&method=best&runs=99999&seed=-1&run=77")
    expect(page.get_by_text("On G43, K-MeansNM cuts")).to_be_visible()
    for word in ("G99", "“best”", "99999", "“-1”", "“77”"):
        expect(page.get_by_test_id("stToast").filter(has_text=word)).to_have_count(1)


def test_visitors_at_once_get_their_own_answers_even_if_a_worker_dies(server):
    def look(seed):
        with socket_to(server.port) as socket:
            visitor = Visitor(socket)
            visitor.show("trajectory", {})
            text, errors = visitor.show("trajectory", {"graph": "G14", "seed": seed})
        assert not errors
        assert f"cuts **{solve('G14', seed=seed).cut:,.0f}**" in text

    def workers():
        return [c for c in psutil.Process(server.pid).children() if "popen" in str(c.cmdline())]

    with ThreadPoolExecutor(6) as crowd:
        wait_until(lambda: len(workers()) == 2, 120)
        list(crowd.map(look, range(12)))
        workers()[0].kill()
        list(crowd.map(look, range(12, 18)))
        wait_until(lambda: len(workers()) == 2)


LOGIN = {"http_credentials": {"username": "class", "password": "secret"}}


@contextmanager
def nginx(folder, *servers):
    """The recipes in deploy/, with this test's ports and password file. Gives the address."""
    port, program = free_port(), shutil.which("nginx") or "/usr/sbin/nginx"
    digest = base64.b64encode(hashlib.sha1(b"secret").digest()).decode()
    (folder / "passwords").write_text(f"class:{{SHA}}{digest}\n")
    location = (ROOT / "deploy/nginx-location.conf").read_text()
    location = location.replace("/etc/nginx/maxcut.htpasswd", str(folder / "passwords"))
    upstream = ""
    if len(servers) > 1:
        upstream = (ROOT / "deploy/nginx-upstream.conf").read_text()
        location = location.replace("http://127.0.0.1:8501", "http://maxcut")
    scratch = "".join(
        f"{k}_temp_path {k};" for k in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    recipe = re.sub(
        r":850([12]);",
        lambda found: f":{servers[int(found[1]) - 1].port};",
        f"{upstream} server {{ listen 127.0.0.1:{port};\n{location} }}",
    )
    (folder / "nginx.conf").write_text(
        "daemon off; master_process off; pid nginx.pid; events {}\n"
        f"http {{ access_log off; add_header X-Process $upstream_addr; {scratch}\n{recipe} }}"
    )
    with background([program, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]):
        wait_until((folder / "nginx.pid").exists)
        yield f"http://127.0.0.1:{port}/maxcut"
    (folder / "nginx.pid").unlink(missing_ok=True)


def process_behind(page, front):
    return page.request.get(f"{front}/_stcore/health").headers["x-process"]


def test_behind_nginx_with_a_password_on_one_process_and_on_two(visit, home, tmp_path):
    (tmp_path / "mine.txt").write_text("a b 1\nb c 1")
    process = partial(serving, home, base="maxcut", env=ONE_HELPER)
    with process() as first, process() as second:
        with nginx(tmp_path, first) as front:
            with pytest.raises(urllib.error.HTTPError, match="401"):
                urllib.request.build_opener(urllib.request.ProxyHandler({})).open(f"{front}/")
            page = visit(f"{front}/trajectory?graph=karate", **LOGIN)
            page.get_by_test_id("stSidebar").get_by_role("button", name="Share").click()
            assert shared_address(page).startswith(f"{front}/trajectory?graph=karate&")
            page.close()

        with nginx(tmp_path, first, second) as front:
            page = visit(f"{front}/graphs?source=Upload", **LOGIN)
            page.locator("input[type=file]").set_input_files(tmp_path / "mine.txt")
            expect(page.get_by_text("2, proved optimal")).to_be_visible(timeout=120_000)
            page.reload()
            expect(page.get_by_text("Rounding lost").last).to_be_visible(timeout=120_000)
            settle(page)
            with page.expect_download() as download:
                page.get_by_role("button", name="Partition").click()
            assert download.value.path().read_text().startswith("vertex,side\na,")
            page.get_by_test_id("stSidebar").get_by_role("button", name="Share").click()
            page.get_by_role("button", name="Store it and make a link").click()
            address, own = shared_address(page), process_behind(page, front)

            for number in range(100):  # become a visitor of the other process
                cookie = {"name": "maxcut_browser", "value": f"{number:032x}", "url": front}
                page.context.clear_cookies()
                page.context.add_cookies([cookie])
                if process_behind(page, front) != own:
                    break
            assert process_behind(page, front) != own
            page.goto(address)
            expect(page.get_by_text("The best cut of mine is 2")).to_be_visible(timeout=120_000)
