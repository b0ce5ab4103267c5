"""Which station each row of a weather file belongs to."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from ibexgui.census.importing.files.sheet import Cells
from ibexgui.census.importing.snow.depth_dates import Whens
from ibexgui.census.importing.snow.depth_names import matches, naming_of
from ibexgui.census.importing.tables.headers import Header
from ibexgui.census.importing.tables.table import Table

_YEARS = re.compile(r"\d{4}(?:\s?[-/–_]\s?\d{2,4})?")
_TIME = re.compile(r"\d\d?[:h]\d\d.*")


class Site(NamedTuple):
    name: str
    alias: str = ""
    """Its name in words, where `name` is a code."""


def table_stations(labels: Sequence[str]) -> list[str]:
    """Sheets or titles name stations, unless they differ by their years alone."""
    are_stations = len({_YEARS.sub("", label) for label in labels}) > 1
    return [label if are_stations else "" for label in labels]


def rows_by_station(
    table: Table, headers: list[Header], whens: Whens, dating: Collection[int | None]
) -> tuple[dict[Site, list[int]], list[int]]:
    """Also the columns that name them. A row with no date goes to each: it may be a fault."""
    free = [i for i, own in enumerate(headers) if i not in dating and not naming_of(own).likelihood]
    columns = [index for index in free if _names_stations(headers[index], table.columns[index])]
    if not any(len(set(table.columns[index])) > 1 for index in columns):
        hours = [i for i in free if _holds_hours(headers[i], table.columns[i])]
        stamp = [table.columns[index] for index in (*dating, *hours) if index is not None]
        others = [i for i in free if i not in hours and not matches("not_station", headers[i].text)]
        columns = _telling_apart(table, whens, stamp, others) + columns
    if not columns:
        return {Site(""): list(range(table.height))}, []
    rows, undated, name = defaultdict(list), [], ""
    for row, (cell, when) in enumerate(zip(table.columns[columns[0]], whens, strict=True)):
        if when:
            rows[name := cell or name].append(row)  # A name may stand once, above its rows.
        else:
            undated.append(row)
    aliases = table.columns[columns[1]] if len(columns) > 1 else None
    sites = {
        Site(name, aliases[own[0]] if aliases else ""): own + undated for name, own in rows.items()
    }
    return sites or {Site(""): undated}, columns


def _names_stations(header: Header, cells: Cells) -> bool:
    is_other = header.meaning.has("depth", "other") or matches("not_station", header.text)
    is_worded = header.meaning.has("station", "place") and not is_other
    return (is_worded or matches("stations", header.text)) and any(cells)


def _holds_hours(header: Header, cells: Cells) -> bool:
    return matches("hours", header.text) or bool(_TIME.fullmatch(cells[0]))


def _telling_apart(table: Table, whens: Whens, stamp: list[Cells], others: list[int]) -> list[int]:
    """Where one moment has several rows, a column that parts them, whatever its header says."""
    if not others or len(set(whens)) == len(whens):
        return []
    dated = [row for row, when in enumerate(whens) if when]
    moments = [(whens[row], *(cells[row] for cells in stamp)) for row in dated]
    repeats = Counter(moments)
    if 10 * (len(dated) - len(repeats)) < len(dated):
        return []
    most = 2 * max(repeats.values(), default=0)
    for index in others:
        cells = [table.columns[index][row] for row in dated]
        if 1 < len(set(cells)) <= most and len(set(zip(moments, cells, strict=True))) == len(dated):
            return [index]
    return []
