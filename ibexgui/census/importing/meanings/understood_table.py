"""A table with the role of each of its columns."""

from dataclasses import dataclass

from ibexgui.census.importing.choices import is_count
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.tables.table import Table


@dataclass(frozen=True, eq=False)
class UnderstoodTable:
    table: Table
    label: str
    """The title of one of several tables on a sheet, else the sheet's name."""
    columns: list[Column]
    included: bool
    answer_key: str = ""
    """Under which the user says whether it is read, and what its animals are."""
    event: str = ""
    """What befell the animals of a list, unless a row says otherwise."""
    species: str = ""
    """As it is written, if the whole table is of one species."""

    @property
    def has_counts(self) -> bool:
        return any(is_count(column.role) for column in self.columns)
