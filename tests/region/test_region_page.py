from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QLineEdit

from ibexgui.presentation.region.tables import NOTES_COLUMN, TARGET_COLUMN
from ibexgui.simulation.planner.proposal import NO_CULL
from ibexgui.study.region import with_link
from ibexgui.ui.pages import PAGES
from tests.driver import pump, wait_until
from tests.region.canton import by_name, canton, click_cell, press, shifted, write
from tests.support import colony_of


@pytest.fixture
def officer(user):
    user.document.load(canton())
    user.go("region")
    return user


def rows(user):
    return by_name(user.page.table.table)


def line_of(user, name):
    return list(rows(user)).index(name)


def test_the_page_is_there_only_for_several_colonies(user):
    step = user.window.sidebar.steps.item(list(PAGES).index("region"))
    assert step.isHidden()
    user.load(colony_of([9]), replace(colony_of([12]), name="Other"))
    user.go("region")
    assert not step.isHidden() and "No colony has a target" in user.texts()
    user.load(colony_of([9]))
    assert step.isHidden() and user.desk.page == "census"
    user.desk.go("region")
    assert user.desk.page == "census"


def test_attention_comes_first_and_says_why(officer):
    assert list(rows(officer)) == ["Vide", "Morne", "Sixt", "Sain", "In all"]
    assert rows(officer)["Morne"]["Signals"].startswith("Falling counts")
    assert rows(officer)["Morne"]["Quota 2025"] == 0
    assert "2 colonies need attention" in officer.texts()
    assert "Vide: There is no count" in officer.texts()
    tip = officer.page.table.model().index(1, NOTES_COLUMN).data(Qt.ItemDataRole.ToolTipRole)
    assert "Take no animals for now" in tip


def test_a_row_leads_to_its_colony_which_has_the_same_quotas(officer):
    shown = rows(officer)
    taken = shown["Sixt"]["Quota 2025"] + shown["Sain"]["Quota 2025"]
    assert shown["In all"]["Quota 2025"] == taken > 0
    assert f"Take {taken} animals in 2025." in officer.texts()
    click_cell(officer.page.table, line_of(officer, "Sain"), 0, twice=True)
    officer.settle()
    assert (officer.desk.page, officer.document.case.colony.name) == ("plan", "Sain")
    quotas = next(item for item in officer.page.reading.items if item.key == "quotas")
    *by_class, total = quotas.rows[0][-8:]
    assert [total, *by_class] == list(shown["Sain"].values())[-8:]


def test_rows_fill_in_and_the_work_can_be_stopped(user):
    fresh = tuple(case.with_setting("seed", 16) for case in canton().cases[:3])
    user.document.load(replace(canton(), cases=fresh))
    user.desk.go("region")
    assert rows(user)["Sixt"]["Count 2025"] == canton().cases[0].series.total[-1]
    assert "Calculating" in rows(user)["Sixt"]["Signals"]
    user.window.statusBar().cancel.click()
    assert "stopped" in user.texts() and not user.button("Accept the plans…").isEnabled()
    user.button("Calculate again").click()
    wait_until(lambda: any(row["Quota 2025"] != "" for row in rows(user).values()))
    assert rows(user)["In all"]["Quota 2025"] == "" and "are ready" in user.texts()
    user.settle()
    assert rows(user)["In all"]["Quota 2025"] > 0


def test_targets_are_typed_down_the_column_and_no_row_moves(officer):
    before = rows(officer)
    click_cell(officer.page.table, line_of(officer, "Sixt"), TARGET_COLUMN)
    press(Qt.Key.Key_Delete)
    assert rows(officer)["Sain"]["Quota 2025"] == before["Sain"]["Quota 2025"]
    press(Qt.Key.Key_Down)
    write("20\n")
    officer.settle()
    assert [case.settings.plan.target for case in officer.document.study.cases[:2]] == [None, 20]
    assert "Small target" in rows(officer)["Sain"]["Signals"]
    assert list(rows(officer)) == list(before)
    officer.go("start")
    officer.go("region")
    wait_until(lambda: line_of(officer, "Sain") < line_of(officer, "Sixt"))
    officer.document.undo(), officer.document.undo()
    officer.settle()
    assert rows(officer) == before


@pytest.mark.parametrize("text", ["0", "x", "3.5"])
def test_a_bad_target_is_refused(officer, text):
    click_cell(officer.page.table, line_of(officer, "Sain"), TARGET_COLUMN)
    write(f"{text}\n")
    assert f"“{text}” is not a target" in officer.messages()[0]
    assert officer.document.study == canton()


def test_counts_of_different_years_are_named_and_never_added(user):
    first, second = canton().cases[:2]
    user.document.load(replace(canton(), cases=(first, shifted(second, 2024))))
    user.go("region")
    assert rows(user)["Sain"]["Signals"] == "Counted in 2024"
    assert rows(user)["In all"]["Last count"] is None
    assert rows(user)["Sain"]["Quota 2025"] == sum(
        user.page.region.colonies[1].quotas[2025].values()
    )


def test_a_plan_that_is_not_the_recommended_one_is_named(officer):
    officer.document.select(1)
    officer.document.set("plan.chosen", NO_CULL)
    officer.settle()
    assert rows(officer)["Sain"]["Quota 2025"] == 0
    assert "No cull" in rows(officer)["Sain"]["Signals"]


def test_a_link_is_made_shown_and_removed(officer):
    def link(dialog):
        first, second = dialog.findChildren(QComboBox)
        (share,) = dialog.findChildren(QLineEdit)
        for neighbour, typed, said in (("Sixt", "", "itself"), ("Sain", "45", "from 0 to 30")):
            first.setCurrentText("Sixt"), second.setCurrentText(neighbour), share.setText(typed)
            officer.button("OK", dialog).click()
            assert said in officer.texts(dialog)
        share.setText("7,5 %")
        officer.button("OK", dialog).click()

    officer.tab("Links")
    with officer.answering(link):
        officer.click("Link two colonies…")
    assert officer.document.study == with_link(canton(), "Sixt", "Sain", 0.075)
    assert officer.page.exhibits.links.view.table.texts()[0][:2] == ["Sixt – Sain", "7.5%"]
    assert "in Sain leaves about" in officer.texts()
    officer.desk.go("plan")
    pump()
    assert "Linked to Sain" in officer.texts()
    officer.go("region")
    officer.click("Remove the link")
    assert officer.document.study == canton()
