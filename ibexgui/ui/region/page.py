"""The Region page: every colony in one table, and the yearly round."""

from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QMenu, QPushButton

from ibexgui import limits
from ibexgui.analysis.region import region_of
from ibexgui.analysis.region.results import ColonyResult, Region
from ibexgui.presentation.reading import Reading
from ibexgui.presentation.region.reading import region_reading
from ibexgui.presentation.region.standing import Gravity, standings_of
from ibexgui.presentation.text import tr
from ibexgui.problems import Problem
from ibexgui.progress import Cancelled
from ibexgui.study.region import with_case
from ibexgui.study.study import Study
from ibexgui.ui import widgets
from ibexgui.ui.answer import AnswerView
from ibexgui.ui.commands import action
from ibexgui.ui.desk import PAGE_WORK, Desk
from ibexgui.ui.page import PAGE_MARGIN, Page
from ibexgui.ui.region import actions
from ibexgui.ui.region.colonies_view import ColoniesView
from ibexgui.ui.region.details import Details

_REDRAW_MS = 150


class _Relay(QObject):
    """Carries each colony's result from the worker. It has no parent, so it outlives the page."""

    ready = Signal(object, int, object)


class RegionPage(Page):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.region: Region | None = None
        """With `reading`, None unless it is that of the study as it stands."""
        self.reading: Reading | None = None
        self._asked = Study()
        self._results: list[ColonyResult | None] = []
        self._stopped = False
        self._relay = _Relay()
        self._relay.ready.connect(self._take_result, Qt.ConnectionType.QueuedConnection)
        self._redraw = QTimer(self, singleShot=True, interval=_REDRAW_MS)
        self._redraw.timeout.connect(self._show_rows)
        self.answer = AnswerView()
        self.table = ColoniesView()
        self.table.target_typed.connect(self._set_target)
        self.table.refused.connect(self._refuse_target)
        self.table.opened.connect(self._open_colony, Qt.ConnectionType.QueuedConnection)
        self.exhibits = Details(desk)
        self.exhibits.opened.connect(self._open_colony, Qt.ConnectionType.QueuedConnection)
        self._again = widgets.button(tr("Calculate again"), self.refresh, primary=True)
        self._accept = widgets.button(tr("Accept the plans…"), self._accept_plans)
        hint = widgets.label(tr("Type a target, or double-click a colony to open it."), "hint")
        hint.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        enter = action(desk, "region.round_dialog:enter_counts")
        tools = widgets.row(
            widgets.button(tr("Enter the new counts…"), enter),
            self._accept,
            self._request_button(),
            self._again,
        )
        tools.addWidget(hint, 1)
        body = widgets.column(self.table)
        body.addWidget(self.exhibits, 1)
        layout = widgets.column(self.answer, tools, margin=PAGE_MARGIN)
        layout.addWidget(widgets.scrolling(widgets.holder(body)), 1)
        self.setLayout(layout)

    def refresh(self) -> None:
        study = self.desk.document.study
        study = Study(study.cases, links=study.links)
        if study == self._asked and (self.region or self.desk.worker.is_busy(PAGE_WORK)):
            return
        if [case.colony for case in study.cases] != [case.colony for case in self._asked.cases]:
            self.table.keeps_order = False
        self._results = _still_true(self._results, self._asked, study)
        self._asked, self._stopped = study, False
        self._show(None)
        work = partial(region_of, study, partial(self._relay.ready.emit, study))
        self.desk.worker.submit(PAGE_WORK, work, self._show, self._fail)

    def add_export_actions(self, menu: QMenu) -> None:
        from ibexgui.ui.export.actions import copy_item

        self._add_request_actions(menu)
        if self.region and self.table.table:
            menu.addAction(tr("Copy table"), partial(copy_item, self.desk, self.table.table))
            for total in self.exhibits.totals[:1]:
                menu.addAction(tr("Copy chart"), partial(copy_item, self.desk, total.items[0]))

    def hideEvent(self, event: QHideEvent) -> None:
        if self.table.keeps_order and not event.spontaneous():
            self.table.keeps_order = False
            self._redraw.start()

    def _request_button(self) -> QPushButton:
        self.request_button = QPushButton(tr("Save the request"))
        menu = QMenu(self.request_button)
        self._add_request_actions(menu)
        self.request_button.setMenu(menu)
        return self.request_button

    def _add_request_actions(self, menu: QMenu) -> None:
        for text, ending in (
            (tr("Save as PDF…"), "pdf"),
            (tr("Save as DOCX…"), "docx"),
            (tr("Save as a workbook…"), "xlsx"),
        ):
            menu.addAction(text, partial(actions.save_request, self.desk, ending))

    def _take_result(self, study: Study, index: int, result: ColonyResult) -> None:
        if study is self._asked and not self.region:
            self._results[index] = result
            if not self._redraw.isActive():
                self._redraw.start()

    def _show(self, region: Region | None) -> None:
        self.region, self.reading = region, region_reading(region) if region else None
        if region:
            self._results = list(region.colonies)
        # While targets are typed, a shorter answer must not move the table under the pointer.
        self.answer.hold_height(self.table.keeps_order and not region)
        self._accept.setEnabled(bool(region and actions.unsaved_plans(region)))
        self._again.setVisible(self._stopped)
        self.exhibits.show_region(region, self.reading)
        self._show_rows()

    def _show_rows(self) -> None:
        self._redraw.stop()
        standings = standings_of(self._asked.cases, self._results)
        self.table.show_standings(standings, tr("Stopped") if self._stopped else tr("Calculating…"))
        self.exhibits.show_standings(self.table.standings)
        ready = sum(map(bool, self._results))
        progress = tr("Calculating… {ready} of {n} are ready.", ready=ready, n=len(standings))
        headline = tr("The calculation was stopped.") if self._stopped else progress
        self.answer.show_reading(self.reading or Reading(headline))

    def _fail(self, error: Exception) -> None:
        self._stopped = True
        self._show(None)
        if not isinstance(error, Cancelled):
            raise error

    def _set_target(self, index: int, target: int | None) -> None:
        study = self.desk.document.study
        case = study.cases[index].with_setting("plan.target", target)
        self.desk.document.edit(with_case(study, index, case), index=index)

    def _refuse_target(self, text: str) -> None:
        self.desk.tell(Problem("bad_target", text=text, most=limits.ANIMALS))

    def _accept_plans(self) -> None:
        if self.region:
            actions.accept_plans(self.desk, self.region)

    def _open_colony(self, index: int) -> None:
        """On the page that deals with what it needs most."""
        for standing in (one for one in self.table.standings if one.index == index):
            about_counts = standing.gravity in (Gravity.NO_RESULT, Gravity.CENSUS)
            planned = standing.case.settings.plan.target and not about_counts
            self.desk.document.select(index)
            self.desk.go("plan" if planned else "census")


def _still_true(
    results: list[ColonyResult | None], before: Study, now: Study
) -> list[ColonyResult | None]:
    """Those of closed colonies that did not change stay in view."""
    linked = {name for link in (*before.links, *now.links) for name in link.names}
    known = {result.case: result for result in results if result and result.name not in linked}
    return [known.get(case) for case in now.cases]
