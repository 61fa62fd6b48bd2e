"""Numbers as people read them. None reads "undefined"."""

import math
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

UNDEFINED = "undefined"


def number(value: float | None, digits: int = 4) -> str:
    """Whole numbers in full, others to about `digits` significant digits.

    >>> number(6549.0), number(7032.2218), number(4.52254), number(2.5e-9)
    ('6,549', '7,032.2', '4.523', '2.5e-09')
    """
    if value is None:
        return UNDEFINED
    if value == 0:
        return "0"
    if not _is_plain(value):
        return ("−" if value < 0 else "") + f"{abs(value):.{digits}g}"
    return f"{value:,.{_decimals(value, digits)}f}".rstrip("0").rstrip(".").replace("-", "−")


def bound(value: float | None, digits: int = 4, *, lower: bool = False) -> str:
    """Like `number`, but rounded up, so that what is shown is still an upper bound.

    A `lower` bound is rounded down instead.

    >>> bound(7032.2218), bound(9.0), bound(0.3), bound(-7032.2218, lower=True)
    ('7,032.3', '9', '0.3', '−7,032.3')
    """
    if not value or not math.isfinite(value):
        return number(value, digits)
    direction = ROUND_FLOOR if lower else ROUND_CEILING
    if _is_plain(value):
        rounded = _rounded(value, -_decimals(value, digits), direction)
        return f"{rounded:,f}".rstrip("0").rstrip(".").replace("-", "−")
    rounded = _rounded(value, Decimal(value).adjusted() + 1 - digits, direction)
    return number(float(rounded), digits)


def proved_share(share: float | None, decimals: int = 3) -> str:
    """A guarantee such as α, rounded down so that it promises no more than was proved.

    >>> proved_share(0.99999), proved_share(1.0), proved_share(-26.4)
    ('0.999', '1.000', 'nothing proved')
    """
    if share is None:
        return UNDEFINED
    if share <= 0:
        return "nothing proved"
    return str(_rounded(share, -decimals, ROUND_FLOOR))


def _rounded(value: float, last_place: int, direction: str) -> Decimal:
    written = Decimal(repr(float(value)))  # 0.1 as typed, not the binary fraction just above it
    return written.quantize(Decimal(f"1e{last_place}"), direction)


def _is_plain(value: float) -> bool:
    """Whether it is written without an exponent."""
    return 1e-3 <= abs(value) < 1e12


def _decimals(value: float, digits: int) -> int:
    return max(1, digits - 1 - math.floor(math.log10(abs(value))))


def percent(share: float | None, decimals: int = 2, signed: bool = False) -> str:
    if share is None:
        return UNDEFINED
    return f"{100 * share:{'+' if signed else ''}z.{decimals}f}\u00a0%".replace("-", "−")


def fixed(value: float | None, decimals: int = 3) -> str:
    return UNDEFINED if value is None else f"{value:z,.{decimals}f}".replace("-", "−")


def duration(seconds: float) -> str:
    return f"{number(1000 * seconds, 2)} ms" if seconds < 0.1 else f"{seconds:.2f} s"


def counted(count: int, singular: str, plural: str = "") -> str:
    """A count with its noun: "1 run", "50 runs"."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"
