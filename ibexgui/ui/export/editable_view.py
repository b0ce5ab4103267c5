"""A table view in which some cells can be typed over."""

from typing import Any

from PySide6.QtCore import QIdentityProxyModel, Qt
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from ibexgui.presentation.table import Table
from ibexgui.ui.export.table_model import Index
from ibexgui.ui.export.table_view import TableView

_Trigger = QAbstractItemView.EditTrigger


class EditableView(TableView):
    """Subclasses say which cells are open, and take what is typed in them."""

    def __init__(self) -> None:
        super().__init__()
        self._waiting: Table | None = None
        editable = _Editable(self)
        editable.setSourceModel(self.model())
        self.setModel(editable)
        self.setItemDelegate(RightAligned(self))
        self.setEditTriggers(
            _Trigger.DoubleClicked
            | _Trigger.SelectedClicked
            | _Trigger.EditKeyPressed
            | _Trigger.AnyKeyPressed
        )

    @property
    def is_editing(self) -> bool:
        return self.state() == QAbstractItemView.State.EditingState

    def is_open(self, row: int, column: int) -> bool:
        raise NotImplementedError

    def take(self, row: int, column: int, text: str) -> bool:
        raise NotImplementedError

    def cell_data(self, row: int, column: int, role: int) -> Any:
        """What to show in place of the table's own, or None."""

    def show_table(self, table: Table) -> None:
        """A result that arrives while the next cell is being typed waits for it."""
        if self.is_editing:
            self._waiting = table
            return
        self._waiting = None
        current = self.currentIndex()
        place = (current.row(), current.column())
        same = self.table is not None and self.table.key == table.key
        super().show_table(table)
        if same:
            self.setCurrentIndex(self.model().index(*place))

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, QAbstractItemDelegate.EndEditHint.NoHint)
        if self._waiting:
            self.show_table(self._waiting)
        if hint != QAbstractItemDelegate.EndEditHint.NoHint:
            super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)


class RightAligned(QStyledItemDelegate):
    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        return QLineEdit(parent, alignment=Qt.AlignmentFlag.AlignRight)


class _Editable(QIdentityProxyModel):
    def __init__(self, view: EditableView) -> None:
        super().__init__(view)
        self._view = view

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if self._is_open(index) else flags

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if (own := self._view.cell_data(index.row(), index.column(), role)) is not None:
            return own
        editing = role == Qt.ItemDataRole.EditRole
        return super().data(index, Qt.ItemDataRole.DisplayRole if editing else role)

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if not self._is_open(index) or value == self.data(index, Qt.ItemDataRole.EditRole):
            return False
        return self._view.take(index.row(), index.column(), value)

    def _is_open(self, index: Index) -> bool:
        return index.isValid() and self._view.is_open(index.row(), index.column())
