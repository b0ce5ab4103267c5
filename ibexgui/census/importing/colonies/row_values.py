"""The numbers of a table, under their clean names."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from ibexgui import progress
from ibexgui.census.importing.cells.number_columns import (
    likely_snow_unit,
    marks_thousands,
    numbers_of,
    shrunk_thousands,
)
from ibexgui.census.importing.cells.values import (
    CENTIMETRES,
    MISSING_CODES,
    Number,
    checked,
    is_missing_depth,
    is_unknown,
    quoted,
    read_flag,
    read_words,
)
from ibexgui.census.importing.cells.words import SEASONS, snow_unit
from ibexgui.census.importing.choices import ROW_FLAGS, is_count, is_event, is_number
from ibexgui.census.importing.colonies.cell_marks import marked_values
from ibexgui.census.importing.colonies.lines import Lines
from ibexgui.census.importing.colonies.part import Entry, Part
from ibexgui.census.importing.colonies.species import other_species
from ibexgui.census.importing.colonies.tracing import SourceCell, traced
from ibexgui.census.importing.files.marks import Struck
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.notes import Notes
from ibexgui.census.importing.places import located
from ibexgui.census.importing.tables.table import Table
from ibexgui.problems import Problem, Refusal, Value

T = TypeVar("T")
Values = list[float | None]
_MOST_TOLD = 20


class TableReader:
    def __init__(self, table: Table, columns: list[Column], lines: Lines, name: str, notes: Notes):
        """`name` is for rows that name no colony."""
        self._table, self._columns, self._lines = table, columns, lines
        self._name, self._notes = name, notes

    def parts(self) -> list[Part]:
        lines, blanks = self._lines, [""] * len(self._lines.rows)
        sectors, species = lines.sectors or blanks, self._species()
        notes, excluded = self._texts("note"), self._excluded()
        counts = [column for column in self._columns if is_count(column.role)]
        in_spring = lines.in_spring or {c.meaning.season for c in counts} == {"spring"}
        blank = frozenset(c.role for c in counts if all(map(is_unknown, c.cells)))
        flags = {role: marked for role in ROW_FLAGS if (marked := self._flags(role))}
        sampled = {c.role for c in counts if c.meaning.has("classes_sampled")}
        parts: dict[tuple[str, str], Part] = {}
        for owner, sector, columns in self._by_owner():
            roles = {column.role for column in (columns if owner else self._columns)}
            for season, values in self._by_season(columns):
                for at, own in enumerate(values):
                    if not own and (owner or season):
                        continue
                    key = owner or lines.colonies[at] or self._name, species[at]
                    if key not in parts:
                        parts[key] = Part(
                            self._table,
                            key[0],
                            roles,
                            in_spring=in_spring,
                            blank_roles=blank,
                            species=key[1],
                        )
                    if notes[at] and _says_not_counted(notes[at], own):
                        own = {role: n for role, n in own.items() if not is_count(role)}
                    for role, marked in flags.items():
                        if marked[at]:
                            own[role] = 1.0
                    if not sampled.isdisjoint(own):
                        own["classes_sampled"] = 1.0
                    if lines.dates and lines.dates[at].month:
                        parts[key].dates[lines.years[at]] = lines.dates[at]
                    entry = Entry(
                        lines.years[at],
                        season or lines.seasons[at],
                        own,
                        lines.rows[at],
                        notes[at],
                        excluded[at],
                        sector or sectors[at],
                    )
                    parts[key].entries.append(entry)
        self._add_settings(parts, species)
        return list(parts.values())

    def _species(self) -> list[str]:
        written = self._lines.species or [""] * len(self._lines.rows)
        others = {word: other_species(word, self._notes) for word in dict.fromkeys(written)}
        return [others[word] for word in written]

    def _by_owner(self) -> Iterator[tuple[str, str, list[Column]]]:
        """Each colony or sector that has columns of its own, with them."""
        owned: dict[tuple[str, str], list[Column]] = {}
        for column in self._columns:
            if is_number(column.role):
                owned.setdefault((column.colony, column.sector), []).append(column)
        shared = owned.pop(("", ""), []) if any(colony for colony, _ in owned) else []
        for (colony, sector), columns in owned.items():
            yield colony, sector, columns + shared

    def _excluded(self) -> list[bool]:
        """By the column that says so, or because the count is struck out."""
        excluded = self._flags("excluded") or [False] * len(self._lines.rows)
        counts = [column for column in self._columns if is_count(column.role)]
        years = [column for column in self._columns if column.role == "year" and counts]
        told = 0
        for column in (c for c in counts + years if Struck in map(type, c.cells) and not c.colony):
            for at, cell in enumerate(self._cells(column)):
                is_corrected = column.correction and column.correction.cells[self._lines.rows[at]]
                if isinstance(cell, Struck) and not (excluded[at] or is_corrected):
                    excluded[at], told = True, told + 1
                    if told <= _MOST_TOLD:
                        where = self._where(column, at)
                        self._notes.findings.append(
                            Problem("struck_count_excluded", text=quoted(cell), **where)
                        )
        return excluded

    def _by_season(self, columns: list[Column]) -> Iterator[tuple[str, Iterator[dict[str, float]]]]:
        """Culls and snow belong to the year: they go beside one of its counts."""
        seasons = {column.season for column in columns if is_count(column.role)} or {""}
        main = max(seasons, key=lambda season: SEASONS.index(season) if season else len(SEASONS))
        for season in sorted(seasons):
            own = [c for c in columns if (c.season if is_count(c.role) else main) == season]
            yield season, self._rows(own)

    def _rows(self, columns: list[Column]) -> Iterator[dict[str, float]]:
        by_role = defaultdict(list)
        for column in columns:
            by_role[column.role].append(self._corrected(column))
            progress.report()
        summed = {role: _added(parts, whole=not is_event(role)) for role, parts in by_role.items()}
        for row in zip(*summed.values(), strict=True):
            pairs = zip(summed, row, strict=True)
            yield (
                {role: value for role, value in pairs if value is not None}
                if None in row
                else dict(pairs)
            )

    def _corrected(self, column: Column) -> Values:
        values = self._values(column)
        if column.correction:
            better = self._values(replace(column.correction, role=column.role))
            values = [old if new is None else new for old, new in zip(values, better, strict=True)]
        return values

    def _values(self, column: Column) -> Values:
        cells = self._cells(column)
        numbers = numbers_of(cells)
        is_snow = column.role == "snow_cm"
        unit = self._unit(column, numbers) if is_snow else ""
        known = [number.value for number in numbers.values() if number]
        if (
            is_event(column.role)
            and len(known) > 1
            and max(known) <= 0
            and MISSING_CODES.isdisjoint(known)
        ):  # As in a ledger
            numbers = {cell: n and n._replace(value=abs(n.value)) for cell, n in numbers.items()}
        thousands = not is_snow and self._thousands(column, numbers)

        def value(cell: str) -> float | None:
            number = numbers[cell]
            if (
                (is_missing_depth(number, unit) if is_snow else _is_code(number))
                if number
                else is_unknown(cell)
            ):
                return None
            grouped = number is not None and (
                number.may_be_thousands or (number.value < 10 and number.value % 1 > 0)
            )
            return checked(cell, number, column.role, unit=unit, thousands=thousands and grouped)

        values = self._each(column, value)
        self._report_numbers(column, numbers, values)
        if set(map(type, cells)) != {str}:
            values = marked_values(
                column, values, self._columns, self._lines, partial(self._tell, column)
            )
        return self._traced(column, values) if self._notes.traced else values

    def _tell(self, column: Column, problem: Problem, at: int) -> None:
        where = self._where(column, at)
        self._notes.findings.append(located(Refusal.of(problem), **where).problem)

    def _report_numbers(
        self, column: Column, numbers: dict[str, Number | None], values: Values
    ) -> None:
        cells = self._cells(column)
        odd = {
            c: number
            for c, number in numbers.items()
            if number and (number.footnote or number.is_rough)
        }
        for at in [at for at, cell in enumerate(cells) if cell in odd][-_MOST_TOLD:] if odd else ():
            text = quoted(cells[at])
            is_rough = odd[cells[at]].is_rough
            problem = (
                Problem("number_is_rough", text=text)
                if is_rough
                else Problem("number_has_footnote", text=text)
            )
            self._tell(column, problem, at)
        if column.role != "snow_cm" and (
            coded := [c for c, n in numbers.items() if n and _is_code(n)]
        ):
            self._tell(
                column,
                Problem("code_taken_as_unknown", text=quoted(min(coded))),
                cells.index(min(coded)),
            )
        if (
            column.role == "culled"
            and len(taken := list(filter(None, values))) > 2
            and max(taken) < 1
        ):
            at = values.index(taken[0])
            raise Refusal("cell_is_a_percentage", text=quoted(cells[at]), **self._where(column, at))

    def _traced(self, column: Column, values: Values) -> Values:
        return [
            traced(value, SourceCell(self._table, row, column.index))
            if value is not None and year in self._notes.traced
            else value
            for value, row, year in zip(values, self._lines.rows, self._lines.years, strict=True)
        ]

    def _each(self, column: Column, read: Callable[[str], T]) -> list[T]:
        """`read` on each different cell. A refusal is given the place of the first such cell."""
        cells = self._cells(column)
        values = {}
        for cell in dict.fromkeys(cells):
            try:
                values[cell] = read(cell)
            except Refusal as refusal:
                where = self._where(column, cells.index(cell))
                raise located(refusal, **where) from None
        return [values[cell] for cell in cells]

    def _cells(self, column: Column) -> list[str]:
        return [column.cells[row] for row in self._lines.rows]

    def _where(self, column: Column, at: int) -> dict[str, Value]:
        lines = self._lines
        return {
            "colony": column.colony or lines.colonies[at] or self._name,
            "year": lines.years[at],
            "column": column.role,
            "header": quoted(column.header),
            "place": self._table.place(lines.rows[at], column.index),
        }

    def _unit(self, column: Column, numbers: dict[str, Number | None]) -> str:
        typed = {number.unit for number in numbers.values() if number}
        notes, units = self._notes, tuple(CENTIMETRES)
        unit = (
            notes.choices.snow_unit or notes.answer("snow_unit", units) or snow_unit(column.meaning)
        )
        if not unit:
            unit = min(typed - {""}, default="") or likely_snow_unit(numbers.values())
            if "" in typed:
                self._notes.findings.append(
                    Problem("snow_unit_assumed", header=quoted(column.header), unit=unit)
                )
        notes.settled["snow_unit"] = notes.ask("snow_unit", units, unit)
        return unit

    def _thousands(self, column: Column, numbers: dict[str, Number | None]) -> bool:
        doubtful = [cell for cell, number in numbers.items() if number and number.may_be_thousands]
        shrunk = shrunk_thousands(numbers, is_total=column.role == "total")
        if not (doubtful or shrunk):
            return False
        notes, cell = self._notes, min(doubtful or shrunk)
        thousands = notes.chosen("thousands")
        if thousands is None:
            thousands = None if doubtful and shrunk else marks_thousands(numbers.values())
            where = self._where(column, self._cells(column).index(cell))
            if not doubtful:
                notes.findings.append(Problem("thousands_look_shrunk", text=cell, **where))
            elif thousands is None and notes.settled.get("thousands", True) is not None:
                notes.questions.append(Problem("thousands_or_decimals", text=cell, **where))
        notes.settle("thousands", thousands)
        return bool(thousands)

    def _texts(self, role: str) -> list[str]:
        columns = [self._each(c, read_words) for c in self._columns if c.role == role]
        if len(columns) == 1:
            return columns[0]
        return [
            "; ".join(filter(None, row[1:])) for row in zip(self._lines.rows, *columns, strict=True)
        ]

    def _flags(self, role: str) -> list[bool]:
        return next((self._each(c, read_flag) for c in self._columns if c.role == role), [])

    def _add_settings(self, parts: dict[tuple[str, str], Part], species: list[str]) -> None:
        """Columns that say the same of a colony on each of its rows."""
        lines = self._lines
        for at, is_marked in enumerate(self._flags("season_analysed")):
            if is_marked and (part := parts.get((lines.colonies[at] or self._name, species[at]))):
                part.season = lines.seasons[at]
        for column in self._columns:
            if column.role in ("share_seen", "before_births", "simulated"):
                read = _share if column.role == "share_seen" else read_flag
                values = self._each(column, read)
                for name, kind, cell, value in zip(
                    lines.colonies, species, self._cells(column), values, strict=True
                ):
                    if cell and (part := parts.get((name or self._name, kind))):
                        part.settings[column.role] = value


def _is_code(number: Number) -> bool:
    return number.value < 0 and number.value in MISSING_CODES


def _says_not_counted(note: str, values: dict[str, float]) -> bool:
    """A 0 beside "no count (fog)" is no count."""
    is_zero = not any(value for role, value in values.items() if is_count(role))
    return is_zero and len(note) > 5 and is_unknown(note)


def _share(cell: str) -> float:
    if is_unknown(cell):
        return 1.0
    number = numbers_of([cell.rstrip("% \u00a0")]).popitem()[1]
    share = number.value / (100 if "%" in cell else 1) if number else 0
    if not 0.1 <= share <= 1:
        raise Refusal("cell_not_a_share", text=quoted(cell))
    return share


def _added(columns: list[Values], *, whole: bool) -> Values:
    """A count needs all of its parts. In a cull, a blank part beside a filled one is none."""
    if len(columns) == 1:
        return columns[0]
    most_blanks = 0 if whole else len(columns) - 1
    return [
        None if row.count(None) > most_blanks else sum((v for v in row if v is not None), 0.0)
        for row in zip(*columns, strict=True)
    ]
