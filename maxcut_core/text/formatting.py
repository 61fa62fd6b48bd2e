"""Numbers as people read them. None reads "undefined"."""

import math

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
    if not 1e-3 <= abs(value) < 1e12:
        return f"{value:.{digits}g}".replace("-", "−", value < 0)
    decimals = max(1, digits - 1 - math.floor(math.log10(abs(value))))
    return f"{value:,.{decimals}f}".rstrip("0").rstrip(".").replace("-", "−")


def percent(share: float | None, decimals: int = 2, signed: bool = False) -> str:
    if share is None:
        return UNDEFINED
    return f"{100 * share:{'+' if signed else ''}z.{decimals}f}\u00a0%".replace("-", "−")


def fixed(value: float | None, decimals: int = 3) -> str:
    return UNDEFINED if value is None else f"{value:z,.{decimals}f}".replace("-", "−")


def duration(seconds: float) -> str:
    return f"{number(1000 * seconds, 2)} ms" if seconds < 0.1 else f"{seconds:.2f} s"


def counted(count: int, singular: str, plural: str = "") -> str:
    """ "1 run", "50 runs"."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"
