"""The series of snow depths that a station file holds."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from ibexgui import progress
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
from ibexgui.census.importing.files.sheet import column_letters
from ibexgui.census.importing.files.source import Source
from ibexgui.census.importing.places import located
from ibexgui.census.importing.snow.depth_dates import Grid, grid_of, row_dates
from ibexgui.census.importing.tables.headers import Header, headers_of
from ibexgui.census.importing.tables.search import tables_of
from ibexgui.census.importing.tables.table import Table
from ibexgui.paths import resource_table
from ibexgui.problems import Refusal

_SENSOR_NOISE_CM = 10
"""An automatic gauge reads a little below zero over bare ground."""
_MOST_SERIES = 500


@dataclass(frozen=True, eq=False)
class Depths:
    """One column of a station file, for one station. It may turn out not to be snow."""

    station: str
    header: str
    likelihood: int
    """2 for a depth of snow, 1 for what may be one, 0 for anything else."""
    written_unit: str
    table: Table
    cells: Iterable[tuple[When | None, int, int]]
    """The date, row and column of each value."""
    year_is_unclear: bool = False
    """A winter is named by one year, which `cells` take for its first. It may be its last."""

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

    def in_centimetres(self, unit: str) -> dict[When, float]:
        """Several readings of one day are averaged."""
        depths: dict[str, float | None] = {}
        sums: dict[When, float] = {}
        readings: dict[When, int] = {}
        table = self.table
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
                sums[when] = sums.get(when, 0) + depth
                readings[when] = readings.get(when, 0) + 1
            elif not meaning_of(label := table.columns[table.year_column][row]).is_summary:
                place = table.place(row, table.year_column)
                raise Refusal("date_not_understood", text=quoted(label), place=place)
        return {when: total / readings[when] for when, total in sums.items()}


def _depth(cell: str, number: Number | None, unit: str) -> float | None:
    if is_missing_depth(number, unit) if number else is_unknown(cell):
        return None
    if number and number.value < 0:
        below = number._replace(value=-number.value)
        if checked(cell, below, "snow_cm", unit=unit, thousands=False) <= _SENSOR_NOISE_CM:
            return 0.0
    return checked(cell, number, "snow_cm", unit=unit, thousands=False)


def depths_of(source: Source) -> list[Depths]:
    """Every column that could be the depth, the likeliest first."""
    found: list[Depths] = []
    for sheet in source.sheets:
        for table in tables_of(sheet):
            progress.report()
            found += _table_depths(table, sheet.name if len(source.sheets) > 1 else "")
    if not found:
        raise Refusal("station_has_no_table")
    return sorted(found, key=lambda depths: -depths.likelihood)


def _table_depths(table: Table, station: str) -> list[Depths]:
    headers = headers_of(table)
    roles = {tag: _column_with(headers, tag, table) for tag in ("date", "month", "day", "station")}
    whens, is_unclear = row_dates(table, roles)
    rows = defaultdict(list)
    names = table.columns[roles["station"]] if roles["station"] is not None else None
    for row in range(table.height):
        rows[names[row] if names and whens[row] else ""].append(row)
    undated = rows.pop("", []) if len(rows) > 1 else []
    if grid := grid_of(table, headers, whens):
        return [
            _grid_depths(table, name or station, grid, own + undated)
            for name, own in list(rows.items())[:_MOST_SERIES]
            if grid.dates_each_once(own)
        ]
    columns = [
        index
        for index, cells in enumerate(table.columns)
        if index not in (table.year_column, *roles.values()) and holds_numbers(cells)
    ]
    likelihoods = {index: _likelihood(headers[index]) for index in columns}
    extremes = [index for index in columns if headers[index].meaning.has("extreme")]
    if any(likelihoods[index] for index in columns if index not in extremes):
        likelihoods |= dict.fromkeys(extremes, 0)
    columns.sort(key=lambda index: -likelihoods[index])
    return [
        Depths(
            name or station,
            quoted(headers[index].text) or column_letters(index),
            likelihoods[index] or int(len(columns) == 1 and _may_be_depth(headers[index])),
            "cm" if _is_code(headers[index]) else snow_unit(headers[index].meaning),
            table,
            _Cells(whens, own + undated, index),
            is_unclear,
        )
        for index in columns[: max(_MOST_SERIES // len(rows), 1)]
        for name, own in list(rows.items())[:_MOST_SERIES]
    ]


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
        if index != table.year_column and header.meaning.has(tag) and not _likelihood(header):
            return index
    return None


def _grid_depths(table: Table, station: str, grid: Grid, rows: list[int]) -> Depths:
    """Only the title can say what the numbers are."""
    above = (row[min(grid.parts)] for row in table.headers[:-1])
    meaning = meaning_of(title := " ".join(filter(None, (table.title, *above))))
    is_doubtful = bool(meaning.name) and not meaning.has("snow", "depth")
    likelihood = 0 if meaning.has("fresh") else 1 if is_doubtful else 2
    unit = snow_unit(meaning)
    header = quoted(title) or grid.label
    return Depths(station, header, likelihood, unit, table, grid.cells(rows), grid.year_is_unclear)


def _is_code(header: Header) -> bool:
    pattern = resource_table("headers.toml")["station"]["depth_codes"]
    return bool(re.match(rf"(?:{pattern})\b", header.text, re.I))


def _likelihood(header: Header) -> int:
    meaning = header.meaning
    if _is_code(header):
        return 2
    if meaning.has("other") or not meaning.has("snow", "depth"):
        return 0
    return 1 if meaning.name or meaning.has("extreme") or not meaning.has("snow") else 2


def _may_be_depth(header: Header) -> bool:
    """A file's only column may be named after its station. One with digits is another code."""
    meaning = header.meaning
    is_animals = meaning.is_class or meaning.has("total", "count", "number", "culled")
    return not (is_animals or meaning.has("other") or re.search(r"[a-z]\d", header.text))
