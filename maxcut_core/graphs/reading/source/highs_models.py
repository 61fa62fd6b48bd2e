"""What LP and MPS files share: HiGHS reads a screened copy, and all its variables must be binary.

HiGHS refuses Gurobi's x[0], and takes a variable called "name" for a section. So in the copy the
variables are v0, v1, …. HiGHS reads only files. It is never run, so it starts no scheduler.
"""

import re
import tempfile
from array import array
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np

from maxcut_core.errors import InputError
from maxcut_core.graphs.limits import check_listed_edges
from maxcut_core.graphs.reading.contents import Contents, Objective

Line = tuple[int, str]  # of the copy, with the number of the user's line that it comes from

# Fixed variables through which Gurobi, Pyomo and PuLP write the objective's constant.
_CONSTANTS = ("Constant", "ONE_VAR_CONSTANT", "__dummy")
# By default HiGHS drops small coefficients, and takes large ones for infinite.
_OPTIONS = {
    "log_to_console": False,
    "small_matrix_value": 1e-12,
    "large_matrix_value": np.inf,
    "infinite_cost": np.inf,
}
_EARLIEST = (1, 16)  # earlier ones silently misread a repeated term, or a sign before a [
_WORDS_PER_TERM = 8  # at most, so that the limit on edges also limits the copy


def constraint(name: str) -> InputError:
    return InputError(
        f"The model has the constraint “{name[:60]}”, and only problems without constraints can "
        "be solved. Remove it, or add it to the objective as a penalty."
    )


def read_copy(lines: Iterable[Line], suffix: str, names: list[str]) -> Contents:
    """The QUBO in these lines. Once they are all there, v0 stands for `names[0]`."""
    try:
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, f"model.{suffix}")
            origins = _write(lines, path)
            model, complaints = _read(path)
    except OSError as error:
        raise InputError(f"No temporary file could be written: {error.strerror}.") from None
    if complaints:
        cause = _cause(complaints[0], origins, names)
        raise InputError(f"The {suffix.upper()} file cannot be read{cause}.")
    return _qubo(model, [names[int(name[1:])] for name in model.lp_.col_names_])


def _write(lines: Iterable[Line], path: Path) -> array:
    origins, words = array("q"), 0
    with path.open("w", encoding="utf-8", newline="\n") as copy:
        for origin, line in lines:
            origins.append(origin)
            copy.write(line + "\n")
            words += line.count(" ") + 1
            if len(origins) % 1024 == 0 or len(line) > 1024:
                check_listed_edges(words // _WORDS_PER_TERM)
    return origins


def _read(path: Path) -> tuple[Any, list[str]]:
    """Its warnings are complaints too: they say that something was ignored."""
    import highspy  # slow to import

    if (highspy.HIGHS_VERSION_MAJOR, highspy.HIGHS_VERSION_MINOR) < _EARLIEST:
        raise InputError("LP and MPS files need highspy 1.16 or later. Upgrade it.")
    highs, log = highspy.Highs(), list[str]()
    for name, value in _OPTIONS.items():
        highs.setOptionValue(name, value)
    highs.cbLogging.subscribe(lambda event: log.append(event.message))
    status = highs.readModel(str(path))
    highs.cbLogging.clear()
    complaints = [each for each in log if each.startswith(("WARNING", "ERROR"))]
    if status != highspy.HighsStatus.kOk:
        complaints.append("ERROR: it is damaged")
    return highs.getModel(), [each.replace(str(path), "the file") for each in complaints]


def _cause(complaint: str, origins: array, names: list[str]) -> str:
    """In the user's names and line numbers."""
    if "tolerance" in complaint and "|value|" in complaint:
        return ": a quadratic coefficient is too small or too large for HiGHS. Rescale the model"
    words = " ".join(complaint.partition("\n")[0].split()[1:]).removesuffix(": ignored")
    words = re.sub(r"\bv(\d+)\b", lambda found: names[int(found[1])][:40], words)
    place = re.search(r"--> .*:(\d+):\d+", complaint)
    line = f" at line {origins[min(int(place[1]), len(origins)) - 1]}" if place else ""
    return f"{line}: {words[:200]}"


def _qubo(model: Any, names: list[str]) -> Contents:
    """HiGHS holds offset + c x + x H x / 2, with one triangle of H. Of a binary, x² is x."""
    program, hessian = model.lp_, model.hessian_
    if program.num_row_:
        raise constraint(program.row_names_[0])
    costs, lower = np.array(program.col_cost_), np.array(program.col_lower_)
    starts = np.array(hessian.start_, dtype=np.int64)
    columns = np.repeat(np.arange(len(starts) - 1), np.diff(starts))
    rows, entries = np.array(hessian.index_, dtype=np.int64), np.array(hessian.value_)
    ends = np.column_stack([columns, rows])[entries != 0]
    quadratic = np.where(rows == columns, entries / 2, entries)[entries != 0]
    kept = _binaries(program, names, coupled=set(np.unique(ends).tolist()))
    offset = program.offset_ + float(costs[~kept] @ lower[~kept])
    linear = np.flatnonzero(kept & (costs != 0))
    numbers = np.cumsum(kept) - 1
    return Contents(
        numbers[np.concatenate([np.column_stack([linear, linear]), ends])],
        np.concatenate([costs[linear], quadratic]),
        int(kept.sum()),
        [name for name, is_kept in zip(names, kept, strict=True) if is_kept],
        objective=Objective("qubo", program.sense_.name == "kMaximize", offset),
    )


def _binaries(program: Any, names: list[str], coupled: set[int]) -> np.ndarray:
    """False for each variable that only carries the constant. Any other must be binary."""
    kinds = [kind.name for kind in program.integrality_] or ["kContinuous"] * len(names)
    variables = zip(names, kinds, program.col_lower_, program.col_upper_, strict=True)
    kept = np.ones(len(names), dtype=bool)
    for place, (name, kind, lower, upper) in enumerate(variables):
        if kind == "kInteger" and -1 < lower <= 0 and 1 <= upper < 2:
            continue
        if lower == upper and name in _CONSTANTS and place not in coupled:
            kept[place] = False
        elif lower == upper:
            raise InputError(
                f"The variable “{name[:40]}” is fixed at {lower:g}, which is a constraint. "
                "Free it, or put its value into the objective."
            )
        else:
            what = {"kInteger": "an integer", "kContinuous": "continuous"}.get(kind, "0 or")
            raise InputError(
                f"The variable “{name[:40]}” is not binary: it is {what} from {lower:g} to "
                f"{upper:g}. Only models whose variables are all binary can be solved."
            )
    return kept
