"""The buttons with which the user answers a plan's signals."""

from dataclasses import replace

from PySide6.QtWidgets import QLineEdit

from ibexgui.analysis import heeding
from ibexgui.analysis.plan import Planning
from ibexgui.census.signals import RESTRAINING
from ibexgui.presentation.signals import signal_name
from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.study.study import Case
from ibexgui.ui import widgets
from ibexgui.ui.form import Form
from ibexgui.ui.prompt import prompt


class SignalButtons:
    """Each is shown only while the plan in view has a signal that it can answer."""

    def __init__(self, form: Form) -> None:
        self._form = form
        self._codes: list[str] = []
        self._jump_year = 0
        self._mark = form.button("", self._mark_new_method)
        self._overrule = form.button(
            tr("Overrule the signal…"),
            self._ask,
            tip=tr("Disease control or damage to the forest can justify a cull all the same."),
        )
        self._heed = form.button(tr("Heed the signals again"), self._heed_all)
        self.hide()

    def hide(self) -> None:
        for button in (self._mark, self._overrule, self._heed):
            button.hide()

    def show_for(self, case: Case, planning: Planning) -> None:
        raised = {signal.code for signal in planning.signals} - {"step"}
        raised -= {one.code for one in heeding.standing(case)}
        if jumps := heeding.doubted_jumps(case):
            raised.add("step")
            self._jump_year = jumps[-1].year
            self._mark.setText(tr("Counting changed in {year}", year=self._jump_year))
        self._codes = [code for code in RESTRAINING if code in raised]
        self._mark.setVisible(bool(jumps))
        self._overrule.setVisible(bool(self._codes))
        self._heed.setVisible(bool(heeding.standing(case)))

    def _mark_new_method(self) -> None:
        document = self._form.desk.document
        colony = document.case.colony
        rows = (
            row.with_value("new_method", 1.0)
            if (row.year, row.season) == (self._jump_year, colony.season)
            else row
            for row in colony.rows
        )
        document.edit_colony(replace(colony, rows=tuple(rows)))

    def _ask(self) -> None:
        form, codes = self._form, self._codes
        signal, reason = widgets.Choice(tr("Signal")), QLineEdit()
        signal.addItems([signal_name(code) for code in codes])
        reason.setPlaceholderText(tr("It is kept in the study and printed in the report."))

        def overruled() -> Case:
            if not reason.text().strip():
                raise Refusal("overruling_needs_reason")
            return heeding.despite(form.case, codes[signal.currentIndex()], reason.text())

        fields = {tr("Signal"): signal, tr("Reason"): reason}
        if case := prompt(form.desk, tr("Overrule a signal"), fields, overruled):
            form.desk.document.edit_case(case)

    def _heed_all(self) -> None:
        case = self._form.case
        for overruling in heeding.standing(case):
            case = heeding.heeding(case, overruling.code)
        self._form.desk.document.edit_case(case)
