"""Changes to a census. Each gives a new colony that is sound, or is refused whole."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache

from ibexgui import limits
from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.frozen import FrozenMap
from ibexgui.problems import Refusal

MOVES = ("culled", "released")
TEXT_COLUMNS = ("season", "note")

Entries = Mapping[str, float | str | None]
"""New cells of one row, by column. None empties a cell."""


@cache
def number_columns() -> tuple[str, ...]:
    """Every column that holds a number, in the order in which they are shown and written."""
    groups = Scheme.FOUR.cull_classes
    by_age = sorted(groups, key=lambda name: (groups[name].youngest, name))
    counted = [name for name in by_age if any(name in scheme.classes for scheme in Scheme)]
    moves = [column for kind in MOVES for column in (kind, *(f"{kind}_{n}" for n in by_age))]
    return ("total", *counted, "undetermined", *moves, "snow_cm")


def used_columns(colonies: Iterable[Colony], also: Collection[str] = ()) -> tuple[str, ...]:
    """The year, the total, the classes, and every other column that holds something."""
    used = {"year", "total", *also}
    for colony in colonies:
        used.update(colony.scheme.classes)
        for row in colony.rows:
            used.update(row.values)
            used.update(name for name in TEXT_COLUMNS if getattr(row, name))
    return tuple(name for name in ("year", "season", *number_columns(), "note") if name in used)


def in_order(colony: Colony) -> Colony:
    return replace(colony, rows=tuple(sorted(colony.rows, key=lambda row: (row.year, row.season))))


def seasons_of(colony: Colony) -> list[str]:
    return sorted({row.season for row in colony.rows})


def blank_colony(name: str, scheme: Scheme, first_year: int, last_year: int) -> Colony:
    if last_year < first_year:
        raise Refusal("years_reversed")
    rows = tuple(Row(year) for year in range(first_year, last_year + 1))
    return _with_rows(Colony(name, scheme), rows)


def with_entries(colony: Colony, entries: Mapping[int, Entries]) -> Colony:
    """Write cells, by row index. Indices past the last row add the years that follow."""
    rows = list(colony.rows)
    for index in sorted(entries):
        while index >= len(rows):
            rows.append(Row(rows[-1].year + 1 if rows else 0, season=colony.season))
        rows[index] = _written(rows[index], entries[index])
    return _with_rows(colony, rows)


def with_year(colony: Colony, year: int, season: str) -> Colony:
    return _with_rows(colony, (*colony.rows, Row(year, season=season)))


def without_rows(colony: Colony, indices: Collection[int]) -> Colony:
    return _with_rows(colony, [row for at, row in enumerate(colony.rows) if at not in indices])


def with_excluded(colony: Colony, indices: Collection[int], excluded: bool) -> Colony:
    rows = (
        replace(row, excluded=excluded) if index in indices else row
        for index, row in enumerate(colony.rows)
    )
    return replace(colony, rows=tuple(rows))


def free_name(name: str, taken: Iterable[str]) -> str:
    """`name`, with a number after it if another colony is called that."""
    keys = {_name_key(other) for other in taken}
    candidate, number = name, 1
    while _name_key(candidate) in keys:
        number += 1
        candidate = f"{name} ({number})"
    return candidate


def checked_name(typed: str, taken: Iterable[str]) -> str:
    name = " ".join(typed.split())
    if not name:
        raise Refusal("colony_name_empty")
    if free_name(name, taken) != name:
        raise Refusal("colony_name_taken", name=name)
    return name


def check_rows(rows: Sequence[Row]) -> None:
    """Refuse rows that no census can hold."""
    if len({row.year for row in rows}) > limits.YEARS_PER_COLONY:
        raise Refusal("entry_too_many_years", limit=limits.YEARS_PER_COLONY)
    low, high = limits.CALENDAR
    seen = set()
    for row in rows:
        if not low <= row.year <= high:
            raise Refusal("entry_not_a_year", low=low, high=high)
        if (row.year, row.season) in seen:
            raise Refusal("entry_year_twice", year=row.year)
        seen.add((row.year, row.season))
        for column, value in row.values.items():
            limit = limits.SNOW_CM if column == "snow_cm" else limits.ANIMALS
            if not 0 <= value <= limit:
                raise Refusal("entry_out_of_range", year=row.year, column=column, limit=limit)


def _written(row: Row, entries: Entries) -> Row:
    values = dict(row.values)
    for column, entry in entries.items():
        if column == "year":
            row = replace(row, year=int(entry or 0))
        elif column == "season":
            row = replace(row, season=str(entry or ""))
        elif column == "note":
            row = replace(row, note=str(entry or ""))
        elif entry is None:
            values.pop(column, None)
        else:
            values[column] = float(entry)
    return replace(row, values=FrozenMap(values))


def _with_rows(colony: Colony, rows: Sequence[Row]) -> Colony:
    check_rows(rows)
    colony = in_order(replace(colony, rows=tuple(rows)))
    if rows and colony.season not in seasons_of(colony):
        return replace(colony, season=colony.rows[-1].season)
    return colony


def _name_key(name: str) -> str:
    return "".join(name.casefold().split())
