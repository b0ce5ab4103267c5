"""The whole yearly round, through the real widgets."""

from datetime import date

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit

from ibexgui.study.file import open_study
from tests.export.readers import pdf_pages, squeezed
from tests.region.canton import by_name, canton, click_cell, paste, press, write


@pytest.fixture
def officer(user, set_today):
    set_today(date(2026, 7, 20))
    user.document.load(canton())
    user.desk.go("region")
    return user


def go_to(dialog, line, column):
    click_cell(dialog.grid, line, dialog.grid.cells.columns.index(column))


def save_request(user, entry, *answers):
    with user.answering(*answers):
        next(a for a in user.page.request_button.menu().actions() if a.text() == entry).trigger()


def test_the_whole_round(officer, tmp_path):
    user = officer
    user.settle()
    with user.answering("Accept these 3 plans"):
        user.click("Accept the plans…")
    assert not user.button("Accept the plans…").isEnabled()
    last_year = by_name(user.page.table.table)
    sixt, sain, morne = (case.settings.plan.saved[0] for case in user.document.study.cases[:3])
    as_foreseen, too_many = sixt.expected[2026][2], sain.expected[2026][-1] + 10
    shot = [last_year[name]["Quota 2025"] for name in ("Sixt", "Sain")]
    newer = tmp_path / "newer.csv"
    newer.write_text("colony,year,total,culled\nMorne,2025,391,0\nMorne,2026,330,\n")

    def enter(dialog):
        assert list(dialog.grid.titles.groups()) == ["Count 2026", "Shot in autumn 2025"]
        go_to(dialog, 0, "total")
        write(f"{as_foreseen}0\n")
        assert "Sixt: " in user.texts(dialog)
        go_to(dialog, 0, "total")
        write(f"{as_foreseen}\n")
        assert "Sixt: The last count" not in user.texts(dialog)
        go_to(dialog, 0, "culled")
        write(f"{shot[0]}\n")
        paste(f"Colony\tShot in autumn 2025\tCount 2026\nSain\t{shot[1]}\t{too_many}\n")
        user.button("Update from a spreadsheet…", dialog).click()
        assert "Still without a count of 2026: Vide." in user.texts(dialog)
        corrected = [dialog.corrections.item(0, column).text() for column in range(6)]
        assert corrected == ["Changed", "Morne", "2025", "Total", "390", "391"]
        assert user.document.study.cases[0].series.last_year == 2025
        user.button("Keep these counts", dialog).click()

    with user.answering(enter, newer):
        user.button("Enter the new counts…").click()
    series = user.document.study.cases[1].series
    assert (series.last_year, series.total[-1], series.removed[-2]) == (2026, too_many, shot[1])
    rows = by_name(user.page.table.table)
    assert list(rows)[:3] == ["Vide", "Morne", "Sain"]
    assert rows["Sixt"]["Against the saved plan"] == "Inside the band"
    assert rows["Sain"]["Against the saved plan"] == "Above the band"
    assert rows["In all"]["Count 2026"] == as_foreseen + too_many + 330

    def accept(dialog):
        changed = by_name(dialog.view.table)["Sain"]
        assert changed["Quota 2026, as saved"] == sain.kept.plan.quota(2026).total
        assert changed["Quota 2026, updated"] == rows["Sain"]["Quota 2026"]
        assert changed["Quota 2026, updated"] > changed["Quota 2026, as saved"]
        user.button("Accept these 3 plans", dialog).click()

    assert any("Replace that plan" in text for text in user.page.reading.cautions)
    with user.answering(accept):
        user.click("Accept the plans…")
    assert not any("Replace that plan" in text for text in user.page.reading.cautions)
    assert by_name(user.page.table.table) == rows

    def give_reason(dialog):
        dialog.findChild(QLineEdit).setText("Browsing")
        user.button("OK", dialog).click()

    user.document.select(0)
    user.document.set("plan.reason", "")
    save_request(user, "Save as PDF…", give_reason, tmp_path / "request.pdf")
    save_request(user, "Save as a workbook…", tmp_path / "request.xlsx")
    pages = [squeezed(page) for page in pdf_pages((tmp_path / "request.pdf").read_bytes())]
    assert f"Take{rows['In all']['Quota 2026']}animalsin2026" in pages[0]
    assert any("Browsing" in page for page in pages)
    assert f"Take{rows['Sain']['Quota 2026']}animalsin2026" in pages[-2]
    sheet = openpyxl.load_workbook(tmp_path / "request.xlsx")["Sain"]
    assert sheet["I5"].value == rows["Sain"]["Quota 2026"]

    with user.answering(tmp_path / "canton.ibex"):
        user.menu("File", "Save study")
    for case, first in zip(
        open_study(tmp_path / "canton.ibex").cases, (sixt, sain, morne), strict=False
    ):
        earlier, latest = case.settings.plan.saved
        assert earlier == first
        assert latest.kept.plan.quota(2026).total == rows[case.colony.name]["Quota 2026"]


def test_tab_leads_from_the_count_to_last_autumns_cull(officer):
    def enter(dialog):
        go_to(dialog, 3, "total")
        write("40\t3\n")
        officer.button("Keep these counts", dialog).click()

    with officer.answering(enter):
        officer.button("Enter the new counts…").click()
    rows = officer.document.study.cases[3].colony.rows
    assert [(row.year, dict(row.values)) for row in rows] == [
        (2025, {"culled": 3}),
        (2026, {"total": 40}),
    ]
    officer.document.undo()
    assert officer.document.study == canton()


def test_typing_is_not_lost_to_a_bad_cell_or_a_stray_key(officer):
    def enter(dialog):
        go_to(dialog, 0, "total")
        write("500\nlots\n")
        assert "Sain, “Count 2026”" in dialog.complaint.text()
        assert dialog.grid.currentIndex().row() == 1
        write("410\n")
        press(Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
        assert [change.new for change in dialog.round.changes] == [500]
        press(Qt.Key.Key_Escape)

    with officer.answering(enter, "Keep these counts"):
        officer.button("Enter the new counts…").click()
    assert officer.document.study.cases[0].series.total[-1] == 500
