"""A chart on the screen: pyqtgraph holds the data, inside the frame that exports have too."""

from dataclasses import replace

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPalette, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QGraphicsItem, QSizePolicy, QWidget

from ibexgui.export.drawing.frame import Frame, fitted_frame
from ibexgui.export.drawing.lettering import Face
from ibexgui.export.drawing.style import Style
from ibexgui.presentation.chart import Chart, Guide
from ibexgui.presentation.export.readout import readout
from ibexgui.presentation.palette import Palette
from ibexgui.ui.export.plot_items import SPILL, guide_line, items_of
from ibexgui.ui.export.readout_view import ReadoutView


class ChartView(QWidget):
    dragged = Signal(str, int)
    """A guide's setting, and the value to which the user has moved it."""
    holding = Signal(bool)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.chart: Chart | None = None
        self.frame: Frame | None = None
        self._items: list[QGraphicsItem] = []
        self._handles: dict[str, pg.InfiniteLine] = {}
        self._last_sent: int | None = None
        self._box = pg.ViewBox(enableMouse=False, enableMenu=False, defaultPadding=0)
        self._box.disableAutoRange()
        self.canvas = pg.GraphicsView(self, background=None)
        self.canvas.setCentralItem(self._box)
        self.canvas.setAntialiasing(True)
        self.canvas.setStyleSheet("background: transparent")
        self.canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.canvas.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self.canvas.setAcceptDrops(False)
        self.canvas.viewport().installEventFilter(self)
        self.readout = ReadoutView(self)
        self.setMinimumSize(180, 150)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_chart(self, chart: Chart) -> None:
        self.chart = chart
        self.setAccessibleName(chart.title)
        labels = dict.fromkeys([chart.x.label, chart.y.label, *(a.label for a in chart.layers)])
        self.setAccessibleDescription(", ".join(filter(None, labels)))
        self._redraw()

    def sizeHint(self) -> QSize:
        return QSize(480, 280)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self.palette().base())
            if self.frame:
                self.frame.draw_surround(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.readout.resize(self.size())
        self._redraw()

    def showEvent(self, event: QShowEvent) -> None:
        self._redraw()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self._redraw()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self.readout.hide()
        elif event.type() == QEvent.Type.MouseMove and isinstance(event, QMouseEvent):
            self._read_at(event.position() + QPointF(self.canvas.pos()))
        return False

    def _style(self) -> Style:
        dark = self.palette().color(QPalette.ColorRole.Base).lightness() < 128
        size = self.fontInfo().pixelSize() - (self.width() < 420)
        face = Face(size, screen_family=self.font().family())
        return Style(face, Palette.DARK if dark else Palette.LIGHT)

    def _held(self) -> str:
        """The setting whose line is being dragged."""
        return next((setting for setting, line in self._handles.items() if line.moving), "")

    def _redraw(self) -> None:
        # A new view is resized and restyled several times before it is shown.
        if self.chart is None or not self.isVisible():
            return
        chart = replace(self.chart, subject="")
        frame = fitted_frame(chart, self.width(), self.height(), self._style())
        if self.frame and self._held():
            # Axes that moved would take the line from under the pointer.
            frame = replace(self.frame, chart=chart, legend=frame.legend)
        self.frame = frame
        self._place_canvas(frame)
        self._fill_canvas(frame)
        self.readout.hide()
        self.update()

    def _place_canvas(self, frame: Frame) -> None:
        plot = frame.plot
        outer = plot.rect.adjusted(-SPILL, -SPILL, SPILL, SPILL).toRect()
        self.canvas.setGeometry(outer)
        self._box.setGeometry(QRectF(0, 0, outer.width(), outer.height()))
        left, top = plot.values_at(QRectF(outer).topLeft())
        right, bottom = plot.values_at(QRectF(outer).bottomRight())
        self._box.setRange(xRange=(left, right), yRange=(bottom, top), padding=0)

    def _fill_canvas(self, frame: Frame) -> None:
        held = self._held()
        kept = self._handles.get(held)
        for item in self._items:
            if item is not kept:
                self._box.removeItem(item)
        self._items, self._handles = ([kept], {held: kept}) if kept else ([], {})
        for depth, layer in enumerate(frame.chart.layers):
            if isinstance(layer, Guide) and layer.setting:
                items = [] if layer.setting == held else [self._handle(layer, frame)]
            else:
                items = items_of(layer, frame.plot, frame.style)
            for item in items:
                item.setZValue(depth)
                self._box.addItem(item, ignoreBounds=True)
            self._items += items

    def _handle(self, guide: Guide, frame: Frame) -> pg.InfiniteLine:
        line = self._handles[guide.setting] = guide_line(guide, frame.plot, frame.style)
        line.sigDragged.connect(self._moved)
        # Queued, because redrawing removes the line that is still handling the release.
        line.sigPositionChangeFinished.connect(self._released, Qt.ConnectionType.QueuedConnection)
        return line

    def _moved(self, line: pg.InfiniteLine) -> None:
        self.holding.emit(True)
        value = round(line.value())
        if value != self._last_sent:
            self._last_sent = value
            self.dragged.emit(next(s for s, own in self._handles.items() if own is line), value)

    def _released(self) -> None:
        self.holding.emit(False)
        sent, self._last_sent = self._last_sent, None
        guides = self.chart.layers if self.chart else ()
        # Until the chart for the last value arrives, the line stays where it was dropped.
        if any(isinstance(g, Guide) and g.setting and g.value == sent for g in guides):
            self._redraw()

    def _read_at(self, place: QPointF) -> None:
        if self.frame is None or self._held():
            return
        plot = self.frame.plot
        found = readout(self.frame.chart, *plot.values_at(place), plot.x, plot.y)
        self.readout.show_at(found, place, self.frame)
