import os
import subprocess
import sys

import pytest
from PySide6.QtWidgets import QTableWidget

from ibexgui.study.file import open_study, save_study
from ibexgui.study.study import Study
from ibexgui.ui.data_folder import data_folder
from ibexgui.ui.saving import keeper
from tests.driver import Driver, wait_until
from tests.support import ROOT, colony_of

STUDY = Study.of([colony_of([100, 110, 120, 125])])


@pytest.fixture
def saved(user, tmp_path):
    path = tmp_path / "colony.ibex"
    save_study(STUDY, path)
    user.desk.files.open_path(path)
    return path


def seed_of(path):
    return open_study(path).cases[0].settings.seed


def open_census(user, path, text, *answers):
    path.write_text(text)
    with user.answering(*answers):
        user.desk.files.open_path(path)


def copies():
    return list(data_folder().rglob("recovered.ibex"))


def crash_while_editing(folder, path):
    """A real program that changes the seed and dies once its recovery copy is written."""
    code = """
from pathlib import Path
from ibexgui.ui.app import application
from tests.saving.test_study_window import *
keeper.DELAY_MS = 1
app = application()
user = Driver(Path(sys.argv[1]))
user.desk.files.open_path(Path(sys.argv[2]))
user.document.set("seed", 77)
wait_until(copies)
user.settle()
os._exit(9)
"""
    assert subprocess.run([sys.executable, "-c", code, folder, path], cwd=ROOT).returncode == 9


def test_save_as_then_save_then_reopen_from_the_recent_files(user, tmp_path):
    user.document.load(STUDY, modified=True)
    with user.answering(tmp_path / "Val d'Hérens"):
        user.menu("File", "Save study")
    path = tmp_path / "Val d'Hérens.ibex"
    assert open_study(path) == STUDY
    user.document.set("seed", 5)
    assert user.window.isWindowModified()
    user.menu("File", "Save study")
    assert not user.window.isWindowModified()
    user.document.load(Study())
    user.menu("File", "Recent files", path.name)
    assert (user.desk.page, user.document.case.settings.seed) == ("census", 5)
    path.unlink()
    assert user.desk.files.recent() == []


@pytest.mark.parametrize(
    ("answer", "closed", "seed"),
    [("Cancel", False, 1998), ("Discard changes", True, 1998), ("Save", True, 5)],
)
def test_closing_asks_about_unsaved_work(user, saved, answer, closed, seed):
    user.document.set("seed", 5)
    with user.answering(answer):
        assert user.window.close() == closed
    assert seed_of(saved) == seed


def test_a_failed_save_says_why_and_keeps_the_window_open(user, tmp_path):
    user.document.load(STUDY, tmp_path / "unplugged" / "colony.ibex", modified=True)
    with user.answering("Save"):
        assert not user.window.close()
    assert "does not exist" in user.messages()[0]
    assert user.document.modified
    assert user.document.study == STUDY


def test_a_damaged_study_leaves_the_open_one(user, saved, tmp_path):
    (damaged := tmp_path / "damaged.ibex").write_bytes(saved.read_bytes()[:200])
    user.desk.files.open_path(damaged)
    assert "damaged" in user.messages()[0]
    assert (user.document.study, user.document.path) == (STUDY, saved)


def test_reopening_the_same_file_after_saving_shows_what_was_saved(user, saved):
    user.document.set("seed", 5)
    with user.answering("Save"):
        user.desk.files.open_path(saved)
    assert user.document.case.settings.seed == 5


def test_a_colleagues_save_is_not_overwritten_unasked(user, saved):
    save_study(Study((STUDY.cases[0].with_setting("seed", 8),)), saved)
    os.utime(saved, (1e9, 1e9))
    user.document.set("seed", 5)
    with user.answering("Cancel"):
        assert not user.desk.files.save()
    assert seed_of(saved) == 8
    with user.answering("Overwrite it"):
        assert user.desk.files.save()
    assert seed_of(saved) == 5


def test_a_census_can_join_the_open_study(user, saved, tmp_path):
    open_census(user, tmp_path / "Other.csv", "year,total\n2000,40\n2001,45\n", "Add to this study")
    assert [case.colony.name for case in user.document.study.cases] == ["Test", "Other"]
    assert (user.document.index, user.document.path) == (1, saved)


def totals(user):
    return {row.year: row.values["total"] for row in user.document.case.colony.rows}


def test_this_years_file_is_shown_then_merged_and_keeps_the_settings(user, saved, tmp_path):
    def look(dialog):
        assert "1 value is added. 1 value changes. Nothing is removed." in user.texts(dialog)
        table = dialog.findChild(QTableWidget)
        first = [table.item(0, column).text() for column in range(6)]
        assert first == ["Changed", "Test", "1990", "Total", f"{before[1990]:.0f}", "77"]
        assert totals(user) == before
        user.button("Update", dialog).click()

    user.document.set("seed", 5)
    before = totals(user)
    text = "colony,year,total\nTEST,1990,77\nTEST,2030,131\n"
    open_census(user, tmp_path / "new.csv", text, "Update the counts", look)
    assert len(before) > 1
    assert (totals(user), user.document.case.settings.seed) == ({**before, 1990: 77, 2030: 131}, 5)
    user.document.undo()
    assert totals(user) == before


def test_an_update_removes_only_when_asked_and_can_be_cancelled(user, saved, tmp_path):
    def remove(dialog):
        user.field("dropping", dialog).click()
        assert "are removed" in user.texts(dialog)
        user.button("Update", dialog).click()

    path, text = tmp_path / "Counts 2030.csv", "year,total\n2030,131\n"
    open_census(user, path, text, "Update “Test”", "Cancel")
    assert user.document.study == STUDY
    open_census(user, path, text, "Update “Test”", remove)
    assert (user.document.case.colony.name, totals(user)) == ("Test", {2030: 131})


def test_work_comes_back_after_a_crash(user, tmp_path):
    save_study(STUDY, path := tmp_path / "colony.ibex")
    crash_while_editing(tmp_path, path)
    with user.answering("Later"):
        assert not user.desk.files.offer_recovery()
    with user.answering("Recover"):
        user.desk.files.open_path(path)
    document = user.document
    assert (document.case.settings.seed, document.path, document.modified) == (77, path, True)
    assert (seed_of(path), len(copies())) == (1998, 1)
    user.menu("File", "Save study")
    assert (seed_of(path), copies()) == (77, [])


def test_a_running_windows_copy_is_its_own_and_goes_with_it(qapp, tmp_path, monkeypatch):
    monkeypatch.setattr(keeper, "DELAY_MS", 1)
    first, second = Driver(tmp_path), Driver(tmp_path)
    first.document.load(STUDY, modified=True)
    wait_until(copies)
    assert open_study(copies()[0]) == STUDY
    with second.answering():
        assert not second.desk.files.offer_recovery()
    with first.answering("Discard changes"):
        first.window.close()
    assert copies() == []
    first.quit()
    second.quit()
