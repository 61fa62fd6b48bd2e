"""The largest input that is accepted, checked before anything is allocated."""

from maxcut_core.errors import InputError
from maxcut_core.runtime.configuration import limit

_HARMLESS_BYTES = 2**24
_MOST_SWELLING = 150  # graphs pack to between a third and a fiftieth of their size


def check_size(vertices: int = 0, edges: int = 0, at_least: bool = False) -> None:
    for count, noun in ((vertices, "vertices"), (edges, "edges")):
        variable = f"MAXCUT_MAX_{noun.upper()}"
        if count > (most := limit(variable)):
            has = "has at least" if at_least else "has"
            raise InputError(
                f"The graph {has} {count:,} {noun}; the limit on {noun} is "
                f"{most:,} (set by {variable})."
            )


def check_listed_edges(count: int) -> None:
    """A file may list each edge both ways, and a loop at each vertex."""
    check_size(edges=(count - limit("MAXCUT_MAX_VERTICES")) // 2, at_least=True)


def check_bytes(size: int, verb: str = "has") -> None:
    if size > (most := limit("MAXCUT_MAX_FILE_MB")) * 2**20:
        raise InputError(
            f"The file {verb} more than the limit of {most:,} MB (set by MAXCUT_MAX_FILE_MB)."
        )


def check_swelling(packed: int, unpacked: int) -> None:
    """For what a library must hold whole: padding must not cost memory that no graph needs."""
    if unpacked > max(_HARMLESS_BYTES, _MOST_SWELLING * packed):
        raise InputError(
            f"The file unpacks to over {_MOST_SWELLING} times its size, which is more padding than "
            "graph. Save the graph as an edge list."
        )
