"""The reader of assignments is in `maxcut_core.cuts`."""

from maxcut_core.cuts.assignments import read_assignment

__all__ = ["read_assignment"]
