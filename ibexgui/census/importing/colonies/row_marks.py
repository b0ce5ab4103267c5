"""Rows that are not what they seem: hidden, struck out, or marked as a forecast."""

from collections.abc import Hashable, Iterable

from ibexgui.census.importing.answers import IGNORE, READ, READ_OR_IGNORE
from ibexgui.census.importing.cells.values import quoted
from ibexgui.census.importing.cells.words import meaning_of
from ibexgui.census.importing.choices import is_count, is_number
from ibexgui.census.importing.files.marks import Hidden, Struck
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.notes import MOST_TOLD, Notes
from ibexgui.census.importing.tables.table import Table
from ibexgui.problems import Problem

_NAMING = ("year", "colony", "sector", "species")


def rows_to_leave(
    table: Table,
    columns: list[Column],
    rows: list[int],
    keys: Iterable[tuple[int, Hashable]],
    notes: Notes,
) -> set[int]:
    """`keys` hold each row's year, and whose count it is."""
    left = _forecasts(table, columns, rows, notes)
    if table.lists_animals:
        words = {cell for column in columns for cell in set(column.cells) if cell[:1].isalpha()}
        sums = {
            cell for cell in words if meaning_of(cell).has("total") and not meaning_of(cell).name
        }
        left |= {row for row in rows if any(column.cells[row] in sums for column in columns)}
    used = [column for column in columns if column.role]
    marks = {kind for column in used for kind in map(type, column.cells)}
    by_row = (
        {row: key for row, key in zip(rows, keys, strict=True) if row not in left}
        if marks != {str}
        else {}
    )
    if Hidden in marks:
        left |= _hidden(table, used, by_row, notes)
    if Struck in marks:
        left |= _replaced(table, used, by_row, notes)
    return left


def _year_place(table: Table, columns: list[Column], row: int) -> str:
    return table.place(row, next(column.index for column in columns if column.role == "year"))


def _is_forecast(cell: str) -> bool:
    meaning = meaning_of(cell)
    is_bare = not (meaning.name or meaning.has("done", "culled"))
    return meaning.has("planned") and (is_bare or meaning_of(cell.split()[0]).has("forecast"))


def _forecasts(table: Table, columns: list[Column], rows: list[int], notes: Notes) -> set[int]:
    found: dict[int, Column] = {}
    for column in columns:
        if not is_number(column.role) and column.role not in _NAMING:
            words = {cell for cell in set(column.cells) if not cell[:1].isdigit() and len(cell) > 3}
            if marked := set(filter(_is_forecast, words)):
                found |= {row: column for row in rows if column.cells[row] in marked}
    if not found or notes.ask("forecast_rows", READ_OR_IGNORE, IGNORE) == READ:
        return set()
    for row, column in list(found.items())[-MOST_TOLD:]:
        text, place = quoted(column.cells[row]), table.place(row, column.index)
        notes.findings.append(Problem("forecast_left_out", text=text, place=place))
    return set(found)


def _hidden(
    table: Table, used: list[Column], keys: dict[int, tuple[int, Hashable]], notes: Notes
) -> set[int]:
    """Old years are hidden to save room, and colonies by a filter: those are read.

    A hidden row after the last one shown, or beside one of its year, is a draft.
    """
    for column in used:
        if all(isinstance(cell, Hidden) for cell in column.cells if cell) and any(column.cells):
            notes.findings.append(Problem("column_hidden", header=quoted(column.header)))
    numbers = [column for column in used if is_number(column.role)] or used
    numbers = [c for c in used if c in numbers or c.role == "year"]
    hidden = [
        row for row in keys if {type(c.cells[row]) for c in numbers if c.cells[row]} == {Hidden}
    ]
    if not hidden:
        return set()
    shown = {keys[row] for row in keys.keys() - hidden}
    last = {whose: year for year, whose in sorted(shown, key=lambda key: key[0])}
    drafts = {
        row
        for row in hidden
        if not table.lists_animals
        if keys[row] in shown or keys[row][0] > last.get(keys[row][1], keys[row][0])
    }
    said = notes.answer("hidden_rows", READ_OR_IGNORE)
    notes.ask("hidden_rows", READ_OR_IGNORE, IGNORE if drafts else READ)
    left = {READ: set(), IGNORE: set(hidden), None: drafts}[said]
    for is_left in (True, False) if not said else ():
        if own := [row for row in hidden if (row in left) == is_left]:
            years = tuple(sorted({keys[row][0] for row in own}))
            place = _year_place(table, used, own[0])
            notes.findings.append(
                Problem("hidden_rows_left_out", years=years, place=place)
                if is_left
                else Problem("hidden_rows_read", years=years, place=place)
            )
    return left


def _replaced(
    table: Table, used: list[Column], keys: dict[int, tuple[int, Hashable]], notes: Notes
) -> set[int]:
    """Struck rows that another row replaces, and animals that are struck from a list."""
    telling = [c for c in used if is_count(c.role) or c.role == "year"]
    telling += [c for c in used if is_number(c.role)] if len(telling) == 1 else []
    struck = {row for row in keys if any(isinstance(c.cells[row], Struck) for c in telling)}
    standing = {keys[row] for row in keys.keys() - struck}
    left = {row for row in struck if table.lists_animals or keys[row] in standing}
    for row in sorted(left)[:MOST_TOLD]:
        notes.findings.append(Problem("struck_row_left_out", place=_year_place(table, used, row)))
    return left
