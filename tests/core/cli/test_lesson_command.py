import re

from maxcut_core.cli import main


def test_the_lesson_is_one_small_file_that_refers_to_no_other(tmp_path):
    out = tmp_path / "lesson.html"
    assert main(["lesson", "--out", str(out)]) == 0
    text = out.read_text("utf-8")
    assert out.stat().st_size < 2_000_000
    assert "Reveal the optimum" in text
    assert set(re.findall(r"https?://[\w.]+", text)) == {"http://www.w3.org"}  # SVG's namespace


def test_a_place_that_cannot_be_written_gets_one_message(tmp_path, capsys):
    assert main(["lesson", "--out", str(tmp_path / "missing" / "lesson.html")]) == 2
    assert capsys.readouterr().err.startswith("maxcut: Cannot write")
