"""Every colony at a glance. One widget paints them all, so that a hundred cost little."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ibexgui.presentation.chart import Band, Chart, Guide, Line, Points, Values
from ibexgui.presentation.numbers import written
from ibexgui.presentation.palette import Palette
from ibexgui.presentation.region.charts import small_chart
from ibexgui.presentation.region.standing import Standing
from ibexgui.presentation.text import tr

_LEAST = QSize(165, 92)
_TALLEST = 170
_Side = Qt.AlignmentFlag


class SmallCharts(QWidget):
    opened = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.charts: list[Chart] = []
        self._places: list[int] = []
        self.setAccessibleName(tr("Counts over time"))
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_standings(self, standings: Sequence[Standing]) -> None:
        self.charts = [small_chart(standing) for standing in standings]
        self._places = [standing.index for standing in standings]
        self._fit()
        self.update()

    def box(self, number: int) -> QRectF:
        across, rows = self._shape()
        width, height = self.width() / across, min(self.height() / rows, _TALLEST)
        row, column = divmod(number, across)
        return QRectF(column * width, row * height, width, height).adjusted(2, 2, -12, -4)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        for number, place in enumerate(self._places):
            if self.box(number).contains(event.position()):
                self.opened.emit(place)

    def paintEvent(self, event: QPaintEvent) -> None:
        inks = Palette.DARK if self.palette().base().color().lightness() < 128 else Palette.LIGHT
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for number, chart in enumerate(self.charts):
                if (box := self.box(number)).intersects(QRectF(event.rect())):
                    _draw(painter, chart, box, inks)

    def _shape(self) -> tuple[int, int]:
        charts = max(len(self.charts), 1)
        rows = math.ceil(charts / max(self.width() // _LEAST.width(), 1))
        return math.ceil(charts / rows), rows

    def _fit(self) -> None:
        self.setMinimumSize(_LEAST.width(), self._shape()[1] * _LEAST.height())


def _draw(painter: QPainter, chart: Chart, box: QRectF, inks: Palette) -> None:
    """From zero to the colony's own highest number, as is written beside its name."""
    metrics = painter.fontMetrics()
    years = [x for a in chart.layers if isinstance(a, Points | Line) for x in a.x]
    heights = [y for a in chart.layers if isinstance(a, Points) for y in a.y]
    heights += [y for a in chart.layers if isinstance(a, Band) for y in a.high]
    heights += [a.value for a in chart.layers if isinstance(a, Guide)]
    top = max([1, *heights])
    scale = f"0–{written(top, 'about')}" if years else ""
    room = int(box.width()) - metrics.horizontalAdvance(f"  {scale}")
    painter.setPen(QColor(inks.colour("text")))
    name = metrics.elidedText(chart.title, Qt.TextElideMode.ElideRight, room)
    painter.drawText(box, _Side.AlignTop | _Side.AlignLeft, name)
    if not years:
        return
    first, last = min(years), max(max(years), min(years) + 1)
    painter.setPen(QColor(inks.colour("faint_text")))
    painter.drawText(box, _Side.AlignTop | _Side.AlignRight, scale)
    painter.drawText(box, _Side.AlignBottom | _Side.AlignLeft, written(first))
    painter.drawText(box, _Side.AlignBottom | _Side.AlignRight, written(last))
    plot = box.adjusted(2, metrics.height() + 2, -2, -metrics.height())

    def points(xs: Values, ys: Values) -> list[QPointF]:
        return [
            QPointF(
                plot.left() + plot.width() * (x - first) / (last - first),
                plot.bottom() - plot.height() * y / top,
            )
            for x, y in zip(xs, ys, strict=True)
        ]

    painter.setPen(QColor(inks.colour("grid")))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRect(plot)
    for layer in chart.layers:
        ink = QColor(inks.colour(layer.ink))
        painter.setPen(QPen(ink, 1.4))
        if isinstance(layer, Band):
            ink.setAlphaF(layer.opacity)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(ink)
            painter.drawPolygon(points(layer.x, layer.low) + points(layer.x, layer.high)[::-1])
        elif isinstance(layer, Line):
            painter.drawPolyline(points(layer.x, layer.y))
        elif isinstance(layer, Guide):
            painter.setPen(QPen(ink, 1, Qt.PenStyle.DashLine))
            painter.drawPolyline(points([first, last], [layer.value] * 2))
        elif isinstance(layer, Points):
            painter.setPen(QPen(ink, 3.5, c=Qt.PenCapStyle.RoundCap))
            painter.drawPoints(points(layer.x, layer.y))
