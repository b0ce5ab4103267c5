"""What each table says of each colony, with everything placed after its count."""

from collections.abc import Callable
from dataclasses import replace

from ibexgui.census.colony import name_key
from ibexgui.census.importing.cells.dates import read_years
from ibexgui.census.importing.cells.values import quoted
from ibexgui.census.importing.cells.words import SEASONS, meaning_of
from ibexgui.census.importing.choices import is_count, is_move
from ibexgui.census.importing.colonies.row_keys import lines_of
from ibexgui.census.importing.colonies.row_values import Entry, Part, TableReader
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.meanings.understood_table import UnderstoodTable
from ibexgui.census.importing.notes import Notes
from ibexgui.problems import Problem


def parts_of(readings: list[UnderstoodTable], file_name: str, notes: Notes) -> list[Part]:
    counting = [understood for understood in readings if understood.has_counts]
    parts: list[Part] = []
    for understood in counting:
        name = _colony_name(understood, is_alone=len(counting) == 1) or file_name
        parts += _parts(understood, name, notes)
    colonies = list(dict.fromkeys(part.name for part in parts))
    for understood in readings:
        if not understood.has_counts:
            parts += _supplements(understood, colonies, notes)
    return parts


def _colony_name(understood: UnderstoodTable, *, is_alone: bool) -> str:
    """Tables whose labels give only a season or a span of years are one colony's."""
    label = understood.table.sheet.name if is_alone else understood.label
    meaning = meaning_of(label)
    if meaning.name:
        return meaning.name if meaning.season and not is_alone else label
    is_period = meaning.tags <= {"count", "number", "year", *SEASONS} and meaning.number is None
    return "" if is_alone or (is_period and (meaning.tags or label[:1].isdigit())) else label


def _parts(understood: UnderstoodTable, name: str, notes: Notes) -> list[Part]:
    lines = lines_of(understood.table, understood.columns, notes)
    season = meaning_of(understood.label).season
    if season and understood.has_counts and not any(lines.seasons):
        lines = replace(lines, seasons=[season] * len(lines.rows))
    parts = TableReader(understood.table, understood.columns, lines, name, notes).parts()
    for choice, moved in (("snow_before", "snow_cm".__eq__), ("culls_before", is_move)):
        if not (columns := [column for column in understood.columns if moved(column.role)]):
            continue
        if (before := notes.chosen(choice)) is None:
            before = _comes_before(columns, understood.columns, notes)
        notes.settle(choice, before)
        for part in parts if before else ():
            _move_back(part, moved)
    return parts


def _comes_before(own: list[Column], columns: list[Column], notes: Notes) -> bool | None:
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
    if (is_earlier := _dated_earlier(own[0], columns)) is not None:
        if is_earlier:
            notes.findings.append(Problem("column_moved_back", header=quoted(own[0].header)))
        return is_earlier
    # A winter lies between two years' counts, so a "winter cull" could follow either.
    if wintry := [column for column in own if is_cull and column.meaning.season == "winter"]:
        notes.questions.append(Problem("winter_cull_timing", header=quoted(wintry[0].header)))
        return None
    return False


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
    rows = {(entry.year, entry.season): entry for entry in part.entries}
    for entry, values in taken:
        if earlier := rows.get((entry.year - 1, entry.season)):
            earlier.values.update(values)
        else:
            part.entries.append(Entry(entry.year - 1, entry.season, values, entry.row))


def _supplements(understood: UnderstoodTable, colonies: list[str], notes: Notes) -> list[Part]:
    """A table of culls or snow alone joins the colony that it names, or the only one.

    Snow that names no colony serves them all.
    """
    known = {name_key(meaning_of(name).name): name for name in colonies}
    known |= {name_key(name): name for name in colonies}
    joined = []
    for part in _parts(understood, "", notes):
        if not any(entry.values for entry in part.entries):
            continue
        key = name_key(part.name or meaning_of(understood.label).name)
        is_snow = not any(map(is_move, part.roles))
        names = [known[key]] if key and key in known else []
        if not key and (is_snow or len(colonies) == 1):
            names = colonies
        if not names:
            notes.findings.append(
                Problem("sheet_without_colony", sheet=part.name or understood.label)
            )
        for name in names:
            entries = [replace(entry, values=dict(entry.values)) for entry in part.entries]
            joined.append(replace(part, name=name, entries=entries))
    return joined
