"""The Report page: what goes in, how it will look, and Save."""

from functools import partial

from PySide6.QtWidgets import QMenu

from ibexgui import progress
from ibexgui.export.report.files import write_report
from ibexgui.export.report.pages import Sheet, lay_out
from ibexgui.presentation.problems import explain
from ibexgui.presentation.report.compose import compose, report_stem
from ibexgui.presentation.text import tr, trn
from ibexgui.problems import Refusal
from ibexgui.progress import Cancelled
from ibexgui.study.settings.link import Link
from ibexgui.study.settings.report import ReportSettings
from ibexgui.study.study import Case
from ibexgui.ui import widgets
from ibexgui.ui.desk import PAGE_WORK, Desk
from ibexgui.ui.page import PAGE_MARGIN, Page
from ibexgui.ui.report.form import ReportForm
from ibexgui.ui.report.preview import Preview
from ibexgui.ui.report.reason import ask_reason
from ibexgui.ui.topic_page import CONTROLS_WIDTH

Question = tuple[tuple[Case, ...], ReportSettings, tuple[Link, ...]]


class ReportPage(Page):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._asked: Question | None = None
        self._answered: Question | None = None
        self.form = ReportForm(desk)
        self.preview = Preview()
        self.headline = widgets.label(role="headline")
        self._again = widgets.button(tr("Calculate again"), self.refresh)
        self._saves = {tr("Save as PDF…"): "pdf", tr("Save as DOCX…"): "docx"}
        top = widgets.row()
        top.addWidget(self.headline, 1)
        top.addWidget(self._again)
        for text, ending in self._saves.items():
            top.addWidget(
                widgets.button(text, partial(self._save, ending), primary=ending == "pdf")
            )
        column = widgets.column(self.form, None)
        column.setContentsMargins(0, 0, 10, 0)
        controls = widgets.scrolling(widgets.holder(column))
        controls.setFixedWidth(CONTROLS_WIDTH)
        layout = widgets.column(top, margin=PAGE_MARGIN)
        layout.addLayout(widgets.row(controls, self.preview, spacing=4), 1)
        self.setLayout(layout)
        self._again.hide()

    def reset(self) -> None:
        self._asked = self._answered = None
        self.preview.show_sheets([])

    def refresh(self) -> None:
        self.form.refresh()
        question = self._question()
        if question == self._answered:
            return
        if question == self._asked and self.desk.worker.is_busy(PAGE_WORK):
            return
        self._asked, self._answered = question, None
        self._again.hide()
        self.headline.setText(tr("Calculating…"))
        self.preview.mark_stale()
        self.desk.worker.submit(PAGE_WORK, partial(_sheets, *question), self._show, self._fail)

    def add_export_actions(self, menu: QMenu) -> None:
        for text, ending in self._saves.items():
            menu.addAction(text, partial(self._save, ending))

    def _question(self) -> Question:
        study = self.desk.document.study
        return self.form.cases, study.report, study.links

    def _show(self, sheets: list[Sheet]) -> None:
        self._answered = self._asked
        self.preview.show_sheets(sheets)
        self.headline.setText(
            trn("The report has {n} page.", "The report has {n} pages.", len(sheets))
        )

    def _fail(self, error: Exception) -> None:
        self.preview.show_sheets([])
        if isinstance(error, Refusal):
            self.headline.setText(explain(error.problem))
            return
        self.headline.setText(tr("The calculation was stopped."))
        self._again.show()
        if not isinstance(error, Cancelled):
            raise error

    def _save(self, ending: str) -> None:
        cases, settings, _ = self._question()
        if settings.sections.annex and not ask_reason(self.desk, cases, tr("Save the report")):
            return
        cases, settings, links = self._question()
        name = f"{report_stem(cases, settings)}.{ending}"
        path = self.desk.ask_save_path(tr("Save the report"), name, {ending: ending.upper()})
        if path and self.desk.run_modal(
            tr("Saving…"), partial(write_report, cases, settings, path, links)
        ):
            self.desk.announce(tr("Saved as {file}", file=path.name))


def _sheets(
    cases: tuple[Case, ...], settings: ReportSettings, links: tuple[Link, ...]
) -> list[Sheet]:
    with progress.portion(0, 0.9):
        report = compose(cases, settings, links=links)
    with progress.portion(0.9, 1):
        return lay_out(report)
