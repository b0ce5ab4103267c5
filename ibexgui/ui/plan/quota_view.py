"""A table view in which quotas can be typed over."""

from typing import Any

from PySide6.QtCore import QIdentityProxyModel, QSize, Qt, Signal
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from ibexgui import limits
from ibexgui.presentation.numbers import typed_number
from ibexgui.presentation.plan.quotas import place_of
from ibexgui.presentation.table import Table
from ibexgui.ui.export.table_model import Index
from ibexgui.ui.export.table_view import TableView

_Trigger = QAbstractItemView.EditTrigger
_ROWS_IN_VIEW = 8


class QuotaView(TableView):
    """Shows any table. Only the plan's own quotas can be edited."""

    typed = Signal(int, str, int)
    """The year, the quota class or `total`, and the animals."""
    refused = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._waiting: Table | None = None
        editable = _Editable(self)
        editable.setSourceModel(self.model())
        self.setModel(editable)
        self.setItemDelegate(_RightAligned(self))
        self.setEditTriggers(
            _Trigger.DoubleClicked
            | _Trigger.SelectedClicked
            | _Trigger.EditKeyPressed
            | _Trigger.AnyKeyPressed
        )

    def show_table(self, table: Table) -> None:
        """A result that arrives while the next quota is being typed waits for it."""
        if self.state() == QAbstractItemView.State.EditingState:
            self._waiting = table
            return
        self._waiting = None
        current = self.currentIndex()
        place = (current.row(), current.column())
        same = self.table is not None and self.table.key == table.key
        super().show_table(table)
        if same:
            self.setCurrentIndex(self.model().index(*place))
        self.updateGeometry()

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)
        if self._waiting:
            self.show_table(self._waiting)
        if hint != QAbstractItemDelegate.EndEditHint.NoHint:
            super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)

    def sizeHint(self) -> QSize:
        rows = sum(map(self.rowHeight, range(min(self.model().rowCount(), _ROWS_IN_VIEW))))
        header = self.horizontalHeader().sizeHint().height()
        return QSize(super().sizeHint().width(), header + rows + 2 * self.frameWidth())


class _RightAligned(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        return QLineEdit(parent, alignment=Qt.AlignmentFlag.AlignRight)


class _Editable(QIdentityProxyModel):
    def __init__(self, view: QuotaView) -> None:
        super().__init__(view)
        self._view = view

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if self._place(index) else flags

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        editing = role == Qt.ItemDataRole.EditRole
        return super().data(index, Qt.ItemDataRole.DisplayRole if editing else role)

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if not (place := self._place(index)) or value == self.data(index):
            return False
        animals = typed_number(value.strip() or "0", whole=True)
        if animals is None or not 0 <= animals <= limits.ANIMALS:
            self._view.refused.emit(value)
            return False
        self._view.typed.emit(*place, int(animals))
        return True

    def _place(self, index: Index) -> tuple[int, str] | None:
        table = self._view.table
        return place_of(table, index.row(), index.column()) if table else None
