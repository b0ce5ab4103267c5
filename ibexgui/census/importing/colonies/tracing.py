"""Numbers that remember the cells they came from, through every sum and move."""

from dataclasses import dataclass

from ibexgui.census.importing.tables.table import Table


@dataclass(frozen=True)
class SourceCell:
    table: Table
    row: int
    """In the `cells` of the table's columns."""
    column: int
    """A column's `index`."""

    @property
    def place(self) -> str:
        """As a spreadsheet names it: `Counts!B7`."""
        return self.table.place(self.row, self.column)


class Traced(float):
    __slots__ = ("cells",)
    cells: tuple[SourceCell, ...]

    def __add__(self, other: float) -> float:
        return traced(float(self) + float(other), *self.cells, *cells_of(other))

    def __radd__(self, other: float) -> float:
        return traced(float(self) + float(other), *cells_of(other), *self.cells)


def traced(value: float, *cells: SourceCell) -> float:
    number = Traced(value)
    number.cells = cells
    return number


def cells_of(value: float | None) -> tuple[SourceCell, ...]:
    return value.cells if isinstance(value, Traced) else ()
