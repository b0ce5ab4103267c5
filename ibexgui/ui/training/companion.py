"""A window beside the main one, which keeps its state when closed and follows the language."""

from typing import Self

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QPushButton, QWidget

from ibexgui.presentation.language import language
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk


class Companion(QDialog):
    SIZE = QSize(1000, 660)

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk.window)
        self.desk = desk
        self._language = ""
        self._content: QWidget | None = None
        self._layout = widgets.column()
        self.setLayout(self._layout)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        widgets.fit_screen(self, self.SIZE)

    @classmethod
    def of(cls, desk: Desk) -> Self:
        return desk.window.findChild(cls) or cls(desk)

    def make_content(self) -> QWidget:
        """All that the window shows, from its state and in the current language."""
        raise NotImplementedError

    def bring_up(self) -> None:
        self.rebuild()
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()

    def rebuild(self) -> None:
        if self._content:
            widgets.discard(self._content)
        self._language, self._content = language(), self.make_content()
        self._layout.addWidget(self._content)
        self._content.show()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # In a dialog, Enter in any field would press some button.
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif isinstance(button := self.focusWidget(), QPushButton):
            button.click()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.LanguageChange, QEvent.Type.LocaleChange):
            QTimer.singleShot(0, self, self._follow_language)

    def _follow_language(self) -> None:
        if self.isVisible() and self._language != language():
            self.rebuild()
