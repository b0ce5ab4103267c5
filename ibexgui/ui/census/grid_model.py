"""A colony's rows as the cells of the editor."""

from collections.abc import Collection, Mapping
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QFont, QGuiApplication

from ibexgui.census.colony import Colony, Row
from ibexgui.census.editing import MARKS, key_of, sheet_rows
from ibexgui.presentation.census.sheet import Place, cell_of, entered, typed_form
from ibexgui.presentation.census.words import column_name, column_tip, hunt_title
from ibexgui.presentation.names import class_name
from ibexgui.presentation.numbers import written
from ibexgui.presentation.text import tr
from ibexgui.ui.typing_grid import FLAGGED
from ibexgui.ui.widgets import tip

Index = QModelIndex | QPersistentModelIndex
_Role, _Flag, _Side = Qt.ItemDataRole, Qt.ItemFlag, Qt.AlignmentFlag
_ROOT = QModelIndex()


class GridModel(QAbstractTableModel):
    """It only shows. What the user enters goes out as a signal, and comes back as a colony."""

    typed = Signal(int, int, str)
    ticked = Signal(int, bool)
    marked = Signal(int, str, bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.colony = Colony("")
        self.rows: list[Row] = []
        self.columns: tuple[str, ...] = ()
        self._line = 0
        self._held: set[tuple[int, str]] = set()
        self._flags: Mapping[Place, str] = {}

    def show(self, colony: Colony, columns: tuple[str, ...]) -> None:
        """Without a reset, which would take the cursor and the open cell from the typist."""
        self.colony, self._held, self._flags = colony, set(map(key_of, colony.rows)), {}
        self._set_rows(sheet_rows(colony))
        self._set_columns(columns)
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(columns) - 1)
        self.headerDataChanged.emit(Qt.Orientation.Vertical, 0, len(self.rows) - 1)

    def flag(self, messages: Mapping[Place, str]) -> None:
        self._flags = messages
        self.dataChanged.emit(
            self.index(0, 0), self.index(len(self.rows) - 1, len(self.columns) - 1)
        )

    def follow(self, line: int) -> None:
        """The cull's title names the hunt of the row that is being typed in."""
        self._line = line
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self.columns) - 1)

    @property
    def hunt(self) -> str:
        row = self.rows[min(max(self._line, 0), len(self.rows) - 1)]
        return hunt_title(row.year, row.season)

    @property
    def class_culls(self) -> list[int]:
        """The columns that share one title, with that of the whole cull if they have it."""
        culls = [at for at, name in enumerate(self.columns) if name.startswith("culled")]
        return culls if len(culls) > 2 else []

    def title(self, section: int) -> str:
        column = self.columns[section]
        kind, _, name = column.partition("_")
        if section in self.class_culls:
            return class_name(name or "total")
        if kind != "culled":
            return column_name(column)
        return (
            tr("{label}: {value}", label=self.hunt, value=class_name(name)) if name else self.hunt
        )

    def place_of(self, year: int, column: str, season: str | None = None) -> Place:
        """The cell of that year and season, or the nearest that there is."""
        season = self.colony.season if season is None else season
        distances = [(abs(row.year - year), row.season != season) for row in self.rows]
        shown = column if column in self.columns else "total"
        return distances.index(min(distances)), self.columns.index(shown)

    def held_rows(self, lines: Collection[int]) -> list[Row]:
        """Those that are part of the census, and not just blank lines to type in."""
        return [self.rows[line] for line in lines if key_of(self.rows[line]) in self._held]

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = _Flag.ItemIsEnabled | _Flag.ItemIsSelectable
        if index.isValid() and self.columns[index.column()] in MARKS:
            return flags | _Flag.ItemIsUserCheckable
        flags |= _Flag.ItemIsEditable
        return flags | _Flag.ItemIsUserCheckable if index.column() == 0 else flags

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        row, column = self.rows[index.row()], self.columns[index.column()]
        match role:
            case _Role.CheckStateRole if column in MARKS:
                return Qt.CheckState.Checked if row.values.get(column) else Qt.CheckState.Unchecked
            case _Role.DisplayRole if column not in MARKS:
                cell = cell_of(row, column, self.colony.scheme)
                return written(cell) if isinstance(cell, int | float) else cell or ""
            case _Role.EditRole:
                return typed_form(entered(row, column))
            case _Role.TextAlignmentRole:
                return _side(column)
            case _Role.CheckStateRole if column == "year" and key_of(row) in self._held:
                return Qt.CheckState.Unchecked if row.excluded else Qt.CheckState.Checked
            case _Role.BackgroundRole if (index.row(), index.column()) in self._flags:
                return FLAGGED
            case _Role.ForegroundRole if self._remark(row, column):
                return QGuiApplication.palette().placeholderText()
            case _Role.FontRole:
                return self._font(row, column, (index.row(), index.column()) in self._flags)
            case _Role.ToolTipRole:
                flag = self._flags.get((index.row(), index.column()))
                return tip(
                    flag or self._remark(row, column) or (row.note if column == "note" else "")
                )
        return None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if role == _Role.CheckStateRole:
            checked = Qt.CheckState(value) == Qt.CheckState.Checked
            if (column := self.columns[index.column()]) in MARKS:
                self.marked.emit(index.row(), column, checked)
            else:
                self.ticked.emit(index.row(), checked)
        elif value != self.data(index, _Role.EditRole):
            self.typed.emit(index.row(), index.column(), value)
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Vertical:
            named = role == _Role.DisplayRole and 0 <= section < len(self.rows)
            return written(self.rows[section].year) if named else None
        if not 0 <= section < len(self.columns):
            return None
        column = self.columns[section]
        match role:
            case _Role.DisplayRole:
                return self.title(section)
            case _Role.AccessibleTextRole:
                return column_name(column)
            case _Role.ToolTipRole:
                return tip(column_tip(column))
            case _Role.TextAlignmentRole:
                side = _side(column) & ~_Side.AlignVCenter | _Side.AlignBottom
                return side.value | Qt.TextFlag.TextWordWrap.value
        return None

    def _remark(self, row: Row, column: str) -> str:
        """Why a cell is shown pale."""
        if key_of(row) not in self._held:
            return tr("Type in this row to add the year.")
        if column == "snow_cm" and (station := self.colony.station):
            return tr("Not used: the snow comes from the station “{name}”.", name=station.name)
        if _is_struck(row, column):
            return tr("Excluded from the analysis. The year’s culls and snow still apply.")
        if column == "total" and "total" not in row.values and row.total(self.colony.scheme):
            return tr("The sum of the classes.")
        return ""

    def _font(self, row: Row, column: str, flagged: bool) -> QFont | None:
        if not (flagged or _is_struck(row, column)):
            return None
        font = QFont()
        font.setBold(flagged)
        font.setStrikeOut(_is_struck(row, column))
        return font

    def _set_rows(self, rows: list[Row]) -> None:
        old, new = len(self.rows), len(rows)
        if new > old:
            self.beginInsertRows(_ROOT, old, new - 1)
            self.rows = rows
            self.endInsertRows()
        elif new < old:
            self.beginRemoveRows(_ROOT, new, old - 1)
            self.rows = rows
            self.endRemoveRows()
        self.rows = rows

    def _set_columns(self, columns: tuple[str, ...]) -> None:
        old, new = len(self.columns), len(columns)
        if new > old:
            self.beginInsertColumns(_ROOT, old, new - 1)
            self.columns = columns
            self.endInsertColumns()
        elif new < old:
            self.beginRemoveColumns(_ROOT, new, old - 1)
            self.columns = columns
            self.endRemoveColumns()
        self.columns = columns


def _side(column: str) -> Qt.AlignmentFlag:
    across = _Side.AlignLeft if column in ("season", "note", *MARKS) else _Side.AlignRight
    return across | _Side.AlignVCenter


def _is_struck(row: Row, column: str) -> bool:
    return row.excluded and not column.startswith(("culled", "released", "found", "snow", "note"))
