"""The window fits the screen, and nothing moves from under the pointer."""

from PySide6.QtCore import QPoint, QPointF, QSettings, Qt
from PySide6.QtTest import QTest

from ibexgui.presentation.reading import Reading
from ibexgui.ui.pages import PAGES
from ibexgui.ui.preload import preload
from ibexgui.ui.window import MainWindow
from tests.driver import pump, wait_until
from tests.support import check_colony

LONG = Reading("A headline.", ("A sentence that runs on and on.",) * 20)


def test_a_first_window_fills_a_small_screen_and_no_more(qapp, tmp_path):
    window = MainWindow(QSettings(str(tmp_path / "new.ini"), QSettings.Format.IniFormat))
    assert window.width() < window.screen().availableSize().width() <= 1366
    assert window.isMaximized()
    window.close()


def test_no_page_forces_the_window_past_a_laptop_screen_at_150_percent(user):
    user.load(check_colony("six-classes"))
    user.menu("Language", "Français")
    user.window.resize(910, 490)
    for page in PAGES:
        user.desk.go(page)
        pump()
        assert user.window.size().toTuple() == (910, 490), page


def test_fields_stay_in_place_whatever_the_length_of_the_answer(user):
    user.load(check_colony("six-classes"))
    user.go("winters")
    field = user.field("regression.threshold_cm")
    before = field.mapToGlobal(QPoint())
    user.page.answer.show_reading(LONG)
    user.settle()
    assert field.mapToGlobal(QPoint()) == before


def test_a_chart_stays_in_place_until_its_line_is_dropped(user):
    user.load(check_colony("six-classes"))
    user.document.set("regression.threshold_cm", 120)
    user.go("winters")
    view = user.page.exhibits.views[0]
    canvas, before = view.canvas.viewport(), view.mapToGlobal(QPoint())
    start = canvas.mapFrom(view, view.frame.plot.rect.center()).toPoint()
    start.setY(view.canvas.mapFromScene(view._box.mapViewToScene(QPointF(0, 120))).y())
    QTest.mouseMove(canvas, start)
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, pos=start)
    for step in (10, 20, 30):
        QTest.qWait(30)
        QTest.mouseMove(canvas, start - QPoint(0, step))
    user.settle()
    assert user.document.case.settings.regression.threshold_cm > 120
    user.page.answer.show_reading(LONG)
    user.settle()
    assert view.mapToGlobal(QPoint()) == before
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=start - QPoint(0, 30))
    wait_until(lambda: view.mapToGlobal(QPoint()).y() > before.y())


def test_the_tab_in_view_outlasts_a_change_of_language(user):
    user.load(check_colony("six-classes"))
    user.go("winters")
    user.tab("Growth")
    user.menu("Language", "Français")
    assert user.page.exhibits.items[0].key == "growth-and-snow"


def test_loading_ahead_comes_to_an_end(user):
    loading = preload(user.window)
    assert loading.isActive()
    wait_until(lambda: not loading.isActive())


def test_unfolded_fields_stay_so_when_scenarios_are_compared(user):
    user.load(check_colony("six-classes"))
    user.document.set("runs", 200)
    user.go("projection")
    user.click("More")
    user.go("projection", "comparison")
    assert user.field("seed").isVisible()
