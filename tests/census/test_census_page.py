from dataclasses import replace
from datetime import date

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLineEdit, QSpinBox

from ibexgui.census.classes import Scheme
from ibexgui.census.findings import findings
from ibexgui.census.importing import read_census
from ibexgui.presentation import topics
from ibexgui.presentation.language import LANGUAGES, speaking
from ibexgui.study.file import open_study
from ibexgui.study.study import Case, Study
from tests.driver import pump, submenu
from tests.support import check_colony, colony_of

Key, CONTROL = Qt.Key, Qt.KeyboardModifier.ControlModifier


class Typist:
    def __init__(self, user):
        self.user = user

    @property
    def editor(self):
        return self.user.page.editor

    @property
    def colony(self):
        return self.user.document.case.colony

    @property
    def cursor(self):
        index, cells = self.editor.grid.currentIndex(), self.editor.cells
        return cells.rows[index.row()].year, cells.columns[index.column()]

    def column(self, name):
        return {row.year: row.values[name] for row in self.colony.rows if name in row.values}

    def open(self, *colonies):
        self.user.load(*colonies)
        self.user.go("census")

    def click(self, year, column, modifier=Qt.KeyboardModifier.NoModifier):
        grid = self.editor.grid
        index = grid.cells.index(*grid.cells.place_of(year, column))
        self.user.window.activateWindow()
        grid.scrollTo(index)
        pump()
        grid.setFocus()
        place = grid.visualRect(index).center()
        QTest.mouseClick(grid.viewport(), Qt.MouseButton.LeftButton, modifier, place)

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        QTest.keyClick(QApplication.focusWidget(), key, modifier)
        pump()

    def write(self, text):
        for letter in text:
            self.press({"\n": Key.Key_Return, "\t": Key.Key_Tab}.get(letter, letter))

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.press(Key.Key_V, CONTROL)

    def choose(self, button, *texts):
        menu = button.menu()
        menu.aboutToShow.emit()
        for text in texts:
            entry = next(action for action in menu.actions() if action.text() == text)
            menu = submenu(menu, entry)
        entry.trigger()
        self.user.settle()


@pytest.fixture
def typist(user):
    return Typist(user)


def test_a_new_colony_is_typed_in_from_the_keyboard(user, typist):
    def describe(dialog):
        user.click("OK", dialog)
        assert "needs a name" in user.texts(dialog)
        dialog.findChild(QLineEdit, "name").setText("<b>Pleureur")
        for field, year in zip(dialog.findChildren(QSpinBox), (2020, 2021), strict=True):
            field.setValue(year)
        user.click("OK", dialog)

    with user.answering(describe):
        user.menu("File", "New colony…")
    assert "no count to analyse yet" in user.texts()
    typist.click(2020, "total")
    typist.write("100\n110\n1'215\t4\t85,5\n")
    assert typist.column("total") == {2020: 100, 2021: 110, 2022: 1215}
    assert (typist.column("culled"), typist.column("snow_cm")) == ({2022: 4}, {2022: 85.5})
    assert "The last count of <b>Pleureur, in 2022, found 1,215 animals." in user.texts()
    assert user.document.modified


def test_saving_takes_the_cell_that_is_still_being_typed(user, typist, tmp_path):
    user.document.load(Study.of([colony_of([10, 12])]), tmp_path / "colony.ibex")
    user.go("census")
    typist.click(1991, "total")
    typist.write("13")
    user.menu("File", "Save study")
    assert open_study(tmp_path / "colony.ibex").cases[0].series.total.tolist() == [10, 13]


def test_a_cell_left_open_does_not_spill_into_another_study(user, typist):
    typist.open(colony_of([10, 12]))
    typist.click(1991, "total")
    typist.write("13")
    user.load(other := colony_of([70, 80]))
    typist.click(1990, "total")
    assert typist.colony == other


def test_a_wrong_entry_is_explained_and_changes_nothing(user, typist):
    typist.open(colony_of([10, 12]))
    typist.click(1990, "total")
    typist.write("1O\n")
    assert "1O" in typist.editor.complaint.text()
    assert (typist.cursor, user.document.can_undo) == ((1990, "total"), False)
    typist.write("11\n")
    assert not typist.editor.complaint.isVisible()
    assert typist.column("total") == {1990: 11, 1991: 12}


def test_a_block_is_pasted_whole_or_not_at_all_and_undone_in_one_step(user, typist):
    typist.open(colony_of([10, 12], culled=[0, 0]))
    typist.click(1991, "total")
    typist.paste("13\t1\r\n14\tmany\r\n")
    assert "many" in typist.editor.complaint.text()
    typist.paste("13\t1\t5\r\n")
    assert "3 columns" in typist.editor.complaint.text()
    typist.paste("13\t1\r\n14\t\r\n15\t2\r\n")
    assert typist.column("total") == {1990: 10, 1991: 13, 1992: 14, 1993: 15}
    user.click("Undo")
    assert typist.colony == colony_of([10, 12], culled=[0, 0])
    user.menu("Edit", "Redo")
    assert typist.column("culled") == {1990: 0, 1991: 1, 1993: 2}


