"""The region's table: targets are typed in it, and a row leads to its colony."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent, QPainter, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QStyleOptionViewItem

from ibexgui import limits
from ibexgui.presentation.numbers import typed_number
from ibexgui.presentation.region import tables
from ibexgui.presentation.region.standing import Gravity, Standing
from ibexgui.ui.export.editable_view import EditableView, RightAligned
from ibexgui.ui.export.table_model import Index
from ibexgui.ui.typing_grid import FLAGGED
from ibexgui.ui.widgets import tip

_Role = Qt.ItemDataRole


class ColoniesView(EditableView):
    """The signals name a colony by its place in the study."""

    target_typed = Signal(int, object)
    refused = Signal(str)
    opened = Signal(int)
    rows_in_view, narrowest_prose = 21, 120

    def __init__(self) -> None:
        super().__init__()
        self.standings: Sequence[Standing] = ()
        self.keeps_order = False
        """Once targets are being typed, no row may move from under the cursor."""
        self.setItemDelegateForColumn(tables.TARGET_COLUMN, _Boxed(self))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.doubleClicked.connect(self._open)

    def show_standings(self, standings: Sequence[Standing], waiting: str) -> None:
        places = {standing.index: row for row, standing in enumerate(self.standings)}
        if (self.keeps_order or self.is_editing) and len(places) == len(standings):
            standings = sorted(standings, key=lambda standing: places[standing.index])
        elif self.is_editing:
            self.reset()
        current = self.currentIndex()
        held = self._standing(current.row())
        self.standings = standings
        self.show_table(tables.colonies_table(standings, waiting=waiting))
        for row, standing in enumerate(standings):
            if held and standing.index == held.index and row != current.row():
                self.setCurrentIndex(self.model().index(row, current.column()))

    def is_open(self, row: int, column: int) -> bool:
        return column == tables.TARGET_COLUMN and row < len(self.standings)

    def take(self, row: int, column: int, text: str) -> bool:
        target = typed_number(text, whole=True)
        if text.strip() and (target is None or not 1 <= target <= limits.ANIMALS):
            self.refused.emit(text)
            return False
        self.keeps_order = True
        self.target_typed.emit(self.standings[row].index, target and int(target))
        return True

    def cell_data(self, row: int, column: int, role: int) -> Any:
        if not (standing := self._standing(row)):
            return None
        if role == _Role.EditRole:
            return str(standing.case.settings.plan.target or "")
        if role not in (_Role.ToolTipRole, _Role.BackgroundRole):
            return None
        place = {True: tables.BAND_COLUMN, False: tables.NOTES_COLUMN}
        notes = [n for n in standing.notes if place[n.gravity is Gravity.OFF_PLAN] == column]
        if role == _Role.ToolTipRole:
            return "".join(tip(note.full) for note in notes) or None
        return FLAGGED if any(note.gravity < Gravity.OUT_OF_DATE for note in notes) else None

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index, key = self.currentIndex(), event.key()
        is_target = index.isValid() and self.is_open(index.row(), index.column())
        if self.is_editing:
            super().keyPressEvent(event)
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.edit(index) if is_target else self._open(index)
        elif key in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace) and is_target:
            self.take(index.row(), index.column(), "")
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        bar = self.horizontalScrollBar()
        return super().sizeHint() + QSize(0, bar.sizeHint().height() * bool(bar.maximum()))

    def _standing(self, row: int) -> Standing | None:
        return self.standings[row] if 0 <= row < len(self.standings) else None

    def _open(self, index: QModelIndex) -> None:
        if index.column() != tables.TARGET_COLUMN and (standing := self._standing(index.row())):
            self.opened.emit(standing.index)


class _Boxed(RightAligned):
    """Looks like a field, so that it invites typing."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        if index.flags() & Qt.ItemFlag.ItemIsEditable:
            painter.save()
            painter.setPen(option.palette.mid().color())
            painter.drawRect(option.rect.adjusted(4, 1, -1, -2))
            painter.restore()
