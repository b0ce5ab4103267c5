"""A chart's layers as pyqtgraph items."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QBrush, QPen, QPolygonF
from PySide6.QtWidgets import QGraphicsItem, QGraphicsPolygonItem

from ibexgui.arrays import Floats
from ibexgui.export.drawing.layers import Plot, shown_points, shown_ranges
from ibexgui.export.drawing.style import Style, symbol_path
from ibexgui.presentation.chart import Band, Bars, Guide, Layer, Line, Points
from ibexgui.presentation.export.scales import bar_corners, floats, stretches

SPILL = 5
"""Pixels around the axes in which a point on their edge still shows."""


def items_of(layer: Layer, plot: Plot, style: Style) -> list[QGraphicsItem]:
    match layer:
        case Line():
            x, y, pen = floats(layer.x), floats(layer.y), style.line_pen(layer)
            return [_curve(x, y, pen, "finite")]
        case Band():
            return [_area(run, layer, style) for run in stretches(layer.x, layer.low, layer.high)]
        case Points():
            return _points(layer, plot, style)
        case Bars():
            return _bars(layer, style)
        case Guide():
            return [guide_line(layer, plot, style)]


def guide_line(guide: Guide, plot: Plot, style: Style) -> pg.InfiniteLine:
    along, across = (plot.height, plot.x) if guide.axis == "x" else (plot.width, plot.y)
    beyond = SPILL / (along + 2 * SPILL)
    line = pg.InfiniteLine(
        guide.value,
        angle=90 if guide.axis == "x" else 0,
        pen=style.line_pen(guide),
        hoverPen=style.pen(guide.ink, 0.28),
        movable=bool(guide.setting),
        span=(beyond, 1 - beyond),
    )
    if guide.setting:
        line.setBounds((across.low, across.high))
        shapes = Qt.CursorShape
        line.setCursor(shapes.SizeHorCursor if guide.axis == "x" else shapes.SizeVerCursor)
        # The arrows show that the line moves, and widen the strip in which it can be caught.
        for arrow, side in (("|>", 1), ("<|", -1)):
            line.addMarker(arrow, 0.96, 10)
            line.markers[-1][0].translate(0, 0.35 * side)
    return line


def _curve(x: Floats, y: Floats, pen: QPen, connect: str) -> pg.PlotCurveItem:
    curve = pg.PlotCurveItem(x, y, pen=pen, connect=connect, antialias=True)
    curve.setSegmentedLineMode("off")
    return curve


def _area(stretch: Floats, band: Band, style: Style) -> QGraphicsItem:
    x, low, high = stretch
    outline = zip(np.r_[x, x[::-1]], np.r_[low, high[::-1]], strict=True)
    area = QGraphicsPolygonItem(QPolygonF([QPointF(*corner) for corner in outline]))
    area.setPen(QPen(Qt.PenStyle.NoPen))
    area.setBrush(style.band_fill(band))
    return area


def _points(points: Points, plot: Plot, style: Style) -> list[QGraphicsItem]:
    ranges = shown_ranges(points, plot)
    pen, fill = style.symbol_paint(points)
    return [
        _curve(ranges[:, 0].repeat(2), ranges[:, 1:].ravel(), style.pen(points.ink, 0.09), "pairs"),
        pg.ScatterPlotItem(
            *shown_points(points, plot),
            symbol=symbol_path(points.symbol),
            size=style.symbol_size(points),
            pen=pen,
            brush=fill,
            antialias=True,
            useCache=False,
        ),
    ]


def _bars(bars: Bars, style: Style) -> list[QGraphicsItem]:
    x0, x1, y0, y1 = bar_corners(bars)
    if not len(x0):
        return []
    paints = [(QPen(Qt.PenStyle.NoPen), QBrush(style.bar_fill(bars)))]
    if bars.hatched:
        hatching = QBrush(style.colour(bars.ink), Qt.BrushStyle.BDiagPattern)
        paints.append((style.pen(bars.ink), hatching))
    return [
        pg.BarGraphItem(x0=x0, x1=x1, y0=y0, y1=y1, pen=pen, brush=brush) for pen, brush in paints
    ]
