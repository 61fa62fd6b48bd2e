"""The reader of cuts is in `maxcut_core.cuts`."""

from maxcut_core.cuts.partitions import (
    FORMS,
    AmbiguousPartition,
    Partition,
    as_side,
    file_bytes,
    read_partition,
)

__all__ = ["FORMS", "AmbiguousPartition", "Partition", "as_side", "file_bytes", "read_partition"]
