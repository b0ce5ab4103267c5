"""The table of the editor, with the keys of a spreadsheet."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent

from ibexgui.presentation.census.words import column_name
from ibexgui.presentation.text import tr
from ibexgui.ui.census.grid_model import GridModel
from ibexgui.ui.typing_grid import TypingGrid

_PADDING = 14
_MOST_SLACK = 36
_WIDTHS = {"year": "0000000x", "season": "Printemps x", "note": "x" * 24}


class Grid(TypingGrid):
    selection_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.cells = GridModel(self)
        self._least: list[int] = []
        self.setModel(self.cells)
        self.setAccessibleName(tr("The census, year by year"))
        self.setTabKeyNavigation(False)
        # Once the year column has scrolled away, the row headers say the year.
        self.horizontalScrollBar().valueChanged.connect(
            lambda scrolled: self.verticalHeader().setVisible(scrolled > 0)
        )
        self.horizontalHeader().setHighlightSections(False)
        self.selectionModel().selectionChanged.connect(lambda: self.selection_changed.emit())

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
