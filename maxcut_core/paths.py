"""Where the project's own files are."""

from pathlib import Path


def site_folder() -> Path:
    """The folder with app.py, pages/ and data/: the checkout, or its copy in an installation."""
    top = Path(__file__).resolve().parent.parent
    installed = top / "maxcut_ui" / "site"
    return installed if installed.is_dir() else top
