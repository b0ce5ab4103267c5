"""Database exports, with a row for each year and class, turned into a column for each class."""

from collections import Counter
from dataclasses import replace

from ibexgui.census.importing.cells.values import holds_numbers
from ibexgui.census.importing.cells.words import EVENTS, Meaning, meaning_of
from ibexgui.census.importing.files.sheet import Cells, check_size
from ibexgui.census.importing.tables.headers import headers_of, names_colonies
from ibexgui.census.importing.tables.table import Table

_MOST_LABELS = 40


def widened(table: Table) -> Table:
    """The table itself, unless some of its columns say what each row's number is."""
    if table.lists_animals or len(set(table.columns[table.year_column])) == table.height:
        return table
    meanings = [header.meaning for header in headers_of(table)]
    others = [index for index in range(len(meanings)) if index != table.year_column]
    naming = {
        index: own for index in others if (own := _labels(table.columns[index], meanings[index]))
    }
    numbers = [
        index
        for index in others
        if index not in naming
        and holds_numbers(table.columns[index])
        and not meanings[index].has("snow", "date", "colony", "place", "note")
    ]
    if not naming or not numbers:
        return table
    shared = [index for index in range(len(meanings)) if index not in (*naming, *numbers)]
    labels = [" ".join(filter(None, words)) for words in zip(*naming.values(), strict=True)]
    keys = [
        _filled_down(cells, labels) if index == table.year_column else cells
        for index, cells in enumerate(table.columns)
        if index in shared and not meanings[index].has("note", "snow")
    ]
    lines: dict[Cells, dict[str, int]] = {}
    for line, (label, *key) in enumerate(zip(labels, *keys, strict=True)):
        if lines.setdefault(tuple(key), {}).setdefault(label, line) != line:
            return table
    if len(lines) == table.height:
        return table
    added = [(label, index) for label in dict.fromkeys(labels) for index in numbers]
    check_size(len(lines), len(shared) + len(added))
    return _rebuilt(table, list(lines.values()), shared, added)


def _filled_down(years: Cells, labels: list[str]) -> Cells:
    """A year may be written once for its rows. A label that comes only once is a grand total's."""
    times, filled = Counter(labels), [""]
    for year, label in zip(years, labels, strict=True):
        filled.append(year or (filled[-1] if label and times[label] > 1 else ""))
    return tuple(filled[1:])


def _labels(cells: Cells, header: Meaning) -> Cells | None:
    distinct = set(cells) - {""}
    if not 1 < len(distinct) <= _MOST_LABELS or header.has("note", "colony", "sector"):
        return None
    if header.has("age") and header.tags <= {"age", "rank", "year"}:
        cells = tuple(f"{cell} yo" if cell.isdigit() else cell for cell in cells)
    meanings = [meaning_of(cell) for cell in set(cells) - {""}]
    known = sum(m.is_class or m.has("count", "total", "snow", *EVENTS) for m in meanings)
    return cells if 2 * known > len(meanings) and not header.is_class else None


def _rebuilt(
    table: Table, lines: list[dict[str, int]], shared: list[int], added: list[tuple[str, int]]
) -> Table:
    origins = [*shared, *(index for _, index in added)]

    def line_of(row: int, column: int) -> int | None:
        if column >= len(shared):
            return lines[row].get(added[column - len(shared)][0])
        own = list(lines[row].values())
        return next((line for line in own if table.columns[origins[column]][line]), own[0])

    def cell(row: int, column: int) -> str:
        line = line_of(row, column)
        return "" if line is None else table.columns[origins[column]][line]

    def place(row: int, column: int) -> str:
        return table.place(line_of(row, column) or 0, origins[column])

    texts = [header.text for header in headers_of(table)]
    names = [
        # One column of numbers holds counts and culls alike, whatever it is called.
        label
        if label
        and len({index for _, index in added}) == 1
        and not meaning_of(texts[index]).has(*EVENTS)
        else f"{texts[index]} {label}"
        for label, index in added
    ]
    headers = [(*(texts[index] for index in shared), *names)]
    if names_colonies(table):
        below = (*[""] * len(shared), *(label for label, _ in added))
        headers = [tuple(texts[index] for index in origins), below]
    return replace(
        table,
        headers=headers,
        columns=[tuple(cell(r, c) for r in range(len(lines))) for c in range(len(origins))],
        year_column=shared.index(table.year_column),
        place=place,
    )
