"""Mouse work on the charts and tables of a real window."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

LEFT = Qt.MouseButton.LeftButton
PAUSE_MS = 30
"""pyqtgraph drops mouse moves that follow each other too closely."""


class Hand:
    """Holds a chart's line from the point (x, y), until the block ends."""

    def __init__(self, view, x, y):
        self._view, self._mouse = view, view.canvas.viewport()
        self._at = self._pixel(x, y)

    def __enter__(self):
        QTest.qWait(PAUSE_MS)
        QTest.mouseMove(self._mouse, self._at)
        QTest.mousePress(self._mouse, LEFT, pos=self._at)
        QTest.qWait(PAUSE_MS)
        return self

    def move_to(self, x, y):
        self._at = self._pixel(x, y)
        QTest.mouseMove(self._mouse, self._at)

    def __exit__(self, *error):
        QTest.mouseRelease(self._mouse, LEFT, pos=self._at)

    def _pixel(self, x, y):
        return self._view.frame.plot.point(x, y).toPoint() - self._view.canvas.pos()


def double_click_row(view, row):
    place = view.visualRect(view.model().index(row, 0)).center()
    QTest.mouseClick(view.viewport(), LEFT, pos=place)
    QTest.mouseDClick(view.viewport(), LEFT, pos=place)
