"""The series of snow depths that a station file holds."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from ibexgui import progress
from ibexgui.census.importing.answers import told_apart
from ibexgui.census.importing.cells.dates import When, as_date
from ibexgui.census.importing.cells.number_columns import likely_snow_unit, numbers_of
from ibexgui.census.importing.cells.values import (
    Number,
    checked,
    holds_numbers,
    is_missing_depth,
    is_unknown,
    quoted,
)
from ibexgui.census.importing.cells.words import meaning_of, snow_unit
from ibexgui.census.importing.files.sheet import Cells, column_letters
from ibexgui.census.importing.files.source import Source
from ibexgui.census.importing.places import located
from ibexgui.census.importing.snow.archive_export import plain_sheet
from ibexgui.census.importing.snow.depth_dates import Grid, grid_of, row_dates
from ibexgui.census.importing.snow.depth_names import (
    DOUBTFUL,
    NAMED,
    UNNAMED,
    Naming,
    naming_of,
    worded_likelihood,
)
from ibexgui.census.importing.snow.stations import Site, rows_by_station, table_stations
from ibexgui.census.importing.tables.headers import Header, headers_of
from ibexgui.census.importing.tables.search import tables_of
from ibexgui.census.importing.tables.table import Table
from ibexgui.problems import Problem, Refusal

_SENSOR_NOISE_CM = 10
"""An automatic gauge reads a little below zero over bare ground."""
_MOST_SERIES = 5_000
_NOT_MEASURED = re.compile(r"mq|/+", re.I)


@dataclass(frozen=True, eq=False)
class Depths:
    """One column of a station file, for one station. It may turn out not to be snow."""

    station: str
    header: str
    likelihood: int
    """How surely its header names the depth of snow: see `depth_names`."""
    written_unit: str
    table: Table
    cells: Iterable[tuple[When | None, int, int]]
    """The date, row and column of each value."""
    year_is_unclear: bool = False
    """A winter is named by one year, which `cells` take for its first. It may be its last."""
    alias: str = ""
    file: str = ""

    @property
    def label(self) -> str:
        return " ".join(filter(None, (self.station, self.alias)))

    @property
    def names(self) -> set[str]:
        """All that its station may be called."""
        return {self.station, self.alias, self.label} - {""}

    @property
    def is_empty(self) -> bool:
        return all(
            _is_missing(cell, number, self.written_unit) for cell, number in self._numbers.items()
        )

    @cached_property
    def _numbers(self) -> dict[str, Number | None]:
        columns = self.table.columns
        return numbers_of(columns[column][row] for _, row, column in self.cells)

    @property
    def unit(self) -> str:
        """The unit that the header or the cells give, if any."""
        typed = {number.unit for number in self._numbers.values() if number}
        return self.written_unit or min(typed - {""}, default="")

    @property
    def likely_unit(self) -> str:
        return self.unit or likely_snow_unit(self._numbers.values())

    def in_centimetres(self, unit: str, findings: list[Problem] | None = None) -> dict[When, float]:
        """Several readings of one day are averaged, if they stand together."""
        depths: dict[str, float | None] = {}
        sums: dict[When, float] = {}
        readings: dict[When, int] = {}
        table, last, repeat = self.table, None, None
        for when, row, column in self.cells:
            cell = table.columns[column][row]
            if cell not in depths:
                try:
                    depths[cell] = _depth(cell, self._numbers[cell], unit)
                except Refusal as refusal:
                    if when is None:
                        continue
                    place = table.place(row, column)
                    raise located(refusal, place=place, header=self.header) from None
            if (depth := depths[cell]) is None:
                continue
            if when and (not when.month or as_date(when)):
                if when in sums and abs(depth - sums[when] / readings[when]) > 0.5:
                    repeat = self._repeat(row, is_next=when == last) or repeat
                last = when
                sums[when] = sums.get(when, 0) + depth
                readings[when] = readings.get(when, 0) + 1
            elif not meaning_of(label := table.columns[table.year_column][row]).is_summary:
                place = table.place(row, table.year_column)
                raise Refusal("date_not_understood", text=quoted(label), place=place)
        if repeat and findings is not None:
            findings.append(repeat)
        return {when: total / readings[when] for when, total in sums.items()}

    def _repeat(self, row: int, *, is_next: bool) -> Problem | None:
        """The same date and time with another depth may be another station's."""
        table = self.table
        if (label := table.columns[table.year_column][row]) not in self._repeated_labels:
            return None
        place = table.place(row, table.year_column)
        if not is_next:
            raise Refusal("date_comes_again", text=quoted(label), place=place)
        return Problem("snow_dates_repeat", place=place)

    @cached_property
    def _repeated_labels(self) -> set[str]:
        labels = self.table.columns[self.table.year_column]
        times = Counter((when, labels[row]) for when, row, _ in self.cells)
        return {label for (_, label), seen in times.items() if seen > 1}


