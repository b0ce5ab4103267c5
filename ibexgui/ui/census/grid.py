"""The table of the editor, with the keys of a spreadsheet."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractItemView

from ibexgui.presentation.text import tr
from ibexgui.ui.census.grid_model import GridModel, Index
from ibexgui.ui.census.grid_parts import HuntHeader, Pinned
from ibexgui.ui.typing_grid import TypingGrid

_Hint = QAbstractItemView.ScrollHint
_PADDING = 14
_MOST_SLACK = 36
_HUNT_LETTERS = 13
_WIDTHS = {"year": "0000000x", "season": "Printemps x", "note": "x" * 24}


class Grid(TypingGrid):
    selection_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.cells = GridModel(self)
        self._least: list[int] = []
        self._header = HuntHeader(self.cells, self)
        self.setHorizontalHeader(self._header)
        self.setModel(self.cells)
        self.setAccessibleName(tr("The census, year by year"))
        self.setTabKeyNavigation(False)
        self.pinned = Pinned(self)
        self.horizontalScrollBar().valueChanged.connect(lambda: self._pin())
        self.selectionModel().currentRowChanged.connect(lambda at: self.cells.follow(at.row()))
        self.cells.headerDataChanged.connect(lambda: self._header.viewport().update())
        self.horizontalHeader().setHighlightSections(False)
        self.selectionModel().selectionChanged.connect(lambda: self.selection_changed.emit())

    def fit_columns(self) -> None:
        """Titles wrap, so a column needs room only for their longest word and for its numbers."""
        metrics, rows = self.fontMetrics(), self.cells.rows
        largest = max((max(row.values.values(), default=0) for row in rows), default=0)
        digits = "0" * max(len(f"{largest:.0f}"), 4)
        self._least = []
        for index, column in enumerate(self.cells.columns):
            fractions = any(row.values.get(column, 0) % 1 for row in rows)
            texts = [
                _WIDTHS.get(column, digits + ".000" * fractions),
                *self.cells.title(index).split(" "),
                "x" * _HUNT_LETTERS * (column.startswith("culled") and not self.cells.class_culls),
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
        self._pin()
        # The first sizes come after the cursor is placed, and would leave it out of view.
        if event.size().height() != event.oldSize().height() and self.currentIndex().isValid():
            at = self.currentIndex()
            self.scrollTo(at.siblingAtRow(min(at.row() + 1, len(self.cells.rows) - 1)))
            self.scrollTo(at)

    def scrollTo(self, index: Index, hint: _Hint = _Hint.EnsureVisible) -> None:
        """The cursor is never left under the pinned columns."""
        bar = self.horizontalScrollBar()
        before = bar.value()
        super().scrollTo(index, hint)
        if hint == _Hint.PositionAtCenter:
            bar.setValue(before)
            super().scrollTo(index, _Hint.EnsureVisible)
        hidden = self.pinned.width() - self.columnViewportPosition(index.column())
        if index.isValid() and hidden > 0:
            bar.setValue(max(bar.value() - hidden, 0))

    @property
    def least_width(self) -> int:
        return sum(self._least)

    def _share_room(self) -> None:
        if len(self._least) != len(self.cells.columns) or not self._least:
            return
        spare = max(self.viewport().width() - sum(self._least), 0)
        slack, heights = min(spare // len(self._least), _MOST_SLACK), []
        for index, least in enumerate(self._least):
            self.setColumnWidth(index, least + slack)
            inner, wrap = least + slack - _PADDING + 4, Qt.TextFlag.TextWordWrap
            box = self.fontMetrics().boundingRect(0, 0, inner, 0, wrap, self.cells.title(index))
            heights.append(
                box.height() + self._header.band_height * (index in self.cells.class_culls)
            )
        self.horizontalHeader().setFixedHeight(max(heights) + 8)
        self.updateGeometries()
        self._pin()

    def _pin(self) -> None:
        if "total" in self.cells.columns:
            self.pinned.cover(self.cells.columns.index("total") + 1)
            self._header.covered = self.pinned.width()
            self._header.viewport().update()