def test_cells_are_cut_and_pasted_back(typist):
    colony = colony_of([10, 3.412], snow_cm=[80.5, None])
    typist.open(colony)
    typist.click(1990, "total")
    typist.click(1991, "snow_cm", Qt.KeyboardModifier.ShiftModifier)
    typist.press(Key.Key_X, CONTROL)
    assert not any(row.values for row in typist.colony.rows)
    typist.press(Key.Key_V, CONTROL)
    assert typist.colony == colony


def test_a_block_with_headers_goes_through_the_import(user, typist):
    typist.open(colony_of([10, 12]))
    typist.click(1990, "total")
    with user.answering(lambda dialog: dialog.accept(), "Add to this study"):
        typist.paste("Année\tEffectif\n2001\t40\n2002\t44\n")
    assert (user.document.index, typist.column("total")) == (1, {2001: 40, 2002: 44})


def test_a_finding_leads_to_its_cell_and_goes_once_the_year_is_excluded(user, typist):
    typist.open(colony_of([400] * 40 + [200, 400]))
    points = user.page.findings.list
    place = points.visualItemRect(points.item(0)).center()
    QTest.mouseClick(points.viewport(), Qt.MouseButton.LeftButton, pos=place)
    grid = typist.editor.grid
    assert typist.cursor == (2030, "total")
    assert grid.viewport().rect().contains(grid.visualRect(grid.currentIndex()))
    user.click("Exclude")
    assert 2030 not in user.document.case.series.count_years
    assert "Nothing looks wrong" in user.texts()
    assert "The count of 2030 is excluded." in user.texts()
    typist.click(2030, "year")
    typist.press(Key.Key_Space)
    assert points.count() == 1


def test_years_are_added_renumbered_and_deleted(user, typist):
    def earlier(dialog):
        dialog.findChild(QSpinBox).setValue(1988)
        user.click("OK", dialog)

    typist.open(colony_of([10, 12]))
    with user.answering(earlier):
        typist.choose(typist.editor.add_button, "A year…")
    assert typist.cursor == (1988, "total")
    typist.click(1990, "year")
    typist.write("1995\t")
    assert typist.cursor == (1995, "year")
    assert typist.column("total") == {1991: 12, 1995: 10}
    typist.click(1991, "total")
    user.click("Delete")
    assert [row.year for row in typist.colony.rows] == [1988, 1995]


def test_columns_and_classes_are_added(typist):
    typist.open(colony_of([10, 12]))
    typist.choose(typist.editor.add_button, "Culls by class", "Culled: Males")
    typist.write("2\n")
    assert typist.column("culled_males") == {1991: 2}
    typist.choose(typist.editor.add_button, "Counts by class", "Six classes (Swiss: males by age)")
    assert typist.colony.scheme is Scheme.SIX
    assert "males_11_plus" in typist.editor.cells.columns


def test_how_the_colony_is_counted_reaches_the_analysis(user, typist):
    typist.open(colony_of([10, 12]))
    typist.click(1990, "total")
    typist.choose(typist.editor.add_button, "A second count in 1990")
    typist.write("8\n")
    user.choose("season", "Spring")
    user.field("before_births").click()
    user.type("share_seen", "87,5")
    series = user.document.case.series
    assert series.total.tolist() == [8]
    assert (series.counted_before_births, series.share_seen) == (True, 0.875)


def test_a_colony_is_renamed_removed_and_brought_back(user, typist):
    def rename(dialog):
        user.type("name", "other", dialog)
        assert "already a colony" in user.texts(dialog)
        user.type("name", "Albris", dialog)

    typist.open(colony_of([10]), replace(colony_of([20]), name="Other"))
    with user.answering(rename):
        typist.choose(user.page.colony_button, "Rename…")
    typist.choose(user.page.colony_button, "Remove from the study")
    assert (typist.colony.name, typist.editor.cells.index(0, 1).data()) == ("Other", "20")
    user.menu("Edit", "Undo")
    assert typist.colony.name == "Albris"


