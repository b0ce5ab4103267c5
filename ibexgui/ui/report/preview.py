"""The report's pages, one below the other, drawn as they come into view."""

from functools import lru_cache

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from ibexgui.export.drawing.devices import image_of
from ibexgui.export.report.pages import Sheet
from ibexgui.export.report.strips import PAGE
from ibexgui.presentation.text import tr

_GAP = 14
_WIDEST = 900
_STALE_OPACITY = 0.35


class Preview(QAbstractScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.sheets: list[Sheet] = []
        self.stale = False
        self._image = lru_cache(maxsize=4)(_page_image)
        self.setAccessibleName(tr("Preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(40)

    def show_sheets(self, sheets: list[Sheet]) -> None:
        self.sheets, self.stale = sheets, False
        self._image.cache_clear()
        self._set_range()

    def mark_stale(self) -> None:
        self.stale = True
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._set_range()

    def paintEvent(self, event: QPaintEvent) -> None:
        view, scrolled = self.viewport(), self.verticalScrollBar().value()
        width, height = self._page_size()
        first, last = scrolled // (height + _GAP), (scrolled + view.height()) // (height + _GAP)
        with QPainter(view) as painter:
            painter.fillRect(view.rect(), self.palette().mid())
            painter.setOpacity(_STALE_OPACITY if self.stale else 1)
            for number, sheet in enumerate(self.sheets[first : last + 1], first):
                top = _GAP + number * (height + _GAP) - scrolled
                image = self._image(sheet, round(width * self.devicePixelRatioF()))
                painter.drawImage(QRect((view.width() - width) // 2, top, width, height), image)

    def _page_size(self) -> tuple[int, int]:
        width = max(min(self.viewport().width() - 2 * _GAP, _WIDEST), 100)
        return width, round(width * PAGE[1] / PAGE[0])

    def _set_range(self) -> None:
        view = self.viewport()
        total = len(self.sheets) * (self._page_size()[1] + _GAP) + _GAP
        self.verticalScrollBar().setRange(0, max(total - view.height(), 0))
        self.verticalScrollBar().setPageStep(view.height())
        view.update()


def _page_image(sheet: Sheet, pixels_wide: int) -> QImage:
    return image_of(sheet.draw, PAGE, 72 * pixels_wide / PAGE[0])
