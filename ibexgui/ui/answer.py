"""The sentences at the top of a page."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QSizePolicy, QToolButton

from ibexgui.presentation.reading import Reading
from ibexgui.presentation.text import trn
from ibexgui.ui import widgets

MAX_SHARE_OF_WINDOW = 0.3


class AnswerView(QScrollArea):
    """As tall as its text, until that would squeeze the charts: then it scrolls."""

    def __init__(self) -> None:
        super().__init__()
        self._held = False
        self.headline = widgets.label(role="headline")
        self.sentences = widgets.label()
        self.cautions = widgets.label(role="caution")
        parts = (self.headline, self.sentences, self.cautions)
        for part in parts:
            part.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.more = QToolButton()
        self.more.setCheckable(True)
        self.more.setProperty("role", "section")
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.more.toggled.connect(lambda: self.show_reading(self._reading))
        self._text = widgets.holder(widgets.column(*parts, self.more, spacing=6))
        self.setWidget(self._text)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.show_reading(Reading(""))

    def show_reading(self, reading: Reading) -> None:
        self.headline.setText(reading.headline)
        self.sentences.setText(" ".join(reading.sentences))
        self._reading, unfolded = reading, self.more.isChecked()
        cautions = reading.cautions if unfolded else reading.first_cautions
        bullet = "• " if len(cautions) > 1 else ""
        self.cautions.setText("\n".join(bullet + caution for caution in cautions))
        folded = len(reading.folded_cautions)
        self.more.setText(trn("{n} more caution", "{n} more cautions", folded))
        self.more.setArrowType(Qt.ArrowType.UpArrow if unfolded else Qt.ArrowType.RightArrow)
        self.more.setVisible(bool(folded))
        for part in (self.sentences, self.cautions):
            part.setVisible(bool(part.text()))
        self.updateGeometry()

    def hold_height(self, held: bool) -> None:
        """While a line is dragged, a longer sentence must not move the chart under the pointer."""
        self._held = held
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        if self._held:
            return QSize(300, self.height())
        needed = self._text.heightForWidth(self.width())
        return QSize(300, min(needed, int(MAX_SHARE_OF_WINDOW * self.window().height())))

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.updateGeometry()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        return super().viewportEvent(event)
