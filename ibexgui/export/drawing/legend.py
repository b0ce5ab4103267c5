"""The legend: rows of samples and labels below the axes, where they cover no data."""

from dataclasses import dataclass, replace
from itertools import pairwise

from PySide6.QtGui import QPainter

from ibexgui.export.drawing.layers import Plot, draw_layer
from ibexgui.export.drawing.lettering import Face, Text, column_of
from ibexgui.export.drawing.style import Style
from ibexgui.presentation.chart import Band, Bars, Chart, Guide, Layer, Line, Points
from ibexgui.presentation.export.scales import Span

_SAMPLE, _AFTER_SAMPLE, _BETWEEN = 2.0, 0.4, 1.1
"""Widths in ems."""


@dataclass(frozen=True)
class Entry:
    layers: tuple[Layer, ...]
    sample: Plot
    texts: list[Text]

    def draw(self, painter: QPainter, style: Style) -> None:
        for layer in self.layers:
            draw_layer(painter, layer, self.sample, style)
        for text in self.texts:
            text.draw(painter, style.palette)


def legend(
    chart: Chart, face: Face, left: float, top: float, width: float
) -> tuple[list[Entry], float]:
    """The entries, flowing from left to right, and the height that they take."""
    entries, x, y, row_height = [], 0.0, 0.0, 0.0
    indent = (_SAMPLE + _AFTER_SAMPLE) * face.size
    for label, layers in _samples(chart).items():
        lines = face.wrap(label, width - indent)
        needed = indent + max(map(face.width, lines))
        if x and x + needed > width:
            x, y, row_height = 0.0, y + row_height, 0.0
        middle = top + y + face.line / 2
        unit = Span(0, 1)
        box = Plot(
            left + x, middle - 0.42 * face.size, _SAMPLE * face.size, 0.84 * face.size, unit, unit
        )
        entries.append(Entry(layers, box, column_of(lines, left + x + indent, top + y, face)))
        x += needed + _BETWEEN * face.size
        row_height = max(row_height, len(lines) * face.line + 0.1 * face.size)
    return entries, y + row_height


def _samples(chart: Chart) -> dict[str, tuple[Layer, ...]]:
    """By label, one layer of each kind that bears it, redrawn in the unit square."""
    kinds: dict[str, dict[type, Layer]] = {}
    for below, layer in pairwise((None, *chart.layers)):
        if isinstance(layer, Band) and isinstance(below, Band) and below.ink == layer.ink:
            # The inner band of a fan is seen on top of the outer one.
            layer = replace(layer, opacity=1 - (1 - layer.opacity) * (1 - below.opacity))
        if layer and layer.label.strip():
            kinds.setdefault(layer.label, {}).setdefault(type(layer), _sample(layer))
    return {label: tuple(layers.values()) for label, layers in kinds.items()}


def _sample(layer: Layer) -> Layer:
    match layer:
        case Line():
            return replace(layer, x=[0, 1], y=[0.5, 0.5])
        case Guide():
            return replace(layer, axis="y", value=0.5)
        case Band():
            return replace(layer, x=[0, 1], low=[0, 0], high=[1, 1])
        case Bars():
            return replace(
                layer, position=[0.6], length=[1], base=None, width=0.7, horizontal=False
            )
        case Points():
            ranged = layer.low is not None
            return replace(layer, x=[0.5], y=[0.5], low=[0] if ranged else None, high=[1])
