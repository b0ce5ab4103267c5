"""Culls and snow that come before the count in their row, moved to follow the year before."""

from collections.abc import Callable

from ibexgui.census.importing.cells.dates import read_years
from ibexgui.census.importing.cells.values import quoted
from ibexgui.census.importing.choices import is_count, is_event, is_move
from ibexgui.census.importing.colonies.lines import Lines
from ibexgui.census.importing.colonies.part import Entry, Part
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.notes import Notes
from ibexgui.problems import Problem


def put_after_counts(parts: list[Part], columns: list[Column], lines: Lines, notes: Notes) -> None:
    is_snow = "snow_cm".__eq__
    for choice, asked, moved in (
        ("snow_before", is_snow, is_snow),
        ("culls_before", is_move, is_event),
    ):
        if not (own := [column for column in columns if asked(column.role)]):
            continue
        if (before := notes.chosen(choice)) is None:
            before = _comes_before(own, columns, lines, notes)
        notes.settle(choice, before)
        for part in parts if before else ():
            _move_back(part, moved)


def _comes_before(
    own: list[Column], columns: list[Column], lines: Lines, notes: Notes
) -> bool | None:
    """Whether the headers put these culls, or this snow, before the row's count."""
    said = [column for column in own if column.meaning.has("before", "after")]
    is_cull = is_move(own[0].role)
    timed = [c.meaning for c in columns if is_count(c.role) and c.meaning.has("by_cull")]
    if said or (is_cull and timed):
        before = said[0].meaning.has("before") if said else timed[0].has("after")
        if before:
            header = quoted((said or own)[0].header)
            notes.findings.append(Problem("column_moved_back", header=header))
        return before
    if lines.hunt == "before" if is_cull else _are_next_year(lines):
        notes.findings.append(Problem("column_dated_back", header=quoted(own[0].header)))
        return True
    if lines.hunt and is_cull:
        notes.questions.append(Problem("hunt_before_or_after", header=quoted(own[0].header)))
        return None
    if (is_earlier := _dated_earlier(own[0], columns)) is not None:
        if is_earlier:
            notes.findings.append(Problem("column_moved_back", header=quoted(own[0].header)))
        return is_earlier
    # A winter lies between two years' counts, so a "winter cull" could follow either.
    if wintry := [column for column in own if is_cull and column.meaning.season == "winter"]:
        notes.questions.append(Problem("winter_cull_timing", header=quoted(wintry[0].header)))
        return None
    return False


def _are_next_year(lines: Lines) -> bool:
    """Whether the counts end the winters that name their rows."""
    return bool(lines.hunt) and all(0 < when.month <= 6 for when in lines.dates)


def _dated_earlier(own: Column, columns: list[Column]) -> bool | None:
    """Whether a column of winters just before this one names those that end in the row's year."""
    winters = columns[max(own.index - 1, 0)]
    if winters.role == "year" or not winters.holds_winters:
        return None
    years = next(column for column in columns if column.role == "year")
    pairs = zip(read_years(years.cells), read_years(winters.cells), strict=True)
    return {year.year - winter.year for year, winter in pairs if year and winter} == {1}


def _move_back(part: Part, moved: Callable[[str], bool]) -> None:
    """What came before a row's count follows the count of the year before."""
    roles = list(filter(moved, part.roles))
    taken = [
        (entry, values)
        for entry in part.entries
        if (values := {role: entry.values.pop(role) for role in roles if role in entry.values})
    ]
    rows = {(entry.year, entry.season, entry.sector): entry for entry in part.entries}
    for entry, values in taken:
        if earlier := rows.get((entry.year - 1, entry.season, entry.sector)):
            earlier.values.update(values)
        else:
            part.entries.append(
                Entry(entry.year - 1, entry.season, values, entry.row, sector=entry.sector)
            )
