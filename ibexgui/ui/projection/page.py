"""The Projection page."""

from ibexgui.presentation.projection.assumptions import scenario_name
from ibexgui.presentation.text import tr
from ibexgui.study.scenarios import with_copied_scenario, without_shown_scenario
from ibexgui.study.settings.scenario import MAX_SCENARIOS
from ibexgui.study.study import Case
from ibexgui.ui.desk import Desk
from ibexgui.ui.form import Form, Option
from ibexgui.ui.topic_page import TopicPage


class ProjectionPage(TopicPage):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, ["projection", "comparison"])

    def add_controls(self, form: Form) -> None:
        document = self.desk.document
        form.choice("shown_scenario", tr("Scenario"), _scenario_options)
        left, right = form.pair()
        copy = left.button(
            tr("Copy"),
            lambda: document.edit_case(with_copied_scenario(document.case)),
            tip=tr("Add a copy of this scenario, to change and compare"),
        )
        remove = right.button(
            tr("Remove"), lambda: document.edit_case(without_shown_scenario(document.case))
        )
        form.follow(lambda case: copy.setEnabled(len(case.settings.scenarios) < MAX_SCENARIOS))
        form.follow(lambda case: remove.setEnabled(len(case.settings.scenarios) > 1))


def _scenario_options(case: Case) -> list[Option]:
    scenarios = case.settings.scenarios
    return [Option(index, scenario_name(each, index)) for index, each in enumerate(scenarios)]
