"""Starting the window."""

import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QSettings, QTimer
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from ibexgui.paths import RESOURCES
from ibexgui.ui.errors import catch_errors
from ibexgui.ui.locale import preferred_language, use_language
from ibexgui.ui.preload import preload
from ibexgui.ui.theme import follow_system_theme
from ibexgui.ui.window import MainWindow


def application() -> QApplication:
    existing = QApplication.instance()
    # macOS also sends each argument as a file to open, which Qt drops if it knows the argument.
    app = existing if isinstance(existing, QApplication) else QApplication(sys.argv)
    app.setApplicationName("ibexgui")
    app.setDesktopFileName("ibexgui")
    app.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
    follow_system_theme(app)
    # Each call into Qt gives up the interpreter; a busy worker must hand it back quickly.
    sys.setswitchinterval(0.0002)
    return app


def user_preferences() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "ibexgui", "ibexgui")


def run(file: Path | None = None, language: str | None = None) -> int:
    app, preferences = application(), user_preferences()
    use_language(app, language or preferred_language(preferences))
    window = MainWindow(preferences)
    catch_errors(window.desk)
    if sys.platform == "darwin":
        app.installEventFilter(_FinderFiles(window))
    window.show()
    preload(window)
    QTimer.singleShot(0, window, lambda: _begin(window, file))
    return app.exec()


def _begin(window: MainWindow, file: Path | None) -> None:
    files = window.desk.files
    if not files.offer_recovery() and file:
        files.open_path(file)


class _FinderFiles(QObject):
    """macOS passes a double-clicked study as an event, not as an argument."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._files = window.desk.files

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._files.open_path(Path(event.file()))
            return True
        return False
