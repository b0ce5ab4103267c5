"""Keeps the recovery copy up to date, and finds those that a crash left behind."""

import secrets
from collections.abc import Iterator
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QLockFile, QObject, QTimer

from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.study.recovery import Recovery, copies_in
from ibexgui.study.study import Study
from ibexgui.ui.data_folder import data_folder
from ibexgui.ui.desk import Desk

DELAY_MS = 2000
_CHANNEL = "recovery"


class RecoveryKeeper(QObject):
    """A copy is locked while its program runs, so two windows never take each other's."""

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._desk = desk
        self._own = Recovery(data_folder() / "recovery" / secrets.token_hex(8))
        self._locks: dict[Recovery, QLockFile] = {}
        self._replaced: list[Recovery] = []
        self._kept: Study | None = None
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._keep)
        desk.document.changed.connect(self._notice_change)

    def abandoned(self) -> Iterator[Recovery]:
        """The copies of programs that no longer run, newest first, each locked in its turn."""
        for copy in copies_in(self._own.folder.parent):
            if copy in self._locks or not self._lock(copy):
                continue
            try:
                if copy.exists:
                    yield copy
                else:
                    copy.remove()
            finally:
                if copy not in self._replaced:
                    self._locks.pop(copy).unlock()

    def take_over(self, copy: Recovery) -> None:
        """Its work is open again. It stays until this program has a copy of its own."""
        self._replaced.append(copy)

    def close(self) -> None:
        """After the worker has stopped, and the user has saved or discarded the work."""
        self._timer.stop()
        self._remove([self._own, *self._replaced])

    def _notice_change(self) -> None:
        document = self._desk.document
        if not document.modified:
            self._timer.stop()
            if self._kept:
                self._kept = None
                self._desk.worker.submit(_CHANNEL, self._own.forget, self._done, self._failed)
            self._done()
        elif document.study is not self._kept and not self._timer.isActive():
            self._timer.start()

    def _keep(self) -> None:
        document = self._desk.document
        with suppress(OSError):
            self._own.folder.parent.mkdir(parents=True, exist_ok=True)
            if self._own in self._locks or self._lock(self._own):
                self._own.folder.mkdir(exist_ok=True)
        self._kept = document.study
        work = partial(self._own.keep, document.study, document.path)
        self._desk.worker.submit(_CHANNEL, work, self._done, self._failed)

    def _done(self, _result: None = None) -> None:
        self._remove(self._replaced)
        self._replaced = []

    def _failed(self, error: Exception) -> None:
        if not isinstance(error, Refusal | OSError):
            raise error
        self._desk.announce(tr("No recovery copy could be kept. Save your study often."))

    def _lock(self, copy: Recovery) -> bool:
        lock = QLockFile(f"{copy.folder}.lock")
        # Age alone must not free a lock: only the end of the program that holds it.
        lock.setStaleLockTime(0)
        if lock.tryLock(0):
            self._locks[copy] = lock
        return copy in self._locks

    def _remove(self, copies: list[Recovery]) -> None:
        for copy in copies:
            copy.remove()
            if lock := self._locks.pop(copy, None):
                lock.unlock()