def _is_missing(cell: str, number: Number | None, unit: str) -> bool:
    if number:
        return is_missing_depth(number, unit)
    return is_unknown(cell) or bool(_NOT_MEASURED.fullmatch(cell))


def _depth(cell: str, number: Number | None, unit: str) -> float | None:
    if _is_missing(cell, number, unit):
        return None
    if number and number.value < 0:
        below = number._replace(value=-number.value)
        if checked(cell, below, "snow_cm", unit=unit, thousands=False) <= _SENSOR_NOISE_CM:
            return 0.0
    return checked(cell, number, "snow_cm", unit=unit, thousands=False)


def depths_of(source: Source) -> list[Depths]:
    """Every column that could be the depth, the likeliest first."""
    by_sheet = [own for sheet in source.sheets if (own := tables_of(plain_sheet(sheet)))]
    tables = [table for own in by_sheet for table in own]
    labels = [
        table.title if len(own) > 1 else table.sheet.name for own in by_sheet for table in own
    ]
    found: list[Depths] = []
    for table, station in zip(tables, table_stations(labels), strict=True):
        progress.report()
        found += (replace(depths, file=source.name) for depths in _table_depths(table, station))
    if not found:
        raise Refusal("station_has_no_table")
    return sorted(found, key=lambda depths: -depths.likelihood)


def _table_depths(table: Table, station: str) -> list[Depths]:
    headers = headers_of(table)
    roles = {tag: _column_with(headers, tag, table) for tag in ("date", "month", "day")}
    whens, is_unclear = row_dates(table, roles)
    dating = (table.year_column, *roles.values())
    grid = grid_of(table, headers, whens)
    # A grid's days or months are no more a station's name than its dates are.
    sites, naming = rows_by_station(table, headers, whens, (*dating, *(grid.parts if grid else ())))
    if grid:
        return [
            _grid_depths(table, site if site.name else Site(station), grid, rows)
            for site, rows in sites.items()
            if grid.dates_each_once(rows)
        ]
    columns = _depth_columns(table, headers, {*dating, *naming})
    titles = told_apart(quoted(own.text) or column_letters(i) for i, own in enumerate(headers))
    return [
        Depths(
            site.name or station,
            titles[index],
            named.likelihood,
            named.unit,
            table,
            _Cells(whens, rows, index),
            is_unclear,
            site.alias,
        )
        for index, named in columns[: max(_MOST_SERIES // len(sites), 2)]
        for site, rows in sites.items()
    ]


def _depth_columns(
    table: Table, headers: list[Header], taken: set[int | None]
) -> list[tuple[int, Naming]]:
    """The likeliest first. In a weather service's file, only its depths are offered."""
    named = {i: naming_of(own, headers[0].text) for i, own in enumerate(headers) if i not in taken}
    has_codes = any(own.is_code for own in named.values())
    kept = {
        index: own
        for index, own in named.items()
        if own.is_code
        or own.likelihood >= NAMED
        or (not has_codes and _is_numbers(table.columns[index]))
    }
    for index, own in kept.items():
        # "Snow" alone, over nothing but 0 and 1, says whether it snowed.
        if own.likelihood and not own.unit and set(table.columns[index]) - {"", "0"} == {"1"}:
            kept[index] = own._replace(likelihood=UNNAMED)
    extremes = [index for index in kept if headers[index].meaning.has("extreme")]
    if any(own.likelihood for index, own in kept.items() if index not in extremes):
        kept |= {index: kept[index]._replace(likelihood=UNNAMED) for index in extremes}
    return sorted(kept.items(), key=lambda item: -item[1].likelihood)


def _is_numbers(cells: Cells) -> bool:
    return holds_numbers(cell for cell in set(cells) if not _NOT_MEASURED.fullmatch(cell))


@dataclass(frozen=True)
class _Cells:
    """Made when needed: a weather file has many columns, and only one is read."""

    whens: list[When | None]
    rows: list[int]
    column: int

    def __iter__(self) -> Iterator[tuple[When | None, int, int]]:
        return ((self.whens[row], row, self.column) for row in self.rows)


def _column_with(headers: list[Header], tag: str, table: Table) -> int | None:
    for index, header in enumerate(headers):
        if (
            index != table.year_column
            and header.meaning.has(tag)
            and not naming_of(header).likelihood
        ):
            return index
    return None


def _grid_depths(table: Table, site: Site, grid: Grid, rows: list[int]) -> Depths:
    """Only the title can say what the numbers are."""
    above = (row[min(grid.parts)] for row in table.headers[:-1])
    meaning = meaning_of(title := " ".join(filter(None, (table.title, *above))))
    likelihood = worded_likelihood(title, meaning) if title else DOUBTFUL
    header, unit, cells = quoted(title) or grid.label, snow_unit(meaning), grid.cells(rows)
    return Depths(
        site.name, header, likelihood, unit, table, cells, grid.year_is_unclear, site.alias
    )
