"""The room for the pages. On a very small screen it scrolls, so that the window still fits."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QScrollArea, QStackedWidget


class PageArea(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.stack = _Stack()
        self.stack.currentChanged.connect(self.stack.updateGeometry)
        self.setWidget(self.stack)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setMinimumSize(400, 300)


class _Stack(QStackedWidget):
    """Asks only for the least that the page in view needs."""

    def minimumSizeHint(self) -> QSize:
        return page.minimumSizeHint() if (page := self.currentWidget()) else QSize()

    def heightForWidth(self, width: int) -> int:
        return self.minimumSizeHint().height()
