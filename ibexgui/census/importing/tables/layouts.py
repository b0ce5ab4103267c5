"""The layouts in which a census may be kept. A new one is a file here, and a line in a list."""

from collections.abc import Callable, Sequence

from ibexgui import progress
from ibexgui.census.importing.files.sheet import Sheet
from ibexgui.census.importing.tables.row_per_animal import marked_as_list
from ibexgui.census.importing.tables.row_per_class import widened
from ibexgui.census.importing.tables.row_per_event import split_log
from ibexgui.census.importing.tables.search import tables_of
from ibexgui.census.importing.tables.sheet_per_year import yearly_tables
from ibexgui.census.importing.tables.side_by_side import tables_side_by_side
from ibexgui.census.importing.tables.table import Table

Found = dict[Sheet, list[Table]]


def _each_sheet(find: Callable[[Sheet], list[Table]]) -> Callable[[Sequence[Sheet]], Found]:
    def on_sheets(sheets: Sequence[Sheet]) -> Found:
        found = zip(sheets, progress.each(sheets, find), strict=True)
        return {sheet: tables for sheet, tables in found if tables}

    return on_sheets


FINDERS: tuple[Callable[[Sequence[Sheet]], Found], ...] = (
    yearly_tables,
    _each_sheet(tables_side_by_side),
    _each_sheet(tables_of),
)
"""Each takes the sheets that are in its layout, and leaves the others to the next."""
RESHAPERS: tuple[Callable[[Table], Table | list[Table]], ...] = (split_log, marked_as_list, widened)
"""Each makes a table in its layout fit for the next stage, and passes any other on."""


def census_tables(sheets: Sequence[Sheet]) -> Found:
    """By sheet, in their order. A sheet in which no table is found is absent."""
    found: Found = {}
    for find in FINDERS:
        found |= find([sheet for sheet in sheets if sheet not in found])
    for reshape in RESHAPERS:
        for tables in found.values():
            shaped = list(map(reshape, tables))
            tables[:] = [t for own in shaped for t in (own if isinstance(own, list) else [own])]
    return {sheet: found[sheet] for sheet in sheets if sheet in found}
