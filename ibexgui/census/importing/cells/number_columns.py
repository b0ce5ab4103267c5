"""A whole column of numbers, whose cells explain each other's marks and units."""

from collections.abc import Iterable
from statistics import median

from ibexgui.census.importing.cells.values import MISSING_CODES, Number, number_of
from ibexgui.census.importing.files.sheet import Cells

_SIXTHS = {167, 333, 667, 833}
_AVERAGE_ENDINGS = {*range(0, 1000, 125), *range(0, 1000, 200), *_SIXTHS}
_SAMPLE = 2_000
_HALFWAY = 1000**0.5
"""A value this many times another is as near to a thousand times it as to it."""


def numbers_of(cells: Iterable[str]) -> dict[str, Number | None]:
    return {cell: number_of(cell) for cell in set(cells)}


def marks_thousands(numbers: Iterable[Number | None]) -> bool | None:
    """Whether 3.412 means 3412 in this column of animals. None if it could be either."""
    known = [number for number in numbers if number and number.value > 0]
    doubtful = [number.value for number in known if number.may_be_thousands]
    plain = [number.value for number in known if not number.may_be_thousands]
    if not doubtful:
        return False
    if decimal_marks := {n.mark for n in known if not n.may_be_thousands} - {""}:
        if decimal_marks.isdisjoint(n.mark for n in known if n.may_be_thousands):
            return True
        return None if median(plain) > _HALFWAY * median(doubtful) else False
    averages = all(map(_is_average, doubtful))
    if not plain:
        middle = median(doubtful)
        return None if middle >= 100 or (averages and middle >= 10) else True
    if max(plain) > (100 if averages else _HALFWAY) * min(doubtful):
        return True
    # Beside 12, 1.333 is an average, but 1.500 could also follow a year in which the count failed.
    in_sixths = all(round(value % 1 * 1000) in _SIXTHS for value in doubtful)
    return False if in_sixths or min(doubtful) >= (20 if averages else 100) else None


def _is_average(value: float) -> bool:
    """Whether it could be the mean of a few whole counts."""
    return round(value % 1 * 1000) in _AVERAGE_ENDINGS


def shrunk_thousands(numbers: dict[str, Number | None], *, is_total: bool) -> list[str]:
    """The cells that a spreadsheet seems to have taken for decimals, so that 3.410 is now 3.41."""
    known = {cell: number for cell, number in numbers.items() if number}
    fractions = {cell: number for cell, number in known.items() if number.value % 1}
    if all(number.may_be_thousands for number in fractions.values()):
        return []
    smallest, largest = min(fractions.values()).value, max(fractions.values()).value
    is_out_of_scale = max(known.values()).value > _HALFWAY * largest
    is_averaged = all(_is_average(number.value) for number in fractions.values())
    is_odd = is_out_of_scale or (is_total and not is_averaged)
    return list(fractions) if is_odd and smallest >= 1 and largest < 10 else []


def rough_values(cells: Cells) -> list[float | None]:
    """For comparing columns before their roles are known. Nothing is refused."""
    numbers = numbers_of(cells[:_SAMPLE])
    factor = 1000 if marks_thousands(numbers.values()) else 1
    values = {
        cell: number and number.value * (factor if number.may_be_thousands else 1)
        for cell, number in numbers.items()
    }
    return [values[cell] for cell in cells[:_SAMPLE]]


def is_sum(whole: list[float | None], parts: list[list[float | None]]) -> bool:
    """Whether a column is the sum of others, but for a few slips."""
    agreed = [
        abs(value - sum(filter(None, row))) < 1
        for value, *row in zip(whole, *parts, strict=True)
        if value is not None and any(part is not None for part in row)
    ]
    return bool(agreed) and sum(agreed) >= 0.7 * len(agreed)


def likely_snow_unit(numbers: Iterable[Number | None]) -> str:
    depths = [n.value for n in numbers if n and n.value > 0 and n.value not in MISSING_CODES]
    if depths and max(depths) <= 10 and any(depth % 1 for depth in depths):
        return "m"
    return "mm" if depths and median(depths) > 450 else "cm"