def test_the_census_and_a_template_are_saved_from_the_menus(user, typist, tmp_path):
    def in_italian(dialog):
        user.choose("language", "Italiano", dialog)
        user.click("OK", dialog)

    typist.open(colony := check_colony("six-classes"))
    with user.answering(tmp_path / "counts"):
        user.menu("Export", "Census…")
    assert read_census(tmp_path / "counts.xlsx").colonies == (colony,)
    with user.answering(in_italian, tmp_path / "blank"):
        user.menu("File", "Blank template…")
    assert openpyxl.load_workbook(tmp_path / "blank.xlsx").active["B1"].value == "Anno"


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_reading_holds_the_counts_in_every_language(code):
    case = Case(check_colony("four-classes"))
    with speaking(code):
        items = {item.key: item for item in topics.read("census", case).items}
    assert items["census"].rows[0] == (1961, 3300, 520, 330, 1350, 1100, 116)
    assert items["counts"].layers[-1].y[1] == 3646
    assert items["classes"].layers[0].y[1] == 616


def test_a_new_way_of_counting_is_marked_and_settles_the_step(user, typist):
    typist.open(colony_of([400, 405, 398, 560, 555, 562]))
    user.page.findings.list.itemClicked.emit(user.page.findings.list.item(0))
    with user.answering("OK"):
        typist.choose(typist.editor.add_button, "A new way of counting…")
    assert typist.column("new_method") == {1993: 1}
    assert not user.document.findings
    assert "The way of counting changed in 1993." in user.texts()
    typist.click(1993, "new_method")
    typist.press(Key.Key_Space)
    assert typist.column("new_method") == {}


def test_a_new_year_of_a_sampled_census_is_a_sample_too(user, typist):
    colony = colony_of([400, None], kids=[10, 12], adults=[50, 48], classes_sampled=[1, 1])
    typist.open(replace(colony, scheme=Scheme.TWO))
    typist.click(1992, "kids")
    typist.write("11\t52\n")
    assert typist.column("classes_sampled") == {1990: 1, 1991: 1, 1992: 1}
    assert "in 1990, found 400 animals" in user.texts()
    shares = user.page.reading.exhibits[1].items[0].layers[0].y
    assert shares == pytest.approx([10 / 60, 12 / 60, 11 / 63])


def test_animals_found_dead_are_shown_and_are_no_cull(user, typist):
    typist.open(colony_of([400, 405]))
    typist.choose(typist.editor.add_button, "Found dead")
    typist.click(1990, "found_dead")
    typist.write("17\n")
    assert not user.document.case.series.removed.any()
    assert "Found dead" in [layer.label for layer in user.page.reading.exhibits[0].items[0].layers]


def test_a_colony_under_a_signal_is_not_told_that_nothing_looks_wrong(user, typist):
    typist.open(colony_of([600, 605, 598, 602, 595, 480, 390]), replace(colony_of([9]), name="B"))
    assert "has fallen" in user.texts() and "Nothing looks wrong" not in user.texts()
    assert user.window.sidebar.steps.item(1).toolTip() == "Some counts deserve a look."


def test_the_grid_opens_at_the_latest_year_with_the_culls_in_view(typist):
    typist.open(check_colony("six-classes"))
    grid, cells = typist.editor.grid, typist.editor.cells
    assert typist.cursor == (2024, "total")
    for place in (cells.place_of(2025, "total"), cells.place_of(2024, "culled_males_11_plus")):
        assert grid.viewport().rect().contains(grid.visualRect(cells.index(*place)))
    assert cells.hunt == "Shot in autumn 2024, after this count"


def test_the_year_and_the_total_stay_in_view_and_never_hide_the_cursor(typist):
    typist.open(check_colony("six-classes"))
    grid, cells = typist.editor.grid, typist.editor.cells
    grid.setFixedWidth(400)
    typist.click(2010, "snow_cm")
    for column in ("year", "total"):
        index = cells.index(*cells.place_of(2010, column))
        place = grid.pinned.visualRect(index)
        assert grid.pinned.isVisible() and grid.pinned.viewport().rect().contains(place.center())
        assert place.top() == grid.visualRect(index).top()
    while typist.cursor[1] != "kids":
        typist.press(Key.Key_Left)
        assert grid.visualRect(grid.currentIndex()).left() >= grid.pinned.width()


def test_a_cull_typed_before_its_hunt_is_queried_here_and_on_the_plan(typist, set_today):
    set_today(date(1996, 7, 15))
    typist.open(colony_of([200] * 6, culled=[10] * 5 + [None]))
    typist.click(1996, "total")
    title = typist.editor.cells.title(typist.editor.cells.columns.index("culled"))
    assert title == "Shot in autumn 1996, after this count"
    typist.write("200\t10\n")
    assert "cull_before_hunt" in [finding.code for finding in typist.user.document.findings]
    plan = topics.read("plan", Case(typist.colony).with_setting("plan.target", 200), complete=False)
    assert "move them to 1995" in plan.cautions[0]
    set_today(date(1996, 9, 1))
    assert "cull_before_hunt" not in [finding.code for finding in findings(typist.colony)]
