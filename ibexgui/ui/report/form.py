"""The report's settings, which belong to the study and not to one colony."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QLineEdit, QPlainTextEdit

from ibexgui.fields import changed, value_at
from ibexgui.presentation.language import LANGUAGES
from ibexgui.presentation.plan.annex import has_annex
from ibexgui.presentation.report.outline import SECTIONS
from ibexgui.presentation.text import tr
from ibexgui.study.study import Case
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.form import Form, Option


class ReportForm(Form):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._add_line("title", tr("Title")).setPlaceholderText(tr("automatic"))
        self._add_line("author", tr("Author"))
        self._add_notes()
        languages = [Option(code, name) for code, name in LANGUAGES.items()]
        self.choice("language", tr("Language"), [Option("", tr("As the program")), *languages])
        self.check("all_colonies", tr("All colonies"), when=self._has_several)
        self.check(
            "detail",
            tr("Technical detail"),
            tip=tr(
                "Adds every section in full, with the models, checks and tables for biologists."
            ),
        )
        self.add(widgets.label(tr("Sections"), "heading"))
        for key, title in SECTIONS.items():
            in_detail_only = key in ("winters", "model")
            self.check(
                f"sections.{key}", tr(title), when=self._is_detailed if in_detail_only else None
            )
        self.check("sections.methods", tr("Methods and assumptions"))
        self.check("sections.annex", tr("Swiss annex (art. 4a)"), when=self._has_annex)
        self._column.setSpacing(5)

    @property
    def cases(self) -> tuple[Case, ...]:
        """Those that the report covers."""
        study = self.desk.document.study
        return study.cases if study.report.all_colonies else (self.case,)

    def value(self, path: str) -> Any:
        return value_at(self.desk.document.study.report, path)

    def set(self, path: str, value: Any) -> None:
        study = self.desk.document.study
        report = changed(study.report, path, value)
        self.desk.document.edit(replace(study, report=report), merge=f"report.{path}")

    def _has_several(self, case: Case) -> bool:
        return len(self.desk.document.study.cases) > 1

    def _is_detailed(self, case: Case) -> bool:
        return self.desk.document.study.report.detail

    def _has_annex(self, case: Case) -> bool:
        return any(map(has_annex, self.cases))

    def _add_line(self, path: str, title: str) -> QLineEdit:
        field = self.add(QLineEdit(maxLength=200), title)
        field.setObjectName(path)
        field.textEdited.connect(lambda text: self.set(path, text))
        self._keep_up(path, field.text, field.setText)
        return field

    def _add_notes(self) -> None:
        field = self.add(QPlainTextEdit(tabChangesFocus=True), tr("Notes"))
        field.setObjectName("notes")
        field.setFixedHeight(4 * field.fontMetrics().lineSpacing() + 12)
        self._keep_up("notes", field.toPlainText, field.setPlainText)
        field.textChanged.connect(lambda: self.set("notes", field.toPlainText()))

    def _keep_up(self, path: str, read: Callable[[], str], write: Callable[[str], None]) -> None:
        """Text is stored as it is typed, so only undo makes the field differ from the study."""
        self.follow(lambda case: None if read() == self.value(path) else write(self.value(path)))
