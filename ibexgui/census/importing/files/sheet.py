"""A grid of text cells: what every file format is turned into."""

from collections.abc import Iterable
from dataclasses import dataclass

from ibexgui import limits
from ibexgui.problems import Refusal

Cells = tuple[str, ...]
SPACES = " "

MAX_ROWS = 2 * limits.COLONIES * limits.YEARS_PER_COLONY + 50_000
"""Two counts a year in the largest census, with room for titles."""
MAX_CELLS = 12_000_000
MAX_COLUMNS = 16_384


@dataclass(frozen=True, eq=False)
class Sheet:
    name: str
    """Empty for a text file."""
    rows: list[Cells]
    """Trimmed cells. Rows may differ in length."""
    hidden: bool = False
    separator: str = ""
    looks_unread: bool = False
    """Its struck, hidden and uncomputed cells could not be told from the others."""
    left: int = 0
    """For a strip cut from a sheet, the column at which it begins there."""


def check_size(rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS:
        raise Refusal("table_too_large", rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS)


def padded(rows: Iterable[Cells], width: int) -> list[Cells]:
    return [row if len(row) == width else (row + ("",) * width)[:width] for row in rows]


def column_letters(index: int) -> str:
    """As a spreadsheet names its columns: A for 0, AA for 26."""
    quotient, remainder = divmod(index, 26)
    return (column_letters(quotient - 1) if quotient else "") + chr(ord("A") + remainder)


def column_index(letters: str) -> int:
    return sum((ord(c) - 64) * 26**place for place, c in enumerate(letters.upper()[:-9:-1])) - 1


def written_number(value: float) -> str:
    text = f"{value:.0f}" if value.is_integer() else repr(value)
    # A fourth decimal shows that the mark does not group thousands.
    return text + "0" * (text[-4:-3] == ".")


def filled_down(cells: Cells) -> list[str]:
    """Each blank takes the text above it."""
    filled = list(cells)
    for row in range(1, len(filled)):
        filled[row] = filled[row] or filled[row - 1]
    return filled
