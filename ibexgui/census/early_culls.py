"""Culls on record for a hunt that has not begun: last autumn's, typed beside this year's count."""

from datetime import date

from ibexgui import clock
from ibexgui.census.colony import Colony
from ibexgui.census.series import row_moves
from ibexgui.problems import Problem, Value

HUNT_OPENS = (9, 1)
"""Month and day. A cull before it is possible, and is only asked about."""
_YEARS_AHEAD = 5
"""A census further in the future is made up, or the computer's clock is wrong."""


def early_culls(colony: Colony) -> tuple[Problem, ...]:
    today, found = clock.today(), []
    for row in () if colony.simulated else colony.rows:
        if not 0 <= row.year - today.year <= _YEARS_AHEAD or today >= date(row.year, *HUNT_OPENS):
            continue
        if culled := sum(row_moves(row, colony.scheme, "culled").values()):
            column = min(name for name, n in row.values.items() if name.startswith("culled") and n)
            cell: dict[str, Value] = {"colony": colony.name, "year": row.year, "column": column}
            found.append(Problem("cull_before_hunt", culled=culled, before=row.year - 1, **cell))
    return tuple(found)
