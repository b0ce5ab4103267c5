"""The end of the yearly round: accepting the updated plans, and saving the request."""

from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog

from ibexgui.analysis.region import region_of
from ibexgui.analysis.region.results import Region
from ibexgui.presentation.language import speaking
from ibexgui.presentation.region.standing import region_standings
from ibexgui.presentation.region.tables import changes_table
from ibexgui.presentation.report.compose import report_language
from ibexgui.presentation.report.request import request_stem
from ibexgui.presentation.text import tr, trn
from ibexgui.problems import Refusal
from ibexgui.simulation.planner.trial import Trial
from ibexgui.study.yearly_round import unsaved, with_accepted
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.export.table_view import TableView
from ibexgui.ui.report.reason import ask_reason


def unsaved_plans(region: Region) -> dict[int, Trial]:
    """By the colony's place in the study."""
    return {
        index: result.planning.trial
        for index, result in enumerate(region.colonies)
        if result.planning and unsaved(result.case, result.planning.trial)
    }


def accept_plans(desk: Desk, region: Region) -> None:
    trials = unsaved_plans(region)
    dialog = ChangesDialog(desk, region, trials)
    accepted = dialog.exec()
    dialog.deleteLater()
    if not accepted:
        return
    try:
        desk.document.edit(with_accepted(desk.document.study, trials))
    except Refusal as refusal:
        desk.tell(refusal.problem)
    else:
        desk.announce(tr("The plans are now part of the study. Save the study to keep them."))


class ChangesDialog(QDialog):
    def __init__(self, desk: Desk, region: Region, trials: dict[int, Trial]) -> None:
        super().__init__(desk.window)
        self.setWindowTitle(tr("What changed"))
        self.view = TableView()
        self.view.show_table(
            changes_table([one for one in region_standings(region) if one.index in trials])
        )
        hint = tr(
            "Accepted plans are saved in the study, and next year’s counts are compared with "
            "them. Earlier saved plans are kept."
        )
        text = trn("Accept this plan", "Accept these {n} plans", len(trials))
        accept = widgets.button(text, self.accept, primary=True)
        accept.setDefault(True)
        buttons = widgets.row(None, widgets.button(tr("Cancel"), self.reject), accept)
        self.setLayout(widgets.column(self.view, widgets.label(hint, "hint"), buttons, margin=16))
        rows = min(len(trials), 18) + 9
        widgets.fit_screen(self, QSize(1100, rows * (self.fontMetrics().height() + 8)))


def save_request(desk: Desk, ending: str) -> None:
    from ibexgui.export.request import write_request

    if ending != "xlsx" and not ask_reason(desk, desk.document.study.cases, tr("Save the request")):
        return
    study = desk.document.study
    if not (region := desk.run_modal(tr("Calculating…"), partial(region_of, study))):
        return
    with speaking(report_language(study.report)):
        name = f"{request_stem(region)}.{ending}"
    path = desk.ask_save_path(tr("Save the request"), name, {ending: ending.upper()})
    if path and desk.run_modal(tr("Saving…"), partial(write_request, region, study.report, path)):
        desk.announce(tr("Saved as {file}", file=path.name))
