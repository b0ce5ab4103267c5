"""Progress and Cancel for the page's work."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QStatusBar

from ibexgui.presentation.text import tr
from ibexgui.ui import widgets
from ibexgui.ui.desk import PAGE_WORK, Desk

SHOW_AFTER_MS = 200
MESSAGE_MS = 8000


class StatusBar(QStatusBar):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.bar = QProgressBar(maximum=100, textVisible=False)
        self.bar.setAccessibleName(tr("Calculating…"))
        self.bar.setFixedSize(220, 10)
        self.cancel = widgets.button(tr("Cancel"), lambda: desk.worker.cancel(PAGE_WORK))
        caption = widgets.label(tr("Calculating…"))
        caption.setWordWrap(False)
        self._work = widgets.holder(widgets.row(None, caption, self.bar, self.cancel))
        self.addPermanentWidget(self._work)
        self.setFixedHeight(self.cancel.sizeHint().height() + 6)
        self._work.hide()
        self._delay = QTimer(self, singleShot=True, interval=SHOW_AFTER_MS)
        self._delay.timeout.connect(self._work.show)
        desk.worker.busy_changed.connect(self._set_busy)
        desk.worker.progressed.connect(self._set_progress)
        desk.announced.connect(self._announce)

    def _announce(self, text: str) -> None:
        self.showMessage(text, MESSAGE_MS)

    def _set_busy(self, channel: str, busy: bool) -> None:
        if channel != PAGE_WORK:
            return
        self.bar.setValue(0)
        if busy:
            self._delay.start()
        else:
            self._delay.stop()
            self._work.hide()

    def _set_progress(self, channel: str, fraction: float) -> None:
        if channel == PAGE_WORK:
            self.bar.setValue(round(100 * fraction))
