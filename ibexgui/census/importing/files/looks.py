"""What a sheet shows to the eye, beyond the values that it stores."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ibexgui.census.importing.files.marks import Hidden, Span, Struck, merged
from ibexgui.census.importing.files.sheet import Cells

At = tuple[int, int]
"""A row and a column, from 0."""

_RAISED = str.maketrans("0123456789()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾")
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')
_LONGEST_MERGE = 2_000


class Run(NamedTuple):
    """A stretch of a cell's text in one font."""

    text: str
    struck: bool = False
    raised: bool = False


@dataclass
class Looks:
    texts: dict[At, str] = field(default_factory=dict)
    """In place of the stored value."""
    struck: set[At] = field(default_factory=set)
    percents: set[At] = field(default_factory=set)
    formulas: dict[At, str] = field(default_factory=dict)
    """As Excel writes them, where the stored result may be missing or a dummy."""
    dummy_zeros: bool = False
    """The program that saved the workbook left its formulas for the next one to compute."""
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merges: list[Span] = field(default_factory=list)

    def add_runs(self, at: At, runs: Iterable[Run]) -> None:
        """Struck words are corrections, and raised ones footnote marks: neither is the value."""
        runs = list(runs)
        kept = [run for run in runs if not run.struck]
        if not any(run.text.strip() for run in kept):
            self.struck.add(at)
        elif len(kept) < len(runs) or any(run.raised for run in kept):
            text = "".join(_written(run, run is runs[-1]) for run in runs)
            self.texts[at] = " ".join(text.split()).strip("→>/ " if len(kept) < len(runs) else "")


def _written(run: Run, is_last: bool) -> str:
    if run.struck:
        return " "
    if not run.raised or (run.text.isalpha() and not is_last):  # As in "1er juillet"
        return run.text
    return run.text.translate(_RAISED) if run.text.strip("() ").isdigit() else "*"


def shows_percent(number_format: str) -> bool:
    """A % in quotes is only a label, and scales nothing."""
    return "%" in number_format and "%" in _LITERAL.sub("", number_format)


def put(rows: list[Cells], cells: dict[At, str]) -> None:
    by_row: dict[int, dict[int, str]] = {}
    for (row, column), text in cells.items():
        by_row.setdefault(row, {})[column] = text
    rows += [()] * (max(by_row, default=-1) + 1 - len(rows))
    for row, texts in by_row.items():
        old = rows[row] + ("",) * (max(texts) + 1 - len(rows[row]))
        rows[row] = tuple(texts.get(column, cell) for column, cell in enumerate(old))


def text_at(rows: list[Cells], at: At) -> str:
    row, column = at
    return rows[row][column] if row < len(rows) and column < len(rows[row]) else ""


def show(rows: list[Cells], looks: Looks) -> None:
    """Change `rows` from what is stored to what is seen."""
    put(rows, {at: _percent(text) for at in looks.percents if (text := text_at(rows, at))})
    put(rows, looks.texts)
    if looks.hidden_rows or looks.hidden_columns:
        for index, row in enumerate(rows):
            hidden = range(len(row)) if index in looks.hidden_rows else looks.hidden_columns
            rows[index] = tuple(
                Hidden(cell) if cell and column in hidden and type(cell) is str else cell
                for column, cell in enumerate(row)
            )
    put(rows, {at: Struck(text) for at in looks.struck if (text := text_at(rows, at))})
    for span in looks.merges:
        _spread(rows, span)


def _percent(text: str) -> str:
    try:
        return f"{100 * float(text):.10g}%"
    except ValueError:
        return text


def _spread(rows: list[Cells], span: Span) -> None:
    """A merged label stands for each of its cells. A merged number would be counted twice."""
    top, left, bottom, right = span
    if not (first := text_at(rows, (top, left))):
        return
    rest = first
    if first.replace(".", "", 1).isdigit():
        first, rest = merged(first, span) if type(first) is str else first, merged("", span)
    for index in range(top, min(bottom + 1, top + _LONGEST_MERGE, len(rows))):
        row = list(rows[index])
        row[left : right + 1] = [rest] * len(row[left : right + 1])
        if index == top:
            row[left] = first
        rows[index] = tuple(row)
