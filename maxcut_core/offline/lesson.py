"""The lesson and Play as one file."""

from functools import cache

from maxcut_core.offline.files import app_file
from maxcut_core.teaching.bundle import TITLE, lesson_data
from maxcut_core.teaching.play import play_data


@cache
def lesson_file() -> str:
    return app_file(TITLE, "lesson/file.js", {"lesson": lesson_data(), "play": play_data()})
