"""The pens, fills and symbols of a chart, for the screen and the page alike."""

from dataclasses import dataclass

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QPainterPath, QPen, QPolygonF

from ibexgui.export.drawing.lettering import Face
from ibexgui.presentation.chart import Band, Bars, Dash, Guide, Ink, Line, Points, Symbol
from ibexgui.presentation.palette import Palette

_DASHES: dict[Dash, list[float]] = {
    "dashed": [4, 2.4],
    "dotted": [1.1, 1.7],
    "dash_dot": [5, 1.7, 1.1, 1.7],
}
_OUTLINES: dict[Symbol, list[tuple[float, float]]] = {
    "square": [(-0.45, -0.45), (0.45, -0.45), (0.45, 0.45), (-0.45, 0.45)],
    "triangle": [(0, -0.64), (0.6, 0.44), (-0.6, 0.44)],
    "diamond": [(0, -0.66), (0.6, 0), (0, 0.66), (-0.6, 0)],
}
_THINNEST = 0.5
"""In points. Finer lines vanish in print."""


@dataclass(frozen=True)
class Style:
    """Every size follows from that of the text."""

    face: Face
    palette: Palette = Palette.LIGHT

    @property
    def em(self) -> float:
        return self.face.size

    def colour(self, ink: Ink, opacity: float = 1) -> QColor:
        colour = QColor(self.palette.colour(ink))
        colour.setAlphaF(opacity)
        return colour

    def pen(self, ink: Ink, ems: float = 0.07, dash: Dash = "solid") -> QPen:
        width = max(ems * self.em, 1 if self.face.screen_family else _THINNEST)
        pen = QPen(self.colour(ink), width)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        pen.setCosmetic(bool(self.face.screen_family))
        if dash != "solid":
            pen.setDashPattern(_DASHES[dash])
        return pen

    def line_pen(self, layer: Line | Guide) -> QPen:
        ems = 0.13 if isinstance(layer, Guide) else 0.09 if layer.thin else 0.18
        return self.pen(layer.ink, ems, layer.dash)

    def symbol_size(self, points: Points) -> float:
        return self.em * (0.52 if points.symbol in ("ring", "cross") else 0.46)

    def symbol_paint(self, points: Points) -> tuple[QPen, QColor]:
        hollow = points.symbol in ("ring", "cross")
        pen = self.pen(points.ink, 0.12) if hollow else QPen(Qt.PenStyle.NoPen)
        return pen, self.colour(points.ink, 0 if hollow else 1)

    def band_fill(self, band: Band) -> QColor:
        # A pale grey, thinned further, would vanish in print.
        return self.colour("accent" if self.palette is Palette.GREY else band.ink, band.opacity)

    def bar_fill(self, bars: Bars) -> QColor:
        return self.colour(bars.ink, 0.3 if bars.hatched else 1)


def symbol_path(symbol: Symbol) -> QPainterPath:
    """About one unit wide, around the origin."""
    path = QPainterPath()
    if symbol in _OUTLINES:
        path.addPolygon(QPolygonF([QPointF(x, y) for x, y in _OUTLINES[symbol]]))
        path.closeSubpath()
    elif symbol == "cross":
        for side in (-0.5, 0.5):
            path.moveTo(side, -0.5)
            path.lineTo(-side, 0.5)
    else:
        path.addEllipse(QPointF(0, 0), 0.5, 0.5)
    return path
