"""A table that is typed in with the keys of a spreadsheet."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtGui import QAction, QColor, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QTableView, QWidget

from ibexgui.presentation.census.sheet import Place

FLAGGED = QColor(230, 160, 20, 80)
_Hint = QAbstractItemDelegate.EndEditHint

Keyed = tuple[str, Callable[[], object], list[QKeySequence]]


class TypingGrid(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.stay_at: Place | None = None
        """Where the cursor goes when the open cell closes, if not on to the next."""
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)

    @property
    def selected(self) -> list[Place]:
        return sorted((index.row(), index.column()) for index in self.selectedIndexes())

    def add_keyed(self, actions: Iterable[Keyed]) -> None:
        """Entries of the context menu, each with its keys."""
        for text, slot, keys in actions:
            action = QAction(text, self)
            action.setShortcuts(keys)
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.triggered.connect(slot)
            self.addAction(action)

    def go_to(self, place: Place) -> None:
        index = self.model().index(*place)
        select = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.selectionModel().setCurrentIndex(index, select)
        self.scrollTo(index, QAbstractItemView.ScrollHint.PositionAtCenter)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        place, self.stay_at = self.stay_at, None
        super().closeEditor(editor, _Hint.NoHint if place else hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if place and hint != _Hint.NoHint:
            self.setCurrentIndex(self.model().index(*place))
        elif hint == _Hint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing = self.state() == QAbstractItemView.State.EditingState
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not editing:
            self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)
