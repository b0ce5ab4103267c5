"""An unexpected error is logged and shown, and the program goes on."""

import platform
import sys
import traceback
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtWidgets import QApplication, QMessageBox

from ibexgui import __version__
from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.ui.data_folder import data_folder
from ibexgui.ui.desk import Desk


def log_path() -> Path:
    return data_folder() / "errors.log"


def catch_errors(desk: Desk) -> None:
    def handle(
        kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        if isinstance(error, Refusal):
            desk.tell(error.problem)
        else:
            _show(desk, _logged(error))

    sys.excepthook = handle


def _logged(error: BaseException) -> str:
    details = f"{datetime.now():%Y-%m-%d %H:%M:%S}, {__version__}, {platform.platform()}\n"
    details += "".join(traceback.format_exception(error))
    with suppress(OSError):
        log_path().parent.mkdir(parents=True, exist_ok=True)
        with log_path().open("a", encoding="utf-8") as log:
            print(details, file=log)
    return details


def _show(desk: Desk, details: str) -> None:
    # An error in painting comes again and again; one box is enough.
    if desk.window.findChild(QMessageBox, "unexpected_error"):
        return
    text = tr(
        "Something went wrong in the program. Your study is still open and can be saved. "
        "The details were written to {path}.",
        path=log_path(),
    )
    box = desk.message_box(text, QMessageBox.Icon.Critical)
    box.setObjectName("unexpected_error")
    box.setDetailedText(details)
    box.addButton(QMessageBox.StandardButton.Close)
    copy = box.addButton(tr("Copy the details"), QMessageBox.ButtonRole.ActionRole)
    copy.clicked.connect(lambda: QApplication.clipboard().setText(details))
    box.open()
