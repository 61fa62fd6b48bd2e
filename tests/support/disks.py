"""Writes that really fail, in the tests' own folders."""

import ctypes
import os
import resource
import sys
from contextlib import contextmanager
from unittest import mock

_CAPABILITIES_VERSION, _OVERRIDE_PERMISSIONS = 0x20080522, 1 << 1


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@contextmanager
def room_for(size):
    """As under `prlimit --fsize`, where Python would cut its bytecode files short too."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    with (
        mock.patch.object(sys, "dont_write_bytecode", True),
        mock.patch.dict(os.environ, PYTHONDONTWRITEBYTECODE="1"),  # children inherit the limit
    ):
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@contextmanager
def closed(path, really=True):
    """The file or folder cannot be written."""
    mode = path.stat().st_mode
    path.chmod(mode & ~0o222 if really else mode)
    try:
        with _heeding_permissions():
            yield
    finally:
        path.chmod(mode)


@contextmanager
def _heeding_permissions():
    """Root may write anywhere, so this thread lays that right aside."""
    if os.geteuid() != 0:
        yield
        return
    libc = ctypes.CDLL(None)
    header, rights = (ctypes.c_uint32 * 2)(_CAPABILITIES_VERSION, 0), (ctypes.c_uint32 * 6)()
    assert libc.capget(header, rights) == 0
    effective, rights[0] = rights[0], rights[0] & ~_OVERRIDE_PERMISSIONS
    assert libc.capset(header, rights) == 0
    try:
        yield
    finally:
        rights[0] = effective
        assert libc.capset(header, rights) == 0
