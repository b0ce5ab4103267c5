"""The values under the pointer, in a box that floats over a chart."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ibexgui.export.drawing.frame import Frame
from ibexgui.export.drawing.lettering import column_of
from ibexgui.presentation.export.readout import Readout

_PADDING, _FROM_POINTER = 6, 14


class ReadoutView(QWidget):
    def __init__(self, chart_view: QWidget) -> None:
        super().__init__(chart_view)
        self._shown: tuple[Readout, QPointF, Frame] | None = None
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    @property
    def lines(self) -> tuple[str, ...]:
        return self._shown[0].lines if self._shown and not self.isHidden() else ()

    def show_at(self, readout: Readout | None, pointer: QPointF, frame: Frame) -> None:
        self._shown = (readout, pointer, frame) if readout else None
        self.setVisible(readout is not None)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._shown is None:
            return
        readout, pointer, frame = self._shown
        style, face = frame.style, frame.style.face
        widest = self.width() - 2 * _PADDING - 2
        lines = [part for line in readout.lines for part in face.wrap(line, widest)]
        width = max(map(face.width, lines)) + 2 * _PADDING
        height = len(lines) * face.line + 2 * _PADDING
        left = pointer.x() + _FROM_POINTER
        if left + width >= self.width():
            left = max(pointer.x() - _FROM_POINTER - width, 0)
        top = max(min(pointer.y() + _FROM_POINTER, self.height() - height - 1), 0)
        with QPainter(self) as painter:
            painter.setPen(style.pen("muted"))
            painter.drawLine(frame.plot.line_at("y" if readout.lying else "x", readout.position))
            painter.setBrush(self.palette().base())
            painter.drawRect(QRectF(left, top, width, height).toRect())
            for text in column_of(lines, left + _PADDING, top + _PADDING, face):
                text.draw(painter, style.palette)
