from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

from ibexgui.census.colony import Row
from ibexgui.frozen import FrozenMap
from tests.driver import pump
from tests.support import check_colony

FEMALES, MALES_3_5, TOTAL = 5, 6, 9


@pytest.fixture
def planner(user):
    user.load(check_colony("six-classes"))
    user.document.set("plan.target", 450)
    user.go("plan")
    return user


def start_typing(user, row, column, text):
    view = user.page.exhibits.views[0]
    view.setFocus()
    view.setCurrentIndex(view.model().index(row, column))
    QTest.keyClick(view, Qt.Key.Key_F2)
    editor = next((e for e in view.findChildren(QLineEdit) if e.isVisible()), None)
    if editor:
        QTest.keyClicks(editor, text)
    return editor


def type_quota(user, row, column, text, key=Qt.Key.Key_Return):
    QTest.keyClick(start_typing(user, row, column, text), key)
    pump()


def cell(user, row, column):
    return user.page.exhibits.views[0].table.rows[row][column]


def test_without_a_target_the_page_shows_the_yield_and_offers_one(user):
    user.load(check_colony("six-classes"))
    user.go("plan")
    assert user.desk.exhibit == "sustainable_yield"
    user.click("Plan for a target of 520")
    assert user.desk.exhibit == "quotas"
    assert "should number about 520" in user.texts()


def test_a_typed_quota_is_tested_at_once_and_can_be_undone(planner):
    before = cell(planner, 1, MALES_3_5)
    type_quota(planner, 1, MALES_3_5, "25")
    assert cell(planner, 1, MALES_3_5) == 25
    planner.settle()
    assert "females must make up at least 50% of the cull, and in 2026" in planner.texts()
    planner.document.undo()
    planner.settle()
    assert cell(planner, 1, MALES_3_5) == before
    assert "Limit broken" not in planner.texts()


def test_quick_edits_all_count_even_when_a_result_arrives_between_them(planner):
    type_quota(planner, 0, FEMALES, "20")
    type_quota(planner, 1, TOTAL, "50")
    editor = start_typing(planner, 2, FEMALES, "2")
    planner.settle()
    QTest.keyClicks(editor, "1")
    QTest.keyClick(editor, Qt.Key.Key_Tab)
    pump()
    type_editor = [e for e in planner.page.exhibits.findChildren(QLineEdit) if e.isVisible()]
    QTest.keyClicks(type_editor[0], "1")
    QTest.keyClick(type_editor[0], Qt.Key.Key_Return)
    pump()
    planner.settle()
    typed = [(0, FEMALES), (1, TOTAL), (2, FEMALES), (2, MALES_3_5)]
    assert [cell(planner, *place) for place in typed] == [20, 50, 21, 1]


def test_only_whole_animals_can_be_typed_and_only_in_quotas(planner):
    type_quota(planner, 0, FEMALES, "2,5")
    assert "“2,5” is not a quota" in planner.messages()[0]
    assert planner.document.case.settings.plan.edited is None
    assert start_typing(planner, 0, 1, "9") is None
    assert start_typing(planner, 4, FEMALES, "9") is None


def test_an_alternative_can_be_chosen_and_left(planner):
    planner.tab("Alternatives")
    view = planner.page.exhibits.views[0]
    view.setCurrentIndex(view.model().index(view.table.choices.index("no_cull"), 0))
    QTest.keyClick(view, Qt.Key.Key_Return)
    planner.settle()
    assert "Take no animals before 2029" in planner.texts()
    planner.click("Back to the recommended plan")
    assert "animals in autumn 2025" in planner.texts()


def test_a_saved_plan_meets_a_new_count_and_an_update_is_offered(planner):
    def name(dialog):
        dialog.findChild(QLineEdit).setText("<b>Ours</b>")
        planner.button("OK", dialog).click()

    with planner.answering(name):
        planner.click("Save this plan…")
    colony = planner.document.case.colony
    row = Row(2025, FrozenMap({"total": 600.0}))
    planner.document.edit_colony(replace(colony, rows=(*colony.rows, row)))
    planner.settle()
    assert "count of 600 is above the band of “<b>Ours</b>”" in planner.texts()
    assert cell(planner, 0, 1) == 600
    with planner.answering(name):
        planner.click("Save the updated plan…")
    assert "the band of" not in planner.texts()
    planner.click("Saved plans")
    planner.click("Remove this saved plan")
    assert len(planner.document.case.settings.plan.saved) == 1
    assert "above the band" in planner.texts()
