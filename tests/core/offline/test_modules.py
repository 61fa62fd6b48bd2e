import json
import re
from pathlib import Path

import pytest

from maxcut_core.offline import modules
from maxcut_core.offline.files import app_file

WEB = Path(str(modules._WEB))


def test_every_import_is_one_that_the_script_links():
    for path in WEB.rglob("*.js"):
        text = path.read_text("utf-8")
        code = re.sub(r"/\*.*?\*/", "", text, flags=re.S)  # types import in comments
        statements = re.findall(r'\bfrom "|\bimport ?[("]', code)
        assert len(statements) == len(modules._IMPORT.findall(text)), path


def test_modules_follow_what_they_import_and_a_loop_is_refused(tmp_path, monkeypatch):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/a.js").write_text('import {\n  b,\n} from "../b.js";\n')
    (tmp_path / "b.js").write_text("export const b = 1;\n")
    monkeypatch.setattr(modules, "_WEB", tmp_path)
    modules._add("in/a.js", found := {}, ())
    assert list(found) == ["b.js", "in/a.js"]
    assert '"module:b.js"' in found["in/a.js"]
    (tmp_path / "b.js").write_text('export { a } from "./in/a.js";\n')
    with pytest.raises(ImportError, match="each other"):
        modules._add("in/a.js", {}, ())


def test_text_cannot_end_the_script_or_the_title():
    hostile = "</script></title><!--"
    page = app_file(hostile, "play/main.js", {"name": hostile})
    assert (page.count("</script>"), page.count("</title>"), page.count("<!--")) == (1, 1, 0)
    assert json.loads(modules.as_script(hostile)) == hostile
