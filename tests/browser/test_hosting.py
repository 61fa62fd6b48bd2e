import base64
import hashlib
import shutil
import urllib.error
import urllib.request
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from playwright.sync_api import expect

from benchmarks.visitor import Visitor, socket_to
from maxcut_core import solve
from tests.support.server import ROOT, background, free_port, pick, serving, settle, wait_until


def shared_address(page):
    return page.locator("[data-testid=stPopoverBody] code").inner_text()


def test_a_shared_view_of_a_private_graph_opens_after_a_restart(visit, home):
    with serving(home) as first:
        page = visit(f"{first.url}/graphs?source=Paste&runs=9&seed=4&method=fuzzy")
        page.get_by_role("textbox", name="Edges").fill("a b 2\nb c 1\nc d 1\nd a 1\na c 1")
        page.get_by_role("button", name="Read it").click()
        expect(page.get_by_text("Every page now shows pasted")).to_be_visible()
        page.get_by_role("link", name="Vectors").click()
        pick(page, "Follow run", "7")
        page.get_by_text("3D", exact=True).click()
        settle(page)
        assert not (home / "shares").exists()
        page.get_by_test_id("stSidebar").get_by_role("button", name="Share").click()
        page.get_by_role("button", name="Store it and make a link").click()
        address = shared_address(page).removeprefix(first.url)
    with serving(home) as second:
        other = visit(second.url + address)
        assert (
            other.locator("[data-drawn]").first.get_attribute("data-drawn")
            == "Vectors of pasted, Fuzzy run 7"
        )
        expect(other.get_by_label("Seed", exact=True)).to_have_value("4")
        expect(other.get_by_role("combobox", name="z axis")).to_be_visible()


def test_bad_parameters_give_notices_and_defaults(visit):
    page = visit("/trajectory?graph=G99&method=best&runs=99999&seed=-1&run=77")
    expect(page.get_by_text("On G43, K-MeansNM cuts")).to_be_visible()
    for word in ("G99", "“best”", "99999", "“-1”", "“77”"):
        expect(page.get_by_test_id("stToast").filter(has_text=word)).to_have_count(1)


def test_visitors_at_once_get_their_own_answers_even_if_a_worker_dies(home):
    def look(seed):
        with socket_to(server.port) as socket:
            visitor = Visitor(socket)
            visitor.show("trajectory", {})
            text, errors = visitor.show("trajectory", {"graph": "G14", "seed": seed})
        assert not errors
        assert f"cuts **{solve('G14', seed=seed).cut:,.0f}**" in text

    def workers():
        return [c for c in psutil.Process(server.pid).children() if "popen" in str(c.cmdline())]

    with serving(home) as server, ThreadPoolExecutor(6) as crowd:
        wait_until(lambda: len(workers()) == 2, 120)
        list(crowd.map(look, range(12)))
        workers()[0].kill()
        list(crowd.map(look, range(12, 18)))
        wait_until(lambda: len(workers()) == 2)


def test_behind_nginx_under_a_sub_path_with_a_password(visit, home, tmp_path):
    port, nginx = free_port(), shutil.which("nginx") or "/usr/sbin/nginx"
    digest = base64.b64encode(hashlib.sha1(b"secret").digest()).decode()
    (tmp_path / "passwords").write_text(f"class:{{SHA}}{digest}\n")
    (tmp_path / "mine.txt").write_text("1 2 1\n2 3 1")
    scratch = "".join(
        f"{k}_temp_path {k};" for k in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    with serving(home, base="maxcut") as server:
        location = (
            (ROOT / "deploy/nginx-location.conf").read_text().replace("8501", str(server.port))
        )
        location = location.replace("/etc/nginx/maxcut.htpasswd", str(tmp_path / "passwords"))
        (tmp_path / "nginx.conf").write_text(
            "daemon off; master_process off; pid nginx.pid; events {}\n"
            f"http {{ access_log off; {scratch}"
            f" server {{ listen 127.0.0.1:{port};\n{location} }} }}"
        )
        with background([nginx, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr"]):
            front = f"http://127.0.0.1:{port}"
            wait_until((tmp_path / "nginx.pid").exists)
            with pytest.raises(urllib.error.HTTPError, match="401"):
                urllib.request.build_opener(urllib.request.ProxyHandler({})).open(
                    f"{front}/maxcut/"
                )
            login = {"http_credentials": {"username": "class", "password": "secret"}}
            page = visit(f"{front}/maxcut/compare?graph=karate", **login)
            page.get_by_test_id("stSidebar").get_by_role("button", name="Share").click()
            assert shared_address(page).startswith(f"{front}/maxcut/compare?graph=karate&")
            page = visit(f"{front}/maxcut/graphs?source=Upload", **login)
            page.locator("input[type=file]").set_input_files(tmp_path / "mine.txt")
            expect(page.get_by_text("Every page now shows mine")).to_be_visible()
            settle(page)
            with page.expect_download() as download:
                page.get_by_test_id("stDownloadButton").get_by_role("button").click()
            assert download.value.path().read_text().endswith("2,3,1\n")
