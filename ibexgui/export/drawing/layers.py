"""A chart's data, drawn in the painter's own coordinates."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPolygonF, QTransform

from ibexgui.arrays import Floats
from ibexgui.export.drawing.style import Style, symbol_path
from ibexgui.presentation.chart import Band, Bars, Guide, Layer, Line, Points
from ibexgui.presentation.export.scales import Span, bar_corners, floats, stretches


@dataclass(frozen=True)
class Plot:
    """The rectangle inside the axes, and the values at its sides."""

    left: float
    top: float
    width: float
    height: float
    x: Span
    y: Span

    @property
    def rect(self) -> QRectF:
        return QRectF(self.left, self.top, self.width, self.height)

    @property
    def bottom(self) -> float:
        return self.top + self.height

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(
            self.left + self.width * (x - self.x.low) / self.x.length,
            self.bottom - self.height * (y - self.y.low) / self.y.length,
        )

    def values_at(self, place: QPointF) -> tuple[float, float]:
        return (
            self.x.low + self.x.length * (place.x() - self.left) / self.width,
            self.y.low + self.y.length * (self.bottom - place.y()) / self.height,
        )

    def polygon(self, xs: Floats, ys: Floats) -> QPolygonF:
        return QPolygonF([self.point(x, y) for x, y in zip(xs, ys, strict=True)])

    def line_at(self, axis: str, value: float) -> QLineF:
        if axis == "x":
            return QLineF(self.point(value, self.y.low), self.point(value, self.y.high))
        return QLineF(self.point(self.x.low, value), self.point(self.x.high, value))


def draw_layer(painter: QPainter, layer: Layer, plot: Plot, style: Style) -> None:
    painter.save()
    if not isinstance(layer, Points):
        # A line that runs along an edge keeps its full width.
        spill = 0.1 * style.em if isinstance(layer, Line | Guide) else 0
        inside = plot.rect.adjusted(-spill, -spill, spill, spill)
        painter.setClipRect(inside, Qt.ClipOperation.IntersectClip)
    match layer:
        case Line():
            painter.setPen(style.line_pen(layer))
            for x, y in stretches(layer.x, layer.y):
                painter.drawPolyline(plot.polygon(x, y))
        case Guide():
            painter.setPen(style.line_pen(layer))
            painter.drawLine(plot.line_at(layer.axis, layer.value))
        case Band():
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(style.band_fill(layer))
            for x, low, high in stretches(layer.x, layer.low, layer.high):
                painter.drawPolygon(plot.polygon(np.r_[x, x[::-1]], np.r_[low, high[::-1]]))
        case Points():
            _draw_points(painter, layer, plot, style)
        case Bars():
            _draw_bars(painter, layer, plot, style)
    painter.restore()


def shown_points(points: Points, plot: Plot) -> tuple[Floats, Floats]:
    """Those inside the axes. They are not clipped, so that one on an edge shows whole."""
    x, y = floats(points.x), floats(points.y)
    inside = plot.x.holds(x) & plot.y.holds(y)
    return x[inside], y[inside]


def shown_ranges(points: Points, plot: Plot) -> Floats:
    """A row of x, low and high for each vertical range, cut at the axes."""
    if points.low is None or points.high is None:
        return np.empty((0, 3))
    ends = np.clip([floats(points.low), floats(points.high)], plot.y.low, plot.y.high)
    rows = np.column_stack([floats(points.x), *ends])
    return rows[plot.x.holds(rows[:, 0]) & np.isfinite(rows).all(axis=1)]


def _draw_points(painter: QPainter, points: Points, plot: Plot, style: Style) -> None:
    painter.setPen(style.pen(points.ink, 0.09))
    for x, low, high in shown_ranges(points, plot):
        painter.drawLine(plot.point(x, low), plot.point(x, high))
    pen, fill = style.symbol_paint(points)
    painter.setPen(pen)
    painter.setBrush(fill)
    size = style.symbol_size(points)
    symbol = QTransform.fromScale(size, size).map(symbol_path(points.symbol))
    for x, y in zip(*shown_points(points, plot), strict=True):
        painter.drawPath(symbol.translated(plot.point(x, y)))


def _draw_bars(painter: QPainter, bars: Bars, plot: Plot, style: Style) -> None:
    for x0, x1, y0, y1 in zip(*bar_corners(bars), strict=True):
        bar = QRectF(plot.point(x0, y0), plot.point(x1, y1)).normalized()
        if bar.isEmpty():
            continue
        painter.setPen(style.pen(bars.ink) if bars.hatched else Qt.PenStyle.NoPen)
        painter.setBrush(style.bar_fill(bars))
        painter.drawRect(bar)
        if bars.hatched:
            painter.drawLines(_hatching(bar.intersected(plot.rect), 0.45 * style.em))


def _hatching(bar: QRectF, gap: float) -> list[QLineF]:
    """Real lines: Qt's pattern brushes turn into coarse pictures in a PDF and an SVG."""
    width, height = bar.width(), bar.height()
    return [
        QLineF(max(d - height, 0), min(d, height), min(d, width), max(d - width, 0)).translated(
            bar.topLeft()
        )
        for d in np.arange(gap / 2, width + height, gap)
    ]
