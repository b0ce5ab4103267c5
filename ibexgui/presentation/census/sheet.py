"""A census as the cells of a spreadsheet: what each one shows, and what typing in it means."""

import csv
import io
from collections.abc import Collection, Iterable, Mapping, Sequence
from decimal import Decimal

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.editing import Entries, sheet_rows
from ibexgui.census.importing.cells.values import read_cell, read_season, read_words
from ibexgui.presentation.census.words import season_name
from ibexgui.presentation.export.safe_text import guarded, printable
from ibexgui.presentation.numbers import decimal_mark
from ibexgui.presentation.table import Cell
from ibexgui.problems import Refusal

Place = tuple[int, int]
"""Row and column."""


def typed_form(cell: Cell) -> str:
    """A text that reads back as the cell. Three decimals would pass for thousands: four do not."""
    if cell is None or isinstance(cell, str):
        return cell or ""
    whole, _, decimals = format(Decimal(repr(float(cell))), "f").partition(".")
    decimals = decimals.rstrip("0")
    return whole + (decimal_mark() + decimals + "0" * (len(decimals) == 3) if decimals else "")


def as_text(lines: Iterable[Iterable[Cell]], delimiter: str) -> str:
    """For a CSV file or the clipboard, where a user's words must not become a formula."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [guarded(printable(cell)) if isinstance(cell, str) else typed_form(cell) for cell in line]
        for line in lines
    )
    return text.getvalue()


def copied(colony: Colony, columns: Sequence[str], selected: Collection[Place]) -> str:
    rows = sheet_rows(colony)
    lines, across = (sorted({place[axis] for place in selected}) for axis in (0, 1))
    block = ([cell_of(rows[line], columns[at], colony.scheme) for at in across] for line in lines)
    return as_text(block, "\t")


def entered(row: Row, column: str) -> Cell:
    """What was written in a cell."""
    match column:
        case "year":
            return row.year
        case "season":
            return season_name(row.season) if row.season else ""
        case "note":
            return row.note
    return row.values.get(column)


def cell_of(row: Row, column: str, scheme: Scheme) -> Cell:
    """As `entered`, but a blank total shows the sum of the classes."""
    return row.total(scheme) if column == "total" else entered(row, column)


def entries_of(texts: Mapping[Place, str], columns: Sequence[str]) -> dict[int, Entries]:
    """What typed or pasted texts mean. One that cannot be read refuses them all."""
    entries: dict[int, dict[str, float | str | None]] = {}
    for (row, column), text in texts.items():
        entries.setdefault(row, {})[columns[column]] = _entry(text, columns[column])
    return dict(entries)


def spread(block: list[list[str]], selected: Iterable[Place], width: int) -> dict[Place, str]:
    """Where a pasted block lands: from the selection's corner, or one value in all of it."""
    places = list(selected)
    if [len(line) for line in block] == [1]:
        return dict.fromkeys(places, block[0][0])
    top, left = (min(place[axis] for place in places) for axis in (0, 1))
    texts = {
        (top + down, left + across): text
        for down, line in enumerate(block)
        for across, text in enumerate(line)
    }
    if any(column >= width and text.strip() for (_, column), text in texts.items()):
        raise Refusal("pasted_too_wide", pasted=max(map(len, block)), room=width - left)
    return {place: text for place, text in texts.items() if place[1] < width}


def _entry(text: str, column: str) -> float | str | None:
    if column == "note":
        return read_words(text)
    return read_season(text) if column == "season" else read_cell(text, column)
