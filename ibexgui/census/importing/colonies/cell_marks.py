"""Numbers that are struck out, or merged over several cells."""

from collections import defaultdict
from collections.abc import Callable

from ibexgui.census.importing.cells.values import quoted
from ibexgui.census.importing.choices import is_count, is_event, is_number
from ibexgui.census.importing.colonies.lines import Lines
from ibexgui.census.importing.files.marks import Merged, Struck
from ibexgui.census.importing.meanings.column import Column
from ibexgui.problems import Problem

Values = list[float | None]
Tell = Callable[[Problem, int], None]
"""Reports a finding at one of the lines."""


def marked_values(
    column: Column, values: Values, columns: list[Column], lines: Lines, tell: Tell
) -> Values:
    values = list(values)
    _drop_struck(column, values, columns, lines, tell)
    _share_merged(column, values, columns, lines, tell)
    return values


def _drop_struck(
    column: Column, values: Values, columns: list[Column], lines: Lines, tell: Tell
) -> None:
    """A row is struck because its count failed, and the animals were shot all the same."""
    counts = [other for other in columns if is_count(other.role) and not other.colony]
    for at, row in enumerate(lines.rows):
        is_struck = isinstance(cell := column.cells[row], Struck) and values[at] is not None
        if is_struck and not any(isinstance(count.cells[row], Struck) for count in counts):
            values[at] = None
            tell(Problem("struck_number_left_out", text=quoted(cell)), at)


def _share_merged(
    column: Column, values: Values, columns: list[Column], lines: Lines, tell: Tell
) -> None:
    spans = defaultdict(list)
    for at, row in enumerate(lines.rows):
        if isinstance(cell := column.cells[row], Merged):
            spans[cell.span].append(at)
    for span, (first, *others) in spans.items():
        if (value := values[first]) is None:
            continue
        row = lines.rows[first]
        text = quoted(column.cells[row])
        years = {lines.years[at]: at for at in reversed([first, *others])}
        beside = (
            other.cells[row] for other in columns if other is not column and is_number(other.role)
        )
        if len(years) > 1 and is_event(column.role):
            for at in years.values():
                values[at] = value / len(years)
            tell(Problem("merged_number_shared", text=text), first)
        elif len(years) > 1 or any(
            isinstance(cell, Merged) and cell.span == span for cell in beside
        ):
            tell(Problem("merged_number_kept", text=text), first)
