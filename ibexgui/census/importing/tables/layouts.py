"""The layouts in which a census may be kept. A new one is a file here, and a line in `LAYOUTS`."""

from collections.abc import Callable

from ibexgui.census.importing.files.sheet import Sheet
from ibexgui.census.importing.tables.row_per_class import widened
from ibexgui.census.importing.tables.search import tables_of
from ibexgui.census.importing.tables.table import Table

LAYOUTS: tuple[Callable[[Table], Table], ...] = (widened,)
"""Each gives a table in its layout a row for each count, and passes any other table on."""


def census_tables(sheet: Sheet) -> list[Table]:
    tables = tables_of(sheet)
    for layout in LAYOUTS:
        tables = list(map(layout, tables))
    return tables
