"""The year of each count, where hunting years, winters and dates do not all give the same."""

import re
from collections import Counter, defaultdict
from datetime import date
from itertools import groupby, pairwise

from ibexgui.census.importing.cells.dates import When, month_of, read_years
from ibexgui.census.importing.cells.values import quoted
from ibexgui.census.importing.choices import is_count, is_move
from ibexgui.census.importing.colonies.lines import Lines
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.notes import MOST_TOLD, Notes
from ibexgui.census.importing.tables.table import Table
from ibexgui.problems import Problem, Refusal

_AFTER_THE_HUNT = (11, 12, 1, 2, 3, 4)
_BIRTHS = 6


def count_years(
    columns: list[Column], rows: list[int], labels: list[When], dates: list[When], notes: Notes
) -> tuple[list[int], str]:
    """Also `Lines.hunt`. `labels` are from the column of years, and `dates` by the calendar."""
    named = _named_years(columns)
    years = [when.year for when in labels]
    if named and named.role != "year":
        cells = read_years(tuple(named.cells[row] for row in rows))
        years = [when.year if when else year for when, year in zip(cells, years, strict=True)]
    is_hunting = named is not None and named.meaning.has("hunting", "culled")
    dated = [(when, year) for when, year in zip(dates, years, strict=True) if when.month]
    if not dated:
        return years, _hunt_by_headers(columns, named if is_hunting else None, notes)
    in_winter = all(when.month in _AFTER_THE_HUNT for when, _ in dated)
    offsets = {when.year - year for when, year in dated}
    if offsets == {1}:
        in_autumn = any(is_move(c.role) and c.meaning.has("autumn") for c in columns)
        return [year + 1 for year in years], "before" if is_hunting or in_autumn else "unclear"
    if not named and in_winter and {when.month > _BIRTHS for when, _ in dated} == {True, False}:
        winters = [when.year - (0 < when.month < _BIRTHS) for when in dates]
        if len(set(winters)) >= len(set(years)):
            years, offsets = winters, {0, 1}
    if offsets == {0, 1} and in_winter:
        notes.findings.append(Problem("winter_counts_dated"))
    elif offsets != {0} or not all(when.month >= 11 for when, _ in dated):
        return [when.year for when in labels], ""
    has_culls = any(is_move(column.role) for column in columns)
    if has_culls and not is_hunting:
        _tell_of_winter_counts(notes)
    return years, "unclear" if is_hunting else ""


def _named_years(columns: list[Column]) -> Column | None:
    """The column that names each row's year or winter, rather than giving its date."""
    year = next(column for column in columns if column.role == "year")
    if not any(when and when.month for when in read_years(year.cells[:50])):
        return year
    before_snow = {column.index - 1 for column in columns if column.role == "snow_cm"}
    return next((c for c in columns if c.holds_winters and c.index not in before_snow), None)


def _months(column: Column) -> list[int]:
    return list(filter(None, map(month_of, re.findall(r"[^\W\d_]{3,}", column.header))))


def _hunt_by_headers(columns: list[Column], hunting_years: Column | None, notes: Notes) -> str:
    """From headers such as "Count (December)" and "Shot (Aug.–Nov.)"."""
    counts = [column for column in columns if is_count(column.role)]
    culls = [column for column in columns if is_move(column.role)]
    counted, hunted = ([m for column in own for m in _months(column)] for own in (counts, culls))
    if counted and hunted and _BIRTHS < min(hunted) < min(counted) >= max(hunted):
        return "before"
    is_late = any(c.meaning.has("spring", "winter") for c in counts) or set(counted) & {
        *_AFTER_THE_HUNT
    }
    if is_late and hunting_years and hunting_years.holds_winters:
        return "unclear"
    if culls and min(counted, default=0) >= 11 and not hunted:
        _tell_of_winter_counts(notes)
    return ""


def _tell_of_winter_counts(notes: Notes) -> None:
    if notes.chosen("culls_before") is None:
        notes.findings.append(Problem("count_after_hunt"))


def report_odd_months(table: Table, column: Column, lines: Lines, notes: Notes) -> None:
    """A count made at another time of year, above all before the births, is not like the others."""
    dated = defaultdict(list)
    for at, when in enumerate(lines.dates):
        if 1 <= when.month <= 12:
            dated[lines.colonies[at], lines.seasons[at]].append((at, when.month))
    for own in dated.values():
        usual = Counter(month for _, month in own).most_common(1)[0][0]
        if sum(_apart(month, usual) <= 1 for _, month in own) < max(3, 0.6 * len(own)):
            continue
        odd = {
            lines.years[at]: (at, month)
            for at, month in own
            if _apart(month, usual) > 2 or {month, usual} == {_BIRTHS - 1, _BIRTHS + 1}
        }
        for year, (at, month) in list(odd.items())[-MOST_TOLD:]:
            place = table.place(lines.rows[at], column.index)
            notes.findings.append(
                Problem("count_out_of_season", year=year, place=place, month=month, usual=usual)
            )


def _apart(month: int, other: int) -> int:
    return min((month - other) % 12, (other - month) % 12)


def refuse_stray_year(table: Table, column: Column, rows: list[int], years: list[int]) -> None:
    """One year far from all the others, or in the place of another, is a slip of the hand."""
    runs = [year for year, _ in groupby(years)]
    known = sorted(set(years))
    if len(known) < 5:
        return
    is_ahead = known[-1] > date.today().year + 1 and known[-2] - known[-4] == 2
    gap = known[-1] - known[-2]
    strays = [known[-1]] * (gap > 5 and (known[-1] > 2100 or (is_ahead and gap < 100)))
    strays += [known[0]] * (known[0] < 1800 and known[1] - known[0] > 150)
    if len(runs) == len(known) and sum(b - a > 1 for a, b in pairwise(known)) <= 3:
        for at, (before, year, after) in enumerate(zip(runs, runs[1:], runs[2:], strict=False), 1):
            if abs(after - before) == 2 and (before + after) // 2 not in known:
                rest = runs[:at] + runs[at + 1 :]
                strays += [year] * (rest in (sorted(rest), sorted(rest, reverse=True)))
    if strays:
        row = rows[years.index(strays[0])]
        place = table.place(row, column.index)
        raise Refusal("year_far_from_others", text=quoted(column.cells[row]), place=place)
