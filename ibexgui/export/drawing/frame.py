"""All that surrounds a chart's data, laid out for a given size: title, axes and legend."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QLineF, QPointF
from PySide6.QtGui import QPainter

from ibexgui.export.drawing.layers import Plot, draw_layer
from ibexgui.export.drawing.legend import Entry, legend
from ibexgui.export.drawing.lettering import CENTRE, Face, Text, column_of
from ibexgui.export.drawing.style import Style
from ibexgui.export.drawing.ticks import x_ticks, y_ticks
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.export.scales import span_of

_LEAST_PLOT_SHARE = 0.42
_SMALLEST_PIXELS, _SMALLEST_POINTS = 10, 6


@dataclass(frozen=True)
class Frame:
    chart: Chart
    style: Style
    plot: Plot
    x_ticks: list[float]
    y_ticks: list[float]
    texts: list[Text]
    legend: list[Entry]

    def draw(self, painter: QPainter) -> None:
        """The whole chart."""
        self.draw_surround(painter)
        for layer in self.chart.layers:
            draw_layer(painter, layer, self.plot, self.style)

    def draw_surround(self, painter: QPainter) -> None:
        plot, style = self.plot, self.style
        painter.setPen(style.pen("grid"))
        if self.chart.y.names:
            painter.drawLines([plot.line_at("x", value) for value in self.x_ticks])
        else:
            painter.drawLines([plot.line_at("y", value) for value in self.y_ticks])
        painter.setPen(style.pen("muted"))
        painter.drawLines([plot.line_at("x", plot.x.low), plot.line_at("y", plot.y.low)])
        feet = [(plot.point(x, plot.y.low), QPointF(0, 0.3 * style.em)) for x in self.x_ticks]
        feet += [(plot.point(plot.x.low, y), QPointF(-0.3 * style.em, 0)) for y in self.y_ticks]
        painter.drawLines([QLineF(foot, foot + tick) for foot, tick in feet])
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for text in self.texts:
            text.draw(painter, style.palette)
        for entry in self.legend:
            entry.draw(painter, style)


def fitted_frame(chart: Chart, width: float, height: float, style: Style) -> Frame:
    """The frame with the largest text that leaves the data enough room."""
    step, smallest = (1, _SMALLEST_PIXELS) if style.face.screen_family else (0.5, _SMALLEST_POINTS)
    while True:
        frame = _frame(chart, width, height, style)
        roomy = min(frame.plot.height / height, frame.plot.width / width) >= _LEAST_PLOT_SHARE
        rows = len(chart.y.names) * style.face.size * 1.05
        if (roomy and rows <= frame.plot.height) or style.em - step < smallest:
            return frame
        style = replace(style, face=replace(style.face, size=style.em - step))


def _frame(chart: Chart, width: float, height: float, style: Style) -> Frame:
    face, em = style.face, style.em
    edge = 0.4 * em
    inner = width - 2 * edge
    texts, top = _heading(chart, face, edge, inner)
    legend_height = legend(chart, face, edge, 0, inner)[1]
    legend_top = height - edge - legend_height
    x_label = face.wrap(chart.x.label, 0.8 * inner)
    floor = legend_top - len(x_label) * face.line - (0.4 * em if legend_height else 0)

    # Each axis's labels take room from the other, so the layout is refined once.
    plot = Plot(
        edge, top, inner, max(floor - top - 2 * em, em), span_of(chart, "x"), span_of(chart, "y")
    )
    for _ in range(2):
        y_label = face.wrap(chart.y.label, max(floor - top, 6 * em))
        left = edge + len(y_label) * face.line + 0.45 * em * bool(y_label)
        left += y_ticks(chart.y, plot, face, 0.38 * width).room
        plot = replace(plot, left=left, width=max(width - left - edge - 0.6 * em, em))
        below = x_ticks(chart.x, plot, face, width).room
        plot = replace(plot, height=max(floor - below - top, em))
    across, up = x_ticks(chart.x, plot, face, width), y_ticks(chart.y, plot, face, 0.38 * width)

    half = max(map(face.width, x_label), default=0) / 2
    texts += column_of(
        x_label, min(plot.left + plot.width / 2, width - edge - half), floor, face, CENTRE
    )
    half = max(map(face.width, y_label), default=0) / 2
    middle = max(top + plot.height / 2, top + half)
    texts += [
        Text(line, edge + index * face.line, middle + face.width(line) / 2, face, turned=True)
        for index, line in enumerate(y_label)
    ]
    # The legend starts below the axis if that takes no further row.
    entries, needed = legend(chart, face, plot.left, legend_top, width - edge - plot.left)
    if needed > legend_height:
        entries = legend(chart, face, edge, legend_top, inner)[0]
    texts += across.texts + up.texts
    return Frame(chart, style, plot, across.values, up.values, texts, entries)


def _heading(chart: Chart, face: Face, edge: float, width: float) -> tuple[list[Text], float]:
    """The title and the subject, and where the plot may begin."""
    bold = face.scaled(1.1, bold=True)
    texts = column_of(bold.wrap(chart.title, width), edge, edge, bold)
    below = edge + len(texts) * bold.line
    subject = column_of(face.wrap(chart.subject, width), edge, below, face, ink="faint_text")
    return texts + subject, below + len(subject) * face.line + 0.8 * face.size
