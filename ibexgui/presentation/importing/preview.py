"""What an import will give, as a table to look over before accepting it."""

from collections.abc import Sequence
from itertools import islice

from ibexgui import limits
from ibexgui.census.colony import Colony, Station
from ibexgui.census.editing import used_columns
from ibexgui.presentation.census.sheet import cell_of
from ibexgui.presentation.census.words import column_name
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr

ROWS_SHOWN = 300
_RESULTS_SHOWN = 2 * limits.YEARS_PER_COLONY


def census_preview(colonies: Sequence[Colony]) -> Table:
    shown = list(
        islice(((colony, row) for colony in colonies for row in colony.rows), _RESULTS_SHOWN)
    )
    names = used_columns(colonies[: len({colony.name for colony, _ in shown})])
    rows = [
        (colony.name, *(cell_of(row, n, colony.scheme) for n in names)) for colony, row in shown
    ]
    columns = tuple(Column(column_name(name)) for name in ("colony", *names))
    return Table("import", tr("Result"), columns, tuple(rows))


def station_preview(station: Station) -> Table:
    years = sorted((*station.snow_cm, *station.incomplete_winters), reverse=True)
    rows = tuple((f"{year}/{(year + 1) % 100:02}", station.snow_cm.get(year)) for year in years)
    columns = (Column(tr("Winter")), Column(column_name("snow_cm"), ".1f"))
    return Table("station", tr("Result"), columns, rows)
