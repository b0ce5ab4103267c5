"""The date of each number in a station's table."""

import re
from dataclasses import dataclass
from itertools import pairwise

from ibexgui.census.importing.cells.dates import When, month_of, read_years, spans_two_years
from ibexgui.census.importing.tables.headers import Header
from ibexgui.census.importing.tables.table import Table

Whens = list[When | None]

_AUGUST = 8
_SHORTEST_MONTH = 28


def row_dates(table: Table, roles: dict[str, int | None]) -> tuple[Whens, bool]:
    """Also whether winters are named by one year, which is here taken for their first.

    `roles` gives the columns, if any, of the `date`, the `month` and the `day`.
    """
    labels = table.columns[table.year_column]
    whens = read_years(labels)
    if roles["date"] is not None and not _has_months(whens):
        dates = read_years(table.columns[roles["date"]])
        whens = dates if any(dates) else whens
    is_unclear = False
    if roles["month"] is not None and not _has_months(whens):
        # A year may be written once, beside the first of its months.
        for row, label in enumerate(labels):
            if row and not label:
                whens[row] = whens[row - 1]
        months = map(month_of, table.columns[roles["month"]])
        whens = [When(w.year, m) if w and m else None for w, m in zip(whens, months, strict=True)]
        is_spans = _names_winters(table)
        is_unclear = not is_spans and any(
            first.month >= 11 and second.month == 1 and first.year == second.year
            for first, second in pairwise(filter(None, whens))
        )
        if is_spans or is_unclear:
            whens = [when and _in_winter(when) for when in whens]
    if roles["day"] is not None and not any(when and when.day for when in whens):
        days = map(_day_of, table.columns[roles["day"]])
        whens = [w._replace(day=d) if w and d else None for w, d in zip(whens, days, strict=True)]
    return whens, is_unclear


@dataclass(frozen=True)
class Grid:
    """A table with a column for each month, or for each day of the month."""

    whens: Whens
    parts: dict[int, int]
    """The month or the day of each such column."""
    has_days: bool = False
    is_winters: bool = False
    year_is_unclear: bool = False

    @property
    def label(self) -> str:
        return "1–31" if self.has_days else "1–12"

    def dates_each_once(self, rows: list[int]) -> bool:
        """If not, its rows hold different things, which must not be averaged."""
        dates = [when for row in rows if (when := self.whens[row])]
        return len(set(dates)) == len(dates)

    def cells(self, rows: list[int]) -> list[tuple[When | None, int, int]]:
        return [
            (self._dated(when, part) if (when := self.whens[row]) else None, row, index)
            for row in rows
            for index, part in self.parts.items()
        ]

    def _dated(self, when: When, part: int) -> When:
        if self.has_days:
            return when._replace(day=part)
        when = when._replace(month=part)
        return _in_winter(when) if self.is_winters else when


def grid_of(table: Table, headers: list[Header], whens: Whens) -> Grid | None:
    days = {index: day for index, header in enumerate(headers) if (day := _day_of(header.text))}
    if len(days) >= _SHORTEST_MONTH:
        return Grid(whens, days, has_days=True) if _has_months(whens) else None
    months = {i: month for i, header in enumerate(headers) if (month := _month_header(header))}
    if len(months) < 3:
        return None
    is_spans = _names_winters(table)
    # Where January follows December, a row is a winter and runs into the next year.
    runs_on = any(first >= _AUGUST > second for first, second in pairwise(months.values()))
    return Grid(
        whens, months, is_winters=is_spans or runs_on, year_is_unclear=runs_on and not is_spans
    )


def _has_months(whens: Whens) -> bool:
    return any(when and when.month for when in whens)


def _names_winters(table: Table) -> bool:
    labels = tuple(set(table.columns[table.year_column]))
    pairs = zip(labels, read_years(labels), strict=True)
    return any(when and spans_two_years(label) for label, when in pairs)


def _in_winter(when: When) -> When:
    """January of the winter 1976/77 is in 1977."""
    return when._replace(year=when.year + (when.month < _AUGUST))


def _day_of(text: str) -> int:
    return int(text.rstrip(".")) if re.fullmatch(r"[0-9]{1,2}\.?", text) else 0


def _month_header(header: Header) -> int:
    return next(filter(None, map(month_of, re.findall(r"[^\W\d_]+|^\d\d?$", header.text))), 0)
