"""The random stream of Knuth's Stanford GraphBase, from which the G-set was drawn."""

from collections.abc import Iterator

from maxcut_core.runtime.progress import Progress, silent

_MODULUS = 2**31


class RandomStream:
    """A subtractive lagged Fibonacci generator with lags 24 and 55.

    >>> RandomStream(-314159).draw()
    119318998
    """

    def __init__(self, seed: int, progress: Progress = silent) -> None:
        self.draw = _values(seed, progress).__next__

    def below(self, bound: int) -> int:
        """A uniform whole number from 0 to `bound` − 1."""
        unbiased = _MODULUS - _MODULUS % bound
        while (value := self.draw()) >= unbiased:
            pass
        return value % bound


def _values(seed: int, progress: Progress) -> Iterator[int]:
    table = _seeded_table(seed % _MODULUS)
    for _ in range(5):
        _refill(table)
    yield from table[54:0:-1]
    while True:
        progress("Drawing edges")
        for _ in range(2_000):
            _refill(table)
            yield from table[55:0:-1]


def _seeded_table(seed: int) -> list[int]:
    table = [0] * 55 + [seed]  # entry 0 is unused
    previous, current = seed, 1
    for step in range(1, 55):
        slot = 21 * step % 55
        table[slot] = current
        seed = seed >> 1 | (seed & 1) << 30
        previous, current = current, (previous - current - seed) % _MODULUS
    return table


def _refill(table: list[int]) -> None:
    for i in range(1, 25):
        table[i] = (table[i] - table[i + 31]) % _MODULUS
    for i in range(25, 56):
        table[i] = (table[i] - table[i - 24]) % _MODULUS
