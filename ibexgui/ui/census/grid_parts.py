"""What keeps the grid readable when it is wider than the window."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractItemView, QFrame, QHeaderView, QTableView

from ibexgui.ui.census.grid_model import GridModel


class HuntHeader(QHeaderView):
    """Names the hunt once, across the columns of the culls by class."""

    def __init__(self, cells: GridModel, grid: QTableView) -> None:
        super().__init__(Qt.Orientation.Horizontal, grid)
        self._cells = cells
        self.covered = 0
        """The width of the pinned columns that lie over it."""
        self.setSectionsClickable(True)

    @property
    def band_height(self) -> int:
        return (self.fontMetrics().height() + 6) * bool(self._cells.class_culls)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not (culls := self._cells.class_culls):
            return
        left = self.sectionViewportPosition(culls[0])
        right = self.sectionViewportPosition(culls[-1]) + self.sectionSize(culls[-1]) - 1
        band = QRect(left, 0, right - left, self.band_height)
        seen = band.intersected(self.viewport().rect().adjusted(self.covered, 0, 0, 0))
        text = self.fontMetrics().elidedText(
            self._cells.hunt, Qt.TextElideMode.ElideRight, seen.width()
        )
        with QPainter(self.viewport()) as painter:
            painter.fillRect(band, self.palette().window())
            painter.setPen(self.palette().windowText().color())
            painter.drawText(seen, Qt.AlignmentFlag.AlignCenter, text)


class Pinned(QTableView):
    """The grid's first columns, laid over it once it has scrolled sideways."""

    def __init__(self, grid: QTableView) -> None:
        super().__init__(grid)
        self._grid = grid
        self.setModel(grid.model())
        self.setSelectionModel(grid.selectionModel())
        self.setAccessibleName(grid.accessibleName())
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setAutoScroll(False)
        self.setWordWrap(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().setHighlightSections(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(grid.verticalHeader().defaultSectionSize())
        grid.verticalScrollBar().valueChanged.connect(self.verticalScrollBar().setValue)
        self.verticalScrollBar().valueChanged.connect(self._scroll_grid)
        self.hide()

    def cover(self, columns: int) -> None:
        grid, header = self._grid, self._grid.horizontalHeader().height()
        for index in range(columns):
            self.setColumnWidth(index, grid.columnWidth(index))
        self.horizontalHeader().setFixedHeight(header)
        width, edge = sum(map(grid.columnWidth, range(columns))), grid.frameWidth()
        self.setGeometry(edge, edge, width, header + grid.viewport().height())
        self.setVisible(grid.horizontalScrollBar().value() > 0)
        self.raise_()
        self.updateGeometries()
        self.verticalScrollBar().setValue(grid.verticalScrollBar().value())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """Back to the grid's own cell, in which one can type."""
        self._grid.setFocus()
        self._grid.setCurrentIndex(self.indexAt(event.position().toPoint()))
        self._grid.horizontalScrollBar().setValue(0)

    def _scroll_grid(self, line: int) -> None:
        if self.underMouse():
            self._grid.verticalScrollBar().setValue(line)
