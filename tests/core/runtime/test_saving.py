import ast
import os
import re

import pytest

from maxcut_core.runtime import saving
from tests.support.disks import closed, contents, room_for
from tests.support.server import ROOT

NEW = b"new" * 1000
WRITING = re.compile(r"\.write_(bytes|text)\(|(?<!archive\.)open\([^()]*'[wxa][b+]*'[,)]")


def plain(file):
    return file


def linked(file):
    (link := file.with_name("link")).symlink_to(file.name)
    return link


def hard_linked(file):
    (link := file.with_name("link")).hardlink_to(file)
    return link


@pytest.fixture
def file(tmp_path):
    (tmp_path / "file").write_bytes(b"old")
    return tmp_path / "file"


@pytest.mark.parametrize("old", [b"", b"old", b"old" * 900, b"old" * 2000], ids=len)
@pytest.mark.parametrize("way", [plain, linked, hard_linked])
@pytest.mark.parametrize("folder_is_closed", [False, True])
def test_a_file_is_replaced_whole_or_not_at_all(file, old, way, folder_is_closed):
    file.write_bytes(old)
    file.chmod(0o640)
    name = way(file)
    before = contents(file.parent)
    with closed(file.parent, folder_is_closed):
        with room_for(2000), pytest.raises(OSError, match="too large"):
            saving.save(name, NEW)
        assert contents(file.parent) == before
        saving.save(name, NEW)
    assert contents(file.parent) == dict.fromkeys(before, NEW)
    assert (file.stat().st_mode & 0o777, name.is_symlink()) == (0o640, way is linked)


@pytest.mark.parametrize("way", [plain, hard_linked])
def test_ctrl_c_leaves_the_old_file(file, way, monkeypatch):
    def interrupt(descriptor):
        raise KeyboardInterrupt

    name, before = way(file), contents(file.parent)
    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        saving.save(name, NEW)
    assert contents(file.parent) == before


def test_a_reader_goes_on_with_the_old_content_and_the_file_is_dated_anew(file):
    os.utime(file, (0, 0))
    with file.open("rb") as reader:
        saving.save(file, b"")
        assert reader.read() == b"old"
    assert file.stat().st_mtime > 0


def test_a_new_file_is_made_as_any_other_even_with_the_longest_name_or_behind_a_link(file):
    (link := file.with_name("link")).symlink_to(longest := file.with_name("n" * 255))
    saving.save(link, NEW)
    assert (link.is_symlink(), longest.read_bytes()) == (True, NEW)
    assert longest.stat().st_mode == file.stat().st_mode


def test_links_in_a_circle_are_refused(tmp_path):
    (link := tmp_path / "link").symlink_to("link")
    with pytest.raises(OSError, match="symbolic links"):
        saving.save(link, NEW)
    assert link.is_symlink()


@pytest.mark.skipif(os.geteuid() != 0, reason="only root can give a file away")
def test_the_owner_stays(file):
    os.chown(file, 1234, 5678)
    saving.save(file, NEW)
    assert (file.stat().st_uid, file.stat().st_gid) == (1234, 5678)


def test_a_read_only_file_is_refused(file):
    with closed(file), pytest.raises(PermissionError):
        saving.save(file, NEW)
    assert file.read_bytes() == b"old"


def test_a_pipe_stays_a_pipe(tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    with os.fdopen(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        saving.save(pipe, NEW)
        assert (reader.read(), pipe.is_fifo()) == (NEW, True)


def test_nothing_else_writes_a_file():
    """The two exceptions append: to test a path before the work, and to add a sweep's rows."""
    writers = set()
    for path in [*ROOT.glob("maxcut_core/**/*.py"), *ROOT.glob("maxcut_ui/**/*.py")]:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and WRITING.search(ast.unparse(node)):
                writers.add(path.relative_to(ROOT).as_posix())
    appending = {"maxcut_core/cli/files.py", "maxcut_core/experiments/journal.py"}
    temporary = "maxcut_core/graphs/reading/source/highs_models.py"  # HiGHS reads only from disk
    assert writers == {"maxcut_core/runtime/saving.py", temporary, *appending}
