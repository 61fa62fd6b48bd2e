"""Where the project's own files are."""

from functools import cache
from importlib import resources
from pathlib import Path


@cache
def site_folder() -> Path:
    """The folder with app.py, pages/ and data/: the checkout, or its copy in an installation."""
    top = Path(str(resources.files("maxcut_core"))).resolve().parent
    installed = top / "maxcut_ui" / "site"
    return installed if installed.is_dir() else top
