"""A log with a dated row for each count and each hunt, split into counts and a list of the rest."""

from dataclasses import replace

from ibexgui.census.importing.cells.dates import read_years
from ibexgui.census.importing.cells.words import EVENTS, meaning_of
from ibexgui.census.importing.tables.headers import headers_of
from ibexgui.census.importing.tables.row_per_animal import holds_quantities
from ibexgui.census.importing.tables.table import Table

_MOST_LABELS = 40


def split_log(table: Table) -> list[Table]:
    dates = table.columns[table.year_column]
    if not all(when and when.day for when in read_years(dates[:20])):
        return [table]
    headers = headers_of(table)
    if sum(map(holds_quantities, headers, table.columns)) != 1:
        return [table]
    for header, cells in zip(headers, table.columns, strict=True):
        if header.meaning.has("note") or len(set(cells)) > _MOST_LABELS:
            continue
        meanings = [meaning_of(cell) for cell in cells]
        rows = [row for row, meaning in enumerate(meanings) if not meaning.has("planned")]
        counts = [row for row in rows if meanings[row].has("count")]
        others = [row for row in rows if not meanings[row].has("count")]
        is_dated_apart = {dates[row] for row in counts}.isdisjoint(dates[row] for row in others)
        if counts and is_dated_apart and any(meanings[row].has(*EVENTS) for row in others):
            return [
                _with_rows(table, counts),
                replace(_with_rows(table, others), lists_animals=True),
            ]
    return [table]


def _with_rows(table: Table, rows: list[int]) -> Table:
    return replace(
        table,
        columns=[tuple(cells[row] for row in rows) for cells in table.columns],
        place=lambda row, column: table.place(rows[row], column),
        label="",
    )
