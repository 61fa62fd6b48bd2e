import os
import subprocess
import sys

import pytest

from tests.support.pages import open_page, words


def test_learn_opens_without_the_sidebar():
    app = open_page("learn")
    assert not app.error
    assert app.get("download_button")
    assert not app.sidebar.children  # it would cost more than the rest of the page


def test_home_passes_the_addresss_graph_on():
    app = open_page("home", graph="petersen")
    assert "best cut of petersen" in words(app)
    app.switch_page("../../pages/trajectory.py").run()
    assert "On petersen" in words(app)


@pytest.mark.slow
def test_home_and_learn_compile_nothing_and_need_no_package_for_development(tmp_path):
    code = (
        "import sys; sys.modules.update(latex2mathml=None, markdown_it=None);"
        "from maxcut_core.teaching.overview import overview_json; overview_json();"
        "from maxcut_core.offline.lesson import lesson_file; lesson_file()"
    )
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    subprocess.run([sys.executable, "-c", code], env=environment, check=True)
    assert not list(tmp_path.rglob("*.nbc"))
