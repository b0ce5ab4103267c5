"""Small widgets in the program's look. They never take text for markup."""

import html
from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

_FRAME = QSize(20, 50)


def label(text: str = "", role: str = "") -> QLabel:
    """Wrapping plain text. Roles: `title`, `headline`, `heading`, `hint`, `caution`, `error`."""
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setWordWrap(True)
    widget.setProperty("role", role)
    return widget


def tip(text: str) -> str:
    """A tooltip that wraps and shows `text` literally."""
    return f"<p>{html.escape(text)}</p>" if text else ""


def literal(text: str) -> str:
    """For menus, tabs and buttons, where `&` would mark a shortcut."""
    return text.replace("&", "&&")


def button(text: str, action: Callable[[], object], *, primary: bool = False) -> QPushButton:
    widget = QPushButton(literal(text))
    widget.setProperty("role", "primary" if primary else "")
    widget.setAutoDefault(True)  # Enter presses it outside dialogs too.
    widget.clicked.connect(lambda: action())
    return widget


def column(*parts: QWidget | QLayout | None, spacing: int = 8, margin: int = 0) -> QVBoxLayout:
    """None is a stretch."""
    layout = QVBoxLayout()
    _fill(layout, parts, spacing, margin)
    return layout


def row(*parts: QWidget | QLayout | None, spacing: int = 8, margin: int = 0) -> QHBoxLayout:
    """None is a stretch."""
    layout = QHBoxLayout()
    _fill(layout, parts, spacing, margin)
    return layout


def _fill(
    layout: QBoxLayout, parts: tuple[QWidget | QLayout | None, ...], spacing: int, margin: int
) -> None:
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)


def holder(layout: QLayout, role: str = "") -> QFrame:
    """A widget around a layout. The role `card` draws it on the paper colour, with a border."""
    widget = QFrame()
    widget.setProperty("role", role)
    widget.setLayout(layout)
    return widget


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidget(content)
    return area


def fit_screen(window: QWidget, wished: QSize, *, or_fill: bool = False) -> None:
    """Size a window so that its frame is on the screen too. With `or_fill`, one that had to
    shrink is maximised."""
    window.resize(wished.boundedTo(window.screen().availableSize() - _FRAME))
    if or_fill and window.size() != wished:
        window.setWindowState(Qt.WindowState.WindowMaximized)


def discard(widget: QWidget) -> None:
    """Take a widget away, safely even from inside one of its own signals."""
    widget.blockSignals(True)
    for child in widget.findChildren(QWidget):
        child.blockSignals(True)
    widget.hide()
    widget.deleteLater()


class Choice(QComboBox):
    """A drop-down that never widens its column, and that scrolling past does not change."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()
