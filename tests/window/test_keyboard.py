import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.driver import pump
from tests.support import check_colony

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def at_projection(user):
    user.load(check_colony("six-classes"))
    user.document.set("runs", 200)
    user.go("projection")
    return user


def press(key, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.keyClick(QApplication.focusWidget(), key, modifier)
    return QApplication.focusWidget()


def test_tab_goes_down_the_fields_and_then_to_the_charts(at_projection):
    user = at_projection
    user.click("Copy")
    user.window.sidebar.steps.setFocus()
    stops = []
    while (stop := press(Qt.Key.Key_Tab)) is not user.page.exhibits.tabs:
        assert stop not in stops
        stops.append(stop)
    assert stops[0] is user.field("shown_scenario")
    assert stops[-1] is user.button("More")
    places = [stop.mapTo(user.window, stop.rect().topLeft()) for stop in stops]
    assert places == sorted(places, key=lambda place: (place.y(), place.x()))


def test_changing_page_or_language_leaves_the_focus_on_the_steps(at_projection):
    user = at_projection
    user.field("{scenario}.years").setFocus()
    assert press("2", CONTROL) is user.window.sidebar.steps
    user.menu("Language", "Italiano")
    assert QApplication.focusWidget() is user.window.sidebar.steps


@pytest.mark.parametrize(("field", "typed"), [("years", 12), ("name", "Mild")])
def test_undo_and_redo_reach_the_study_from_inside_a_field(at_projection, field, typed):
    user = at_projection
    user.click("Copy")
    before = user.document.study
    user.type(f"{{scenario}}.{field}", typed)
    after = user.document.study
    press("z", CONTROL)
    assert user.document.study is before is not after
    press("y", CONTROL)
    assert user.document.study is after


def test_undo_first_takes_back_what_is_still_being_typed(at_projection):
    user = at_projection
    before = user.document.study
    field = user.field("{scenario}.floor")
    field.setFocus()
    QTest.keyClicks(field, "x")
    press("z", CONTROL)
    assert field.text() == ""
    assert user.document.study is before


def test_enter_presses_the_button_that_has_the_focus(at_projection):
    user = at_projection
    user.button("Copy").setFocus()
    press(Qt.Key.Key_Return)
    assert len(user.document.case.settings.scenarios) == 2


def test_enter_moves_down_a_column_of_quotas(at_projection):
    user = at_projection
    user.go("plan")
    user.click("Plan for a target of 520")
    assert QApplication.focusWidget() is user.field("plan.target")
    view = user.page.exhibits.views[0]
    view.setFocus()
    view.setCurrentIndex(view.model().index(0, 5))
    for digit in "78":
        press(digit)
        press(Qt.Key.Key_Return)
        pump()
    user.settle()
    assert [row[5] for row in view.table.rows[:2]] == [7, 8]
