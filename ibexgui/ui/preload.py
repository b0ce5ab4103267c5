"""Loads the pages' code while the user reads the first one, in steps too short to be felt.

It stays on the window's thread, because PySide builds its classes on first use, without a lock.
"""

from collections.abc import Iterator
from importlib import import_module

from PySide6 import QtCore, QtGui, QtWidgets

from ibexgui.lazy import load
from ibexgui.ui.pages import PAGES

_PAUSE_MS = 20


def preload(parent: QtCore.QObject) -> QtCore.QTimer:
    """The timer is active until all is loaded."""
    timer, steps = QtCore.QTimer(parent, interval=_PAUSE_MS), _steps()

    def step() -> None:
        if next(steps, None) is None:
            timer.stop()

    timer.timeout.connect(step)
    timer.start()
    return timer


def _steps() -> Iterator[object]:
    # pyqtgraph has every Qt class built, which is nearly half of its import.
    for module in (QtCore, QtGui, QtWidgets):
        yield [getattr(module, name) for name in dir(module)]
    yield import_module("pyqtgraph")
    for page in PAGES.values():
        yield load(f"ui.{page.maker}")
