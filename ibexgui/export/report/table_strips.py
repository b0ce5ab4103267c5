"""A table on the page: folded if it is long and narrow, cut in parts if it is too wide."""

import math
from dataclasses import dataclass, replace
from itertools import accumulate

from ibexgui.export.drawing.lettering import LEFT, RIGHT, Face, column_of
from ibexgui.export.report.strips import (
    EXHIBIT_TITLE,
    RULE,
    SMALL,
    WIDTH,
    Box,
    Mark,
    Strip,
    held,
    line_strips,
)
from ibexgui.presentation.export.widths import shared_widths
from ibexgui.presentation.report.blocks import Listing
from ibexgui.presentation.table import Table

_SIZES = (8.5, 8.0, 7.5, 7.0)
_SIDE, _ABOVE, _AIR, _GUTTER = 3.5, 2.0, 8.0, 16.0
_AFTER_NUMBERS = 8.0
"""Sets a column of words off from the numbers at its left."""
_NARROWEST_PROSE = 11
"""In ems."""
_FEWEST_FOLDED_ROWS = 8
_UNSPLIT_ROWS = 12
_ROWS_TOGETHER = 3
_LINES_PER_STRIP = 30


@dataclass(frozen=True)
class Measured:
    title: str
    cells: list[str]
    worded: bool
    least: float
    unwrapped: float
    """The width at which no cell takes a second line."""
    wished: float
    """That at which the title does not either."""
    indent: float

    def inner(self, width: float) -> float:
        """The room for text in a column of this width."""
        return width - 2 * _SIDE - self.indent


def listing_strips(listing: Listing) -> list[Strip]:
    face, parts = fitted_parts(listing.table)
    strips = held(line_strips(listing.title, EXHIBIT_TITLE, 13))
    for part in parts:
        strips += _rows(part, listing.table, face)
    notes = [strip for note in listing.notes for strip in line_strips(note, SMALL, 3, "faint_text")]
    *above, last = strips[-1:] + notes
    return [*strips[:-1], *held(above), last]


def fitted_parts(table: Table) -> tuple[Face, list[list[Measured]]]:
    """The largest type in which a table fits the page, and its parts if even the least does not."""
    for size in _SIZES:
        columns = _measured(table, Face(size))
        if sum(column.least for column in columns) <= WIDTH:
            break
    return Face(size), _parts(columns)


def filling(columns: list[Measured], room: float) -> list[float]:
    widths = shared_widths(
        room,
        [column.least for column in columns],
        [column.unwrapped for column in columns],
        [column.unwrapped + _AIR for column in columns],
        [column.wished + _AIR for column in columns],
    )
    return [width + (room - sum(widths)) / len(widths) for width in widths]


def stays_with_next(row: int, rows: int) -> bool:
    """A short table is never split, and a long one leaves a few rows on each page."""
    free = range(_ROWS_TOGETHER - 1, rows - _ROWS_TOGETHER) if rows > _UNSPLIT_ROWS else ()
    return row not in free and row < rows - 1


def _measured(table: Table, face: Face) -> list[Measured]:
    bold, texts = face.scaled(1, bold=True), table.texts()
    columns: list[Measured] = []
    for index, column in enumerate(table.columns):
        cells = [row[index] for row in texts]
        faces = [bold if number in table.marked else face for number in range(len(cells))]
        widest = max(map(Face.width, faces, cells), default=0)
        least = max(bold.widest_word(column.title), min(widest, _NARROWEST_PROSE * face.size))
        least = min(least, WIDTH / 3)
        worded = table.is_worded(index)
        indent = _AFTER_NUMBERS if worded and columns and not columns[-1].worded else 0
        widths = accumulate((least, widest, bold.width(column.title)), max)
        least, unwrapped, wished = (width + 2 * _SIDE + indent for width in widths)
        columns.append(Measured(column.title, cells, worded, least, unwrapped, wished, indent))
    return columns


def _parts(columns: list[Measured]) -> list[list[Measured]]:
    """Groups that each fit the page, and each begin with the first column."""
    parts = [columns[:1]]
    for column in columns[1:]:
        if sum(other.least for other in parts[-1]) + column.least > WIDTH:
            parts.append(columns[:1])
        parts[-1].append(column)
    return parts


def _rows(columns: list[Measured], table: Table, face: Face) -> list[Strip]:
    needed = sum(c.unwrapped + _AIR for c in columns) + _GUTTER
    count = len(table.rows)
    folds = max(min(int((WIDTH + _GUTTER) / needed), count // _FEWEST_FOLDED_ROWS, 3), 1)
    room = (WIDTH - _GUTTER * (folds - 1)) / folds
    widths = filling(columns, room)
    lefts = [fold * (room + _GUTTER) for fold in range(folds)]
    bold = face.scaled(1, bold=True)

    def side_by_side(rows: list[tuple[list[str], Face]], is_header: bool = False) -> list[Strip]:
        cells = [
            _Cell(
                font.wrap(text, column.inner(width)),
                x + column.indent,
                width,
                font,
                column.worded,
            )
            for left, (texts, font) in zip(lefts, rows, strict=False)
            for column, text, width, x in zip(
                columns, texts, widths, accumulate(widths, initial=left), strict=False
            )
        ]
        return _row(cells, [(left, room) for left in lefts], is_header)

    header = side_by_side([([column.title for column in columns], bold)] * folds, True)[0]
    body = [
        ([c.cells[n] for c in columns], bold if n in table.marked else face) for n in range(count)
    ]
    depth = math.ceil(count / folds)
    strips = [strip for first in range(depth) for strip in side_by_side(body[first::depth])]
    return [
        replace(header, space_above=4, with_next=bool(strips)),
        *(
            replace(strip, header=header, with_next=stays_with_next(n, len(strips)))
            for n, strip in enumerate(strips)
        ),
    ]


@dataclass(frozen=True)
class _Cell:
    lines: list[str]
    left: float
    width: float
    face: Face
    worded: bool


def _row(cells: list[_Cell], folds: list[tuple[float, float]], is_header: bool) -> list[Strip]:
    """One strip, unless a cell is so long that it might not fit on a page."""
    strips = []
    for first in range(0, max(1, *(len(cell.lines) for cell in cells)), _LINES_PER_STRIP):
        parts = [cell.lines[first : first + _LINES_PER_STRIP] for cell in cells]
        depth, line = max(1, *map(len, parts)), cells[0].face.line
        height = depth * line + 2 * _ABOVE
        marks: list[Mark] = [
            Box(left, 0, width, height) if is_header else Box(left, height - RULE, width, RULE)
            for left, width in folds
        ]
        for cell, lines in zip(cells, parts, strict=True):
            align = LEFT if cell.worded else RIGHT
            x = cell.left + _SIDE + align * (cell.width - 2 * _SIDE)
            marks += column_of(
                lines, x, _ABOVE + is_header * (depth - len(lines)) * line, cell.face, align
            )
        strips.append(Strip(height, tuple(marks)))
    return strips
