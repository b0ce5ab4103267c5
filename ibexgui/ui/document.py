"""The open study, the colony in view, and undo."""

import time
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from ibexgui.census.colony import Colony
from ibexgui.census.findings import findings
from ibexgui.problems import Problem
from ibexgui.study.region import with_case
from ibexgui.study.study import Case, Study

UNDO_STEPS = 200
_MERGE_SECONDS = 1.0


class Document(QObject):
    """Studies are immutable, so undo keeps whole ones, which share whatever did not change."""

    changed = Signal()
    """The study, the colony in view or the saved state is different."""
    switched = Signal()
    """Another colony or study is in view. Sent before `changed`."""

    def __init__(self) -> None:
        super().__init__()
        self.study = Study()
        self.index = 0
        self.path: Path | None = None
        self.file_findings: tuple[Problem, ...] = ()
        self._saved: Study | None = self.study
        self._past: list[tuple[Study, int]] = []
        self._future: list[tuple[Study, int]] = []
        self._last_edit = ("", 0.0)

    @property
    def is_empty(self) -> bool:
        return not self.study.cases

    @property
    def case(self) -> Case:
        return self.study.cases[self.index]

    @property
    def findings(self) -> tuple[Problem, ...]:
        """What reading the file, and the counts themselves, point out for the colony in view."""
        colony = self.case.colony
        own = (f for f in self.file_findings if f.values.get("colony") in (None, "", colony.name))
        return (*own, *findings(colony))

    @property
    def modified(self) -> bool:
        return not self.is_empty and self.study is not self._saved

    @property
    def can_undo(self) -> bool:
        return bool(self._past)

    @property
    def can_redo(self) -> bool:
        return bool(self._future)

    def load(
        self,
        study: Study,
        path: Path | None = None,
        *,
        modified: bool = False,
        file_findings: tuple[Problem, ...] = (),
    ) -> None:
        """Start afresh with another study. `path` is its study file, if it has one."""
        self.path, self.file_findings = path, file_findings
        self._saved = None if modified else study
        self._past, self._future, self._last_edit = [], [], ("", 0.0)
        self._show(study, 0, switched=True)

    def mark_saved(self, study: Study, path: Path) -> None:
        self._saved, self.path = study, path
        self.changed.emit()

    def select(self, index: int) -> None:
        if index != self.index:
            self._last_edit = ("", 0.0)
            self._show(self.study, index, switched=True)

    def edit(self, study: Study, *, index: int | None = None, merge: str = "") -> None:
        """An undoable change. Quick changes with the same `merge` key undo as one."""
        if study == self.study:
            return
        key, when = self._last_edit
        if not (merge and merge == key and time.monotonic() - when < _MERGE_SECONDS):
            self._past = [*self._past[1 - UNDO_STEPS :], (self.study, self.index)]
        self._future, self._last_edit = [], (merge, time.monotonic())
        self._show(study, self.index if index is None else index)

    def edit_case(self, case: Case, *, merge: str = "") -> None:
        self.edit(with_case(self.study, self.index, case), merge=merge)

    def edit_colony(self, colony: Colony) -> None:
        self.edit_case(replace(self.case, colony=colony))

    def set(self, path: str, value: Any) -> None:
        """Change the setting at a dotted path."""
        self.edit_case(self.case.with_setting(path, value), merge=path)

    def undo(self) -> None:
        self._travel(self._past, self._future)

    def redo(self) -> None:
        self._travel(self._future, self._past)

    def _travel(self, source: list[tuple[Study, int]], target: list[tuple[Study, int]]) -> None:
        if source:
            study, index = source.pop()
            # The colony that the step changed comes into view, whichever way it is taken.
            target.append((self.study, index))
            self._last_edit = ("", 0.0)
            self._show(study, index)

    def _show(self, study: Study, index: int, *, switched: bool = False) -> None:
        index = max(min(index, len(study.cases) - 1), 0)
        switched = switched or index != self.index or len(study.cases) != len(self.study.cases)
        self.study, self.index = study, index
        if switched:
            self.switched.emit()
        self.changed.emit()
