"""The table of the editor, with the keys of a spreadsheet."""

from PySide6.QtCore import QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QTableView, QWidget

from ibexgui.presentation.census.sheet import Place
from ibexgui.presentation.census.words import column_name
from ibexgui.presentation.text import tr
from ibexgui.ui.census.grid_model import GridModel

_Hint = QAbstractItemDelegate.EndEditHint
_PADDING = 14
_MOST_SLACK = 36
_WIDTHS = {"year": "0000000x", "season": "Printemps x", "note": "x" * 24}


class Grid(QTableView):
    selection_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.cells = GridModel(self)
        self.stay_at: Place | None = None
        """Where the cursor goes when the open cell closes, if not on to the next."""
        self._least: list[int] = []
        self.setModel(self.cells)
        self.setAccessibleName(tr("The census, year by year"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.verticalHeader().hide()
        # Once the year column has scrolled away, the row headers say the year.
        self.horizontalScrollBar().valueChanged.connect(
            lambda scrolled: self.verticalHeader().setVisible(scrolled > 0)
        )
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.horizontalHeader().setHighlightSections(False)
        self.selectionModel().selectionChanged.connect(lambda: self.selection_changed.emit())

    @property
    def selected(self) -> list[Place]:
        return sorted((index.row(), index.column()) for index in self.selectedIndexes())

    def go_to(self, place: Place) -> None:
        index = self.cells.index(*place)
        select = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.selectionModel().setCurrentIndex(index, select)
        self.scrollTo(index, QAbstractItemView.ScrollHint.PositionAtCenter)

    def fit_columns(self) -> None:
        """Titles wrap, so a column needs room only for their longest word and for its numbers."""
        metrics, rows = self.fontMetrics(), self.cells.rows
        largest = max((max(row.values.values(), default=0) for row in rows), default=0)
        digits = "0" * max(len(f"{largest:.0f}"), 4)
        self._least = []
        for column in self.cells.columns:
            fractions = any(row.values.get(column, 0) % 1 for row in rows)
            texts = [
                _WIDTHS.get(column, digits + ".000" * fractions),
                *column_name(column).split(" "),
            ]
            self._least.append(max(map(metrics.horizontalAdvance, texts)) + _PADDING)
        self._share_room()

    @property
    def wished_width(self) -> int:
        return sum(self._least) + _MOST_SLACK * len(self._least)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._share_room()

    def _share_room(self) -> None:
        if len(self._least) != len(self.cells.columns) or not self._least:
            return
        spare = max(self.viewport().width() - sum(self._least), 0)
        slack, heights = min(spare // len(self._least), _MOST_SLACK), []
        for index, (column, least) in enumerate(zip(self.cells.columns, self._least, strict=True)):
            self.setColumnWidth(index, least + slack)
            inner, wrap = least + slack - _PADDING + 4, Qt.TextFlag.TextWordWrap
            heights.append(
                self.fontMetrics().boundingRect(0, 0, inner, 0, wrap, column_name(column)).height()
            )
        self.horizontalHeader().setFixedHeight(max(heights) + 8)
        self.updateGeometries()

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        place, self.stay_at = self.stay_at, None
        super().closeEditor(editor, _Hint.NoHint if place else hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if place and hint != _Hint.NoHint:
            self.setCurrentIndex(self.cells.index(*place))
        elif hint == _Hint.SubmitModelCache and below.isValid():
            self.setCurrentIndex(below)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing = self.state() == QAbstractItemView.State.EditingState
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not editing:
            self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)
