"""One column's numbers, with its unit, its thousands and the marks on its cells."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeVar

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
)
from ibexgui.census.importing.cells.words import snow_unit
from ibexgui.census.importing.choices import is_event
from ibexgui.census.importing.colonies.cell_marks import marked_values
from ibexgui.census.importing.colonies.lines import Lines
from ibexgui.census.importing.colonies.tracing import SourceCell, traced
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.notes import MOST_TOLD, Notes
from ibexgui.census.importing.places import located
from ibexgui.census.importing.tables.table import Table
from ibexgui.problems import Problem, Refusal, Value

T = TypeVar("T")
Values = list[float | None]


class ColumnReader:
    def __init__(self, table: Table, columns: list[Column], lines: Lines, name: str, notes: Notes):
        """`name` is for rows that name no colony."""
        self._table, self._columns, self._lines = table, columns, lines
        self._name, self._notes = name, notes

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
        for at in [at for at, cell in enumerate(cells) if cell in odd][-MOST_TOLD:] if odd else ():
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


def _is_code(number: Number) -> bool:
    return number.value < 0 and number.value in MISSING_CODES
