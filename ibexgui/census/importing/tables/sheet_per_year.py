"""A sheet for each year, or a block under each year's heading. The years become a column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from ibexgui import progress
from ibexgui.census.importing.cells.dates import read_when
from ibexgui.census.importing.cells.values import is_unknown, number_of
from ibexgui.census.importing.cells.words import COUNT_WORDS, EVENTS, meaning_of
from ibexgui.census.importing.files.sheet import Cells, Sheet, padded
from ibexgui.census.importing.tables.search import placer, tables_of
from ibexgui.census.importing.tables.table import Table

_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?:\s?[-/–_]\s?(?:\d{4}|\d\d)(?!\d))?(?!\d)")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}")
_DAY_OR_AGE = re.compile(r"\d\d?\.\d\d?\.|\d\d? ?[¼½¾]")
_MOST_ROWS = 3_000
_MOST_COLUMNS = 200


@dataclass
class _Block:
    """Headers, then rows of numbers."""

    sheet: Sheet
    year: str
    year_place: str
    title: str
    date: str = ""
    headers: list[int] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)


@dataclass
class _Grid:
    """A block with its classes across, whichever way it was written."""

    block: _Block
    headers: list[Cells]
    rows: list[Cells]
    places: list[list[str]]


def yearly_tables(sheets: Sequence[Sheet]) -> dict[Sheet, list[Table]]:
    found: dict[Sheet, list[Table]] = {}
    alike: dict[object, list[_Grid]] = {}
    for sheet in sheets:
        progress.report()
        is_small = len(sheet.rows) <= _MOST_ROWS and max(map(len, sheet.rows)) <= _MOST_COLUMNS
        if is_small and not _has_own_years(sheet):
            for grid in filter(None, map(_grid, _blocks(sheet))):
                key = _label(grid.block), *grid.headers, sheet.hidden
                alike.setdefault(key, []).append(grid)
                found[sheet] = []
    for grids in alike.values():
        found[grids[0].block.sheet].append(_stacked(grids))
    return found


def _year_in(text: str) -> str:
    """The only year, or winter, that a name or a heading holds."""
    years = set(_YEAR.findall(_DATE.sub(" ", text)))
    years = years or {str(when.year) for date in _DATE.findall(text) if (when := read_when(date))}
    return min(years) if len(years) == 1 and read_when(min(years)) else ""


def _has_own_years(sheet: Sheet) -> bool:
    """Not just the day of the count, noted above the table, nor headings that are bare years."""
    for table in tables_of(sheet):
        years = table.columns[table.year_column]
        others = [cells for cells in table.columns if cells is not years]
        counted = [
            bool(read_when(year))
            for year, *cells in zip(years, *others, strict=True)
            if year and any(map(number_of, cells))
        ]
        is_noted_day = table.turned and sum(map(bool, map(read_when, years))) == 1
        if any(counted) and not is_noted_day and 2 * sum(counted) >= len(counted):
            return True
    return False


def _says_what(cell: str) -> bool:
    meaning = meaning_of(cell)
    return not number_of(cell) and (meaning.is_class or meaning.has("snow", *COUNT_WORDS, *EVENTS))


def _blocks(sheet: Sheet) -> Iterator[_Block]:
    named = _year_in(sheet.name)
    block = _Block(sheet, named, sheet.name, "")
    headers: list[int] = []
    year_of_headers = ""
    for index, row in enumerate(sheet.rows):
        cells = list(dict.fromkeys(filter(None, row)))
        text = " ".join(cells)
        is_year = bool(cells) and (
            (len(cells) == 1 and bool(_year_in(text)))
            or (
                len(cells) == 2
                and meaning_of(cells[0]).has("year", "date")
                and bool(read_when(cells[1]))
            )
        )
        if not is_year and _has_numbers(row) and not _is_ages(row, block):
            # The headers may be written once, above the first year's block.
            block.headers = block.headers or (
                headers if not block.lines and block.year != year_of_headers else []
            )
            block.lines.append(index)
            continue
        if (
            block.lines
            and sum(map(bool, row)) > 1
            and all(map(is_unknown, cells[1:]))
            and cells[1:]
        ):
            block.lines.append(index)
            continue
        is_blank_line = len(cells) == 1 and not is_year and block.lines and _goes_on(sheet, index)
        if is_blank_line:  # A sector that was not counted, or a class that was not seen
            block.lines.append(index)
            continue
        if block.lines and cells:
            yield block
            headers, year_of_headers = block.headers or headers, block.year
            block = _Block(sheet, block.year, block.year_place, "", block.date)
        if is_year or len(cells) == 1:
            headers = headers or block.headers
            block.headers = []
            if (year := _year_in(text)) and not named and year != block.year:
                block.year, block.date = year, ""
                block.year_place = placer(sheet, [index], [row.index(cells[0])], across=False)(0, 0)
            if date := _DATE.search(text):
                block.date = date[0]
            elif not block.title or meaning_of(text).has(*EVENTS):
                block.title = text
        elif cells:
            is_group = block.headers == [index - 1] and any(
                map(_says_what, sheet.rows[index - 1][1:])
            )
            block.headers = [*block.headers, index] if is_group else [index]
    if block.lines:
        yield block


def _has_numbers(row: Cells) -> bool:
    return any(number_of(cell) or _DAY_OR_AGE.fullmatch(cell) for cell in row)


def _is_ages(row: Cells, block: _Block) -> bool:
    return not block.lines and sum(map(_says_what, row)) > sum(map(bool, map(number_of, row))) + 1


def _goes_on(sheet: Sheet, index: int) -> bool:
    """Whether rows of numbers stand just above and below this one."""
    around = [*sheet.rows[index - 1 : index], *sheet.rows[index + 1 : index + 2]]
    is_heading = meaning_of(" ".join(sheet.rows[index])).has(*EVENTS)
    return not is_heading and sum(map(_has_numbers, around)) == 2


def _grid(block: _Block) -> _Grid | None:
    if not block.year:
        return None
    sheet, lines = block.sheet, [*block.headers, *block.lines]
    rows = padded(
        (sheet.rows[line] for line in lines), max(len(sheet.rows[line]) for line in lines)
    )
    used = [index for index, cells in enumerate(zip(*rows, strict=True)) if any(cells)]
    rows = [tuple(row[index] for index in used) for row in rows]
    top = len(block.headers)
    across = sum(
        _says_what(cell) and not meaning_of(cell).is_summary
        for row in rows[:top]
        for cell in row[1:]
    )
    down = sum(_says_what(row[0]) and not meaning_of(row[0]).is_summary for row in rows[top:])
    if not any(_says_what(cell) for row in rows for cell in row):
        return None
    if down > across or not top:
        place = placer(sheet, used, lines, across=True)
        turned = list(zip(*rows, strict=True))
        places = [[place(r, c) for c in range(len(lines))] for r in range(1, len(turned))]
        header = ("",) * top + turned[0][top:]
        body = turned[1:]
        if len(body) == 1 and top:  # The one column of numbers is headed "Number", or "Shot".
            block.title = f"{block.title} {' '.join(body[0][:top])}".strip()
            header, body, places = header[top:], [body[0][top:]], [places[0][top:]]
        return _Grid(block, [header], body, places) if body else None
    place = placer(sheet, block.lines, used, across=False)
    places = [[place(r, c) for c in range(len(used))] for r in range(len(block.lines))]
    return _Grid(block, rows[:top], rows[top:], places)


def _label(block: _Block) -> str:
    """The sheet's name without its year, and what the block's heading adds to it."""
    name = " ".join(_YEAR.sub(" ", block.sheet.name).strip(" -_").split())
    name = re.sub(rf"\W*(?<!\d){block.year[2:4]}(?:[-/_]\d\d)?$", "", name)
    if not meaning_of(name).name and not meaning_of(name).tags:
        name = ""
    title = meaning_of(block.title)
    words = re.findall(r"[^\W\d_]+", block.title)
    kinds = () if title.has("count") else EVENTS
    added = [
        w
        for w in words
        if meaning_of(w).has(*kinds) or (meaning_of(w).other_species and title.other_species)
    ]
    return " ".join(filter(None, (name, *added)))


def _stacked(grids: list[_Grid]) -> Table:
    has_dates = any(grid.block.date for grid in grids)
    lead = ("year", "date")[: 1 + has_dates]
    rows = [(g.block.year, g.block.date)[: len(lead)] + row for g in grids for row in g.rows]
    places = [[g.block.year_place] * len(lead) + own for g in grids for own in g.places]
    *groups, main = grids[0].headers
    return Table(
        grids[0].block.sheet,
        grids[0].block.title,
        [*(("",) * len(lead) + row for row in groups), lead + main],
        list(zip(*rows, strict=True)),
        0,
        lambda row, column: places[row][column],
        label=_label(grids[0].block),
    )
