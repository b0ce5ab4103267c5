"""A whole column of numbers, whose cells explain each other's marks and units."""

from collections.abc import Iterable
from statistics import median

from ibexgui.census.reading.cells import Number, number_of
from ibexgui.census.reading.sheet import Cells

_AVERAGE_ENDINGS = {0, 125, 167, 200, 250, 333, 375, 400, 500, 600, 625, 667, 750, 800, 833, 875}
_HALFWAY = 1000**0.5
"""A value this many times another is as near to a thousand times it as to it."""


def numbers_of(cells: Iterable[str]) -> dict[str, Number | None]:
    return {cell: number_of(cell) for cell in set(cells)}


def marks_thousands(numbers: Iterable[Number | None], *, is_total: bool = False) -> bool | None:
    """Whether 3.412 means 3412 in this column of animals. None if it could be either."""
    known = [number for number in numbers if number and number.value > 0]
    doubtful = [number.value for number in known if number.may_be_thousands]
    plain = [number.value for number in known if not number.may_be_thousands]
    if not doubtful:
        return False
    large = bool(plain) and max(plain) > _HALFWAY * min(doubtful)
    if any(value % 1 for value in plain):
        # A spreadsheet that took 3.410 for a decimal has made it 3.41.
        return None if (large or is_total) and max(doubtful) < 20 else False
    if large:
        return True
    averages = all(round(value % 1 * 1000) in _AVERAGE_ENDINGS for value in doubtful)
    if plain:
        return False if averages or min(doubtful) >= 100 else None
    middle = median(doubtful)
    return None if middle >= 100 or (averages and middle >= 10) else True


def rough_values(cells: Cells) -> list[float | None]:
    """For comparing columns before their roles are known. Nothing is refused."""
    numbers = numbers_of(cells[:2000])
    factor = 1000 if marks_thousands(numbers.values()) else 1
    values = {
        cell: number and number.value * (factor if number.may_be_thousands else 1)
        for cell, number in numbers.items()
    }
    return [values[cell] for cell in cells[:2000]]


def is_sum(whole: list[float | None], parts: list[list[float | None]]) -> bool:
    """Whether a column is the sum of others, but for a few slips."""
    agreed = [
        abs(value - sum(filter(None, row))) < 1
        for value, *row in zip(whole, *parts, strict=True)
        if value is not None and any(part is not None for part in row)
    ]
    return bool(agreed) and sum(agreed) >= 0.7 * len(agreed)


def likely_snow_unit(numbers: Iterable[Number | None]) -> str:
    depths = [number.value for number in numbers if number and number.value > 0]
    if depths and max(depths) <= 10 and any(depth % 1 for depth in depths):
        return "m"
    return "mm" if depths and median(depths) > 450 else "cm"
