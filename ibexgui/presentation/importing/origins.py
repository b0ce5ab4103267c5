"""Where in the file a value of the import comes from."""

from collections.abc import Sequence
from typing import NamedTuple

from ibexgui.census.colony import Colony
from ibexgui.census.editing import MOVES
from ibexgui.census.importing.colonies.tracing import SourceCell
from ibexgui.census.importing.understanding import Understanding
from ibexgui.census.series import row_moves
from ibexgui.presentation.census.words import column_name
from ibexgui.presentation.text import tr, trn

_PLACES_NAMED = 6


class Pick(NamedTuple):
    """A value of a colony. With `whole`, a column such as `culled` stands for all its classes."""

    row: int
    column: str
    whole: bool = False


def value_of(colony: Colony, pick: Pick) -> float | None:
    row = colony.rows[pick.row]
    if pick.whole:
        return sum(row_moves(row, colony.scheme, pick.column).values()) or None
    return row.total(colony.scheme) if pick.column == "total" else row.values.get(pick.column)


def nearest(colony: Colony, year: float, animals: float) -> Pick | None:
    """The count or the cull that a click on the chart of counts is meant for."""
    drawn = {}
    for index, row in enumerate(colony.rows):
        base = 0.0
        for pick in (Pick(index, kind, whole=True) for kind in MOVES):
            if value := value_of(colony, pick):
                off = max(base - animals, animals - (base := base + value), 0)
                drawn[pick] = abs(row.year - year), off
        for pick in (Pick(index, "total"), Pick(index, "found_dead")):
            if (value := value_of(colony, pick)) is not None:
                drawn[pick] = abs(row.year - year), abs(value - animals)
    return min(drawn, key=drawn.__getitem__, default=None)


def cells_behind(understood: Understanding, colony: int, pick: Pick) -> list[SourceCell]:
    values = understood.colonies[colony].rows[pick.row].values
    columns = [c for c in values if c.startswith(pick.column)] if pick.whole else [pick.column]
    return [cell for own in columns for cell in understood.source_cells(colony, pick.row, own)]


def origin_sentence(colony: Colony, pick: Pick, cells: Sequence[SourceCell]) -> str:
    said = {"year": colony.rows[pick.row].year, "header": column_name(pick.column)}
    if not cells:
        return tr("{year}, {header}: no cell of the file holds it.", **said)
    places = [cell.place for cell in cells[:_PLACES_NAMED]] + ["…"] * (len(cells) > _PLACES_NAMED)
    return trn(
        "{year}, {header}: {value}, from cell {places}.",
        "{year}, {header}: {value}, from cells {places}.",
        len(cells),
        value=value_of(colony, pick),
        places=places,
        **said,
    )
