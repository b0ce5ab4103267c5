"""The grid of the yearly round: a line for each colony, under two rows of titles."""

from itertools import groupby
from typing import Any, TypeAlias

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QRect, Qt, Signal
from PySide6.QtGui import QFont, QGuiApplication, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView

from ibexgui.presentation.census.sheet import Place, typed_form
from ibexgui.presentation.numbers import written
from ibexgui.presentation.problems import explain
from ibexgui.presentation.region import yearly_round as words
from ibexgui.presentation.text import tr
from ibexgui.study.yearly_round import CULLED, Round, is_cull
from ibexgui.ui.export.table_model import Index
from ibexgui.ui.typing_grid import FLAGGED, TypingGrid
from ibexgui.ui.widgets import tip

_Role, _Flag, _Side = Qt.ItemDataRole, Qt.ItemFlag, Qt.AlignmentFlag
_Move: TypeAlias = QHeaderView.CursorAction
_ROOT = QModelIndex()
_PADDING, _MOST_SLACK, _WIDEST_NAME = 10, 50, 200


class RoundModel(QAbstractTableModel):
    """It only shows. What is typed goes out as a signal, and comes back as a round."""

    typed = Signal(int, int, str)

    def __init__(self, parent: QObject, round_: Round) -> None:
        super().__init__(parent)
        self.round, self.columns = round_, words.columns_of(round_)
        self._flags: dict[Place, str] = {}

    def show(self, round_: Round) -> None:
        """A reset would take the cursor from the typist, so it is kept for another shape."""
        columns = words.columns_of(round_)
        reshaped = (columns, len(round_.after.cases)) != (self.columns, self.rowCount())
        if reshaped:
            self.beginResetModel()
        self.round, self.columns, self._flags = round_, columns, _flags(round_, columns)
        if reshaped:
            self.endResetModel()
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(columns) - 1)
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, len(columns) - 1))

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.round.after.cases)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = _Flag.ItemIsEnabled | _Flag.ItemIsSelectable
        is_open = index.isValid() and self.round.takes(index.row(), self.columns[index.column()])
        return flags | _Flag.ItemIsEditable if is_open else flags

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        line, column = index.row(), self.columns[index.column()]
        flag, palette = self._flags.get((line, index.column())), QGuiApplication.palette()
        match role:
            case _Role.DisplayRole:
                cell = words.cell_of(self.round, line, column)
                return written(cell) if isinstance(cell, int | float) else cell or ""
            case _Role.EditRole:
                return typed_form(words.entered(self.round, line, column))
            case _Role.TextAlignmentRole:
                return _side(column) | _Side.AlignVCenter
            case _Role.BackgroundRole if flag:
                return FLAGGED
            case _Role.BackgroundRole if not self.round.takes(line, column):
                return palette.window()
            case _Role.ForegroundRole if column in ("total", CULLED):
                is_sum = words.entered(self.round, line, column) is None
                return palette.placeholderText() if is_sum else None
            case _Role.ToolTipRole:
                return tip(flag or "")
        return None

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if value != self.data(index, _Role.EditRole):
            self.typed.emit(index.row(), index.column(), value)
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal or not 0 <= section < len(self.columns):
            return None
        column = self.columns[section]
        match role:
            case _Role.DisplayRole:
                return words.short_title(self.round, column)
            case _Role.AccessibleTextRole:
                return words.full_title(self.round, column)
            case _Role.TextAlignmentRole:
                return (_side(column) | _Side.AlignBottom).value | Qt.TextFlag.TextWordWrap.value
        return None


def _side(column: str) -> Qt.AlignmentFlag:
    return _Side.AlignLeft if column == words.NAME else _Side.AlignRight


def _flags(round_: Round, columns: tuple[str, ...]) -> dict[Place, str]:
    lines = {case.colony.name: line for line, case in enumerate(round_.after.cases)}
    flags = {}
    for name, found in round_.doubts:
        column = str(found.values.get("column"))
        if column in columns and found.values.get("year") == round_.year - is_cull(column):
            flags[lines[name], columns.index(column)] = explain(found)
    return flags


class _GroupedHeader(QHeaderView):
    """Paints each year's title across its columns, above their own."""

    def __init__(self, cells: RoundModel) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._cells = cells
        self.setSectionsClickable(True)
        self.bold = QFont(self.font())
        self.bold.setBold(True)
        self.band = self.fontMetrics().height() + 10

    def groups(self) -> dict[str, list[int]]:
        titles = [words.group_title(self._cells.round, column) for column in self._cells.columns]
        runs = groupby(range(len(titles)), titles.__getitem__)
        return {title: list(run) for title, run in runs if title}

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        palette = self.palette()
        with QPainter(self.viewport()) as painter:
            painter.setFont(self.bold)
            painter.setPen(palette.color(palette.ColorRole.HighlightedText))
            inks = (palette.highlight(), palette.placeholderText())
            for (title, run), ink in zip(self.groups().items(), inks, strict=True):
                width = sum(map(self.sectionSize, run))
                box = QRect(self.sectionViewportPosition(run[0]), 0, width - 1, self.band)
                painter.fillRect(box, ink)
                painter.drawText(box.intersected(self.viewport().rect()), _Side.AlignCenter, title)


class RoundGrid(TypingGrid):
    def __init__(self, round_: Round) -> None:
        super().__init__()
        self.cells = RoundModel(self, round_)
        self.titles = _GroupedHeader(self.cells)
        self.setHorizontalHeader(self.titles)
        self.setModel(self.cells)
        self.setAccessibleName(tr("New counts"))
        self.horizontalScrollBar().valueChanged.connect(lambda: self.titles.viewport().update())

    def show_round(self, round_: Round) -> None:
        self.cells.show(round_)
        self._fit_columns()
        self.titles.viewport().update()

    def moveCursor(self, action: _Move, modifiers: Qt.KeyboardModifier) -> QModelIndex:
        """Tab goes from one open cell to the next, and out of the grid after the last."""
        if action not in (_Move.MoveNext, _Move.MovePrevious):
            return super().moveCursor(action, modifiers)
        width, current = self.cells.columnCount(), self.currentIndex()
        at = current.row() * width + current.column()
        onward = range(at + 1, self.cells.rowCount() * width)
        places = onward if action == _Move.MoveNext else range(at - 1, -1, -1)
        cells = (self.cells.index(*divmod(place, width)) for place in places)
        return next((cell for cell in cells if cell.flags() & _Flag.ItemIsEditable), QModelIndex())

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_columns()

    def _fit_columns(self) -> None:
        metrics, round_ = self.fontMetrics(), self.cells.round
        wide = metrics.horizontalAdvance
        titles = [words.short_title(round_, column) for column in self.cells.columns]
        widths = [max(map(wide, ["0000", *title.split(" ")])) + _PADDING for title in titles]
        longest = max(wide(case.colony.name) for case in round_.after.cases) + _PADDING
        widths[0] = max(widths[0], min(longest, _WIDEST_NAME))
        for title, run in self.titles.groups().items():
            widths[run[0]] += max(int(1.25 * wide(title)) - sum(widths[at] for at in run), 0)
        slack = min(max(self.viewport().width() - sum(widths), 0) // len(widths), _MOST_SLACK)
        heights = []
        for at, (title, width) in enumerate(zip(titles, widths, strict=True)):
            self.setColumnWidth(at, width + slack)
            inner, wrap = width + slack - _PADDING + 2, Qt.TextFlag.TextWordWrap
            heights.append(metrics.boundingRect(0, 0, inner, 0, wrap, title).height())
        self.titles.setFixedHeight(self.titles.band + max(heights) + 8)
        self.updateGeometries()
