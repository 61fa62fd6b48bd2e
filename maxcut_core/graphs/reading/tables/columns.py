"""Which columns of an edge list hold the two ends, and which the weight."""

import re
from dataclasses import dataclass

from maxcut_core.errors import InputError
from maxcut_core.graphs.reading.collecting import names
from maxcut_core.graphs.reading.collecting.numbers import is_number, whole
from maxcut_core.graphs.reading.contents import Caution, Remark
from maxcut_core.graphs.reading.doubts import Choices, Doubt
from maxcut_core.graphs.reading.options import ReadOptions
from maxcut_core.graphs.reading.tables.header import MOST_COLUMNS, usual_width
from maxcut_core.messages import Message, Suggestion

ARROWS = {"-", "--", "->", "<->", "–", "—", "→", "↔", "=>", "-->", "---"}
_NAME_THEM = "Name the columns, as in 1,2,3 or source,target,weight."
_WIDEST_FEW_ROWS = 6  # up to three wider rows are hardly an edge each

Body = list[list[str]]


@dataclass(frozen=True)
class Columns:
    """`remarks` are on the choice."""

    source: int
    target: int
    weight: int | None = None
    remarks: tuple[Remark, ...] = ()
    passed_over: int | None = None  # a column that the remarks name as left out

    @property
    def ends(self) -> tuple[int, int]:
        return self.source, self.target

    @property
    def places(self) -> tuple[int, ...]:
        return self.ends if self.weight is None else (*self.ends, self.weight)


def choose_columns(body: Body, header: list[str], options: ReadOptions) -> Columns:
    """From the options, the `header` (which may be empty) and the first rows."""
    asked, weight = options.column_names, None
    if options.weight and len(asked) < 3:
        braces = [i for i, cell in enumerate(body[0]) if cell[:1] == "{" and i > 1]
        weight = braces[-1] if braces else _place(options.weight, header)
    if not asked:
        return _guessed(body, header, weight)
    places = [_place(name, header) for name in asked] + ([] if weight is None else [weight])
    if len(places) not in (2, 3) or len(set(places)) < len(places):
        raise InputError(f"Two or three different columns are needed. {_NAME_THEM}")
    return Columns(places[0], places[1], places[2] if len(places) == 3 else None)


def is_serial(cells: list[str]) -> bool:
    """Whether they count rows, as the index of a data frame does."""
    counts = ([str(i + base) for i in range(len(cells))] for base in (0, 1))
    return len(cells) > 2 and cells in counts


def column_choices(header: list[str], *candidates: tuple[int, ...]) -> Choices:
    def description(places: tuple[int, ...]) -> str:
        u, v, *weight = (column_title(place, header) for place in places)
        return f"edges in columns {u} and {v}, " + (
            f"weights in {weight[0]}" if weight else "weights 1"
        )

    first = 0 if header[:2] == ["0", "1"] else 1  # pandas' numbers are names, and names come first
    return {
        description(places): {"columns": ",".join(str(place + first) for place in places)}
        for places in candidates
        if len(places) > 1
    }


def column_title(place: int, header: list[str]) -> str:
    return header[place][:40] if place < len(header) and header[place] else str(place + 1)


def _place(name: str, header: list[str]) -> int:
    folded = [title.casefold() for title in header]
    if name.casefold() in folded and not (name.isdecimal() and header[:2] == ["", "0"]):
        return folded.index(name.casefold())
    if place := whole(name):
        return place - 1
    known = f"The columns are: {', '.join(header)[:200]}." if header else "It has no header."
    raise InputError(f"The file has no column “{name[:40]}”. {known}")


def _guessed(body: Body, header: list[str], weight: int | None) -> Columns:
    width = len(header) or usual_width(body)
    if width < 2:
        raise InputError(
            f"No line names two vertices: the first is “{body[0][0][:40]}”. Separate cells with "
            "spaces, tabs, commas or semicolons."
        )
    values = [
        [cells[i] for cells in body if i < len(cells) and cells[i]]
        for i in range(min(width, MOST_COLUMNS))
    ]
    used = [i for i, found in enumerate(values) if found and not ARROWS.issuperset(found)]
    used = used if len(used) > 1 else list(range(len(values)))
    numeric = [i for i in used if values[i] and all(is_number(v) or v[0] == "{" for v in values[i])]
    ends = names.end_columns(header)
    if weight in (ends or ()):
        raise InputError(f"The column “{column_title(weight or 0, header)}” holds vertices.")
    if (
        weight is None
        and (key := names.weight_key(header))
        and header.index(key) not in (ends or ())
    ):
        weight = header.index(key) if header.index(key) in used else None
        used = [i for i in used if i != header.index(key)]
    seldom = [i for i in used if header and names.is_seldom_weight(header[i])]
    aside = [weight, *seldom, *(i for i in used if header and names.is_bookkeeping(header[i]))]
    used = [i for i in used if i in (ends or ()) or i not in aside]
    if ends is None:
        ends, weight = _unnamed_ends(values, width, used, numeric, weight, header)
    others = [i for i in used if i not in ends and (i in numeric or not header)]
    if weight is None and len(others) > 1:
        choices = column_choices(header, *((*ends, i) for i in others), ends)
        raise Doubt("Several columns could be the weight.", choices)
    if weight is None and not others and (passed := [i for i in seldom if i in numeric]):
        return Columns(*ends, None, (_passed_over(header[passed[0]]),), passed[0])
    if weight is None and others:
        weight = others[0]
        if header and not header[weight].isdecimal():
            taken = Caution(f"The column “{header[weight][:40]}” was taken as the weight.")
            return Columns(*ends, weight, (taken,))
    return Columns(*ends, weight)


def _passed_over(name: str) -> Caution:
    use = Suggestion("use it", {"weight": name})
    said = f"All weights are 1: the column “{name[:40]}” was not taken as the weight."
    return Caution(Message(said, use))


def _unnamed_ends(
    values: Body,
    width: int,
    used: list[int],
    numeric: list[int],
    weight: int | None,
    header: list[str],
) -> tuple[tuple[int, int], int | None]:
    """The ends, and the weight if it stands before or between them."""
    if len(used) == 3 and weight is None and numeric in (used[:1], used[1:2]):
        weight = numeric[0]
        used = [i for i in used if i != weight]
        if weight == 0 and not header and is_serial(values[0]):
            choices = column_choices(header, (*used,), (*used, 0))
            raise Doubt("Column 1 could count the rows, or hold the weights.", choices)
    if len(used) < 2 or len(used) > 2 + (weight is None):
        last = used[2:5] if weight is None else [weight]
        candidates = [(*used[:2], i) for i in last if i in numeric] + [(*used[:2],)]
        if len(used) > 2 and is_serial(values[used[0]]):
            candidates.insert(0, (*used[1:3], *(used[3:4] if weight is None else last)))
        question = f"It is not clear which of the {width:,} columns hold the edges."
        if not header and width > _WIDEST_FEW_ROWS and len(values[0]) <= 3:
            raise Doubt(f"{question} Give each edge a line of its own.", {})
        raise Doubt(f"{question} {_NAME_THEM}", column_choices(header, *candidates))
    for i in used[:2]:
        if i in numeric and any(re.search(r"[.,]\d*[1-9]0*($|e[-+]00$|e-)", v) for v in values[i]):
            raise InputError(f"Column {i + 1} holds fractions, not labels. {_NAME_THEM}")
    return (used[0], used[1]), weight
