"""A figure as it will be saved, scaled to the room that there is."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ibexgui.export.figures import figure_image
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.export.options import FigureOptions
from ibexgui.presentation.language import language, speaking
from ibexgui.presentation.text import tr

_LARGEST_DPI = 125
"""A small figure is not blown up to fill the dialog, so that its size can be judged."""


class FigurePreview(QWidget):
    def __init__(self, chart: Chart, options: FigureOptions) -> None:
        super().__init__()
        self.chart, self._language, self._options = chart, language(), options
        self.setAccessibleName(tr("Preview"))
        self.setMinimumSize(QSize(320, 205))

    def sizeHint(self) -> QSize:
        return QSize(640, 410)

    def show_chart(self, code: str, chart: Chart) -> None:
        self.chart, self._language = chart, code
        self.update()

    def show_options(self, options: FigureOptions) -> None:
        self._options = options
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        options, ratio = self._options, self.devicePixelRatioF()
        per_cm = min((self.width() - 2) / options.width_cm, (self.height() - 2) / options.height_cm)
        with speaking(self._language):
            image = figure_image(self.chart, options, ratio * min(2.54 * per_cm, _LARGEST_DPI))
        image.setDevicePixelRatio(ratio)
        place = QRectF(0, 0, image.width() / ratio, image.height() / ratio).toRect()
        place.moveCenter(self.rect().center())
        with QPainter(self) as painter:
            painter.fillRect(place.adjusted(-1, -1, 1, 1), self.palette().mid())
            painter.drawImage(place.topLeft(), image)
