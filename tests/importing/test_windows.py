"""The import windows and `check`, used as a warden would."""

from datetime import date, timedelta

import pytest
from PySide6.QtWidgets import QTableWidget

from tests.importing.books import Page, by_xlsxwriter
from tests.importing.files import workbook

UNCLEAR = "Année;Effectif;Tirs hiver;Sonstige;Neige\n2001;110;9;1;70\n2002;120;8;2;90\n"


@pytest.fixture
def saved(tmp_path):
    def save(content, name="Val.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return save


def rows(user):
    return {row.year: dict(row.values) for row in user.document.case.colony.rows}


def snow_file(depth="{cm}"):
    days = (date(2000, 11, 1) + timedelta(days) for days in range(800))
    return "date;snow\n" + "".join(f"{day};{depth.format(cm=day.month * 10)}\n" for day in days)


def test_the_clean_form_opens_without_a_question(user, saved):
    with user.answering():
        user.desk.files.open_path(saved("year,total,snow_cm\n2001,110,70\n2002,120,\n"))
    assert rows(user) == {2001: {"total": 110, "snow_cm": 70}, 2002: {"total": 120}}


def test_a_question_holds_the_import_until_it_is_answered(user, saved):
    def correct(dialog):
        assert "Tirs hiver" in user.texts(dialog)
        assert not user.button("Import", dialog).isEnabled()
        assert user.field("column.1", dialog).currentText() == "Total"
        assert user.field("column.3", dialog).currentText() == "Leave out"
        user.choose("culls_before", "before that row’s count", dialog)
        user.choose("column.3", "Culled", dialog)
        user.choose("snow_unit", "millimetres", dialog)
        user.choose("before_births", "before the births", dialog)
        assert "Val: 2 counts from 2001 to 2002" in user.texts(dialog)
        user.button("Import", dialog).click()

    with user.answering(correct):
        user.desk.files.open_path(saved(UNCLEAR))
    assert rows(user) == {
        2000: {"culled": 10},
        2001: {"total": 110, "culled": 10, "snow_cm": 7},
        2002: {"total": 120, "snow_cm": 9},
    }
    assert user.document.case.colony.counted_before_births
    assert user.document.file_findings == ()


def test_cancelling_imports_nothing(user, saved):
    with user.answering(lambda dialog: dialog.reject()):
        user.desk.files.open_path(saved(UNCLEAR))
    assert user.document.is_empty


def test_pasted_cells_go_the_same_way_and_stay_text(user):
    def look(dialog):
        assert "<b>Val</b>: 2 counts" in user.texts(dialog)
        assert dialog.findChild(QTableWidget).item(1, 0).text() == "<b>Val</b>"
        user.button("Import", dialog).click()

    with user.answering(look):
        user.desk.files.open_text(
            "Colonia\tAnno\tTotale\n<b>Val</b>\t2001\t110\n<b>Val</b>\t2002\t120"
        )
    assert rows(user) == {2001: {"total": 110}, 2002: {"total": 120}}


def test_a_sheet_with_a_fault_can_be_left_out(user, saved):
    def leave_out(dialog):
        assert "Draft!B2" in user.texts(dialog)
        user.choose("sheet", "Draft", dialog)
        user.field("included", dialog).click()
        user.button("Import", dialog).click()

    sheets = {"Albris": [["Year", "N"], [2001, 110]], "Draft": [["Year", "N"], [2001, "many"]]}
    with user.answering(leave_out):
        user.desk.files.open_path(saved(workbook(sheets), "canton.xlsx"))
    assert [case.colony.name for case in user.document.study.cases] == ["Albris"]


def test_a_file_with_no_table_gives_a_message(user, saved):
    user.desk.files.open_path(saved(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"))
    assert "not a table" in user.messages()[0]


def test_a_station_is_imported_for_all_colonies_and_removed_from_one(user, saved):
    def choose(dialog):
        assert "read in centimetres" in user.texts(dialog)
        user.choose("last_month", "October", dialog)
        assert not user.button("Import", dialog).isEnabled()
        user.choose("last_month", "February", dialog)
        user.choose("first_month", "February", dialog)
        user.field("everywhere", dialog).click()
        user.button("Import", dialog).click()

    user.desk.files.open_path(saved("colony,year,total\nA,2000,110\nA,2001,120\nB,2001,50\n"))
    user.go("winters")
    with user.answering(saved(snow_file(), "Col.csv"), choose):
        user.click("Import snow…")
    snow = [case.colony.snow_cm for case in user.document.study.cases]
    assert snow == [{2000: 20, 2001: 20}] * 2
    assert "Station Col: 2 winters" in user.texts()
    user.click("Remove the station")
    assert [bool(case.colony.station) for case in user.document.study.cases] == [False, True]


def test_the_window_asks_by_which_year_a_winter_is_named(user, saved):
    def choose(dialog):
        assert not user.button("Import", dialog).isEnabled()
        user.choose("named_by_end", "the year in which it ends", dialog)
        user.button("Import", dialog).click()

    user.desk.files.open_path(saved("year,total\n2000,110\n2001,120\n"))
    user.go("winters")
    snow = saved("Winter,Nov,Dec,Jan,Feb,Mar,Apr,May\n2001" + ",40" * 7, "Col.csv")
    with user.answering(snow, choose):
        user.click("Import snow…")
    assert user.document.study.cases[0].colony.snow_cm == {2000: 40}


def test_check_gives_rows_under_clean_names_with_findings(cli_json, saved):
    text = (
        "Jahr;Kitze;Jährlinge;Geissen;Böcke;Sonstige\n2001;20;14;60;50;3\n2002;40;28;120;100,5;4\n"
    )
    (colony,) = cli_json("check", saved(text))["colonies"]
    assert colony["name"] == "Val"
    classes = {"kids": 40, "yearlings": 28, "females": 120, "males": 100.5}
    assert colony["counts"][1] == {"year": 2002, "total": 288.5, **classes}
    found = [(finding["code"], finding["year"]) for finding in colony["findings"]]
    assert found == [("columns_left_out", None), ("growth_too_fast", 2001)]


def test_check_shows_the_stations_snow(cli_json, saved):
    census, snow = saved("year,total\n2001,110\n2002,120\n"), saved(snow_file("55"), "Col.csv")
    (colony,) = cli_json("check", census, "--snow", snow)["colonies"]
    assert [row["snow_cm"] for row in colony["counts"]] == [55, None]
    assert colony["station"]["incomplete_winters"] == [2002]


def test_check_refuses_with_the_cause_in_the_users_language(run_cli, saved):
    status, out, err = run_cli(
        "check", saved("year,total\n2001,110\n2002,plus de 120\n"), "--lang", "fr"
    )
    assert (status, out) == (1, "")
    assert all(part in err for part in ("Val, 2002", "cellule B3", "plus de 120"))


def test_checks_json_is_the_same_in_every_language(run_cli, saved):
    path = saved("year,total,snow\n2001,110,40\n2002,2200,50\n")
    english, french = (run_cli("check", path, "--json", "--lang", code)[1] for code in ("en", "fr"))
    assert "growth_too_fast" in english
    assert french == english


def test_check_in_words(run_cli, saved):
    status, out, _ = run_cli("check", saved("year,total\n2001,110\n2002,120\n"))
    assert status == 0
    assert out.startswith("Val: 2 counts from 2001 to 2002, the last of 120.")


def test_a_list_and_a_hidden_row_are_settled_in_the_window(user, saved):
    pages = {
        "Bestand": Page([["Jahr", "Bestand"], [2001, 110], [2002, 120]], hidden_rows=(2,)),
        "Tiere": Page([["Jahr", "Geschlecht"], [2001, "m"], [2001, "w"]]),
    }

    def settle(dialog):
        assert not user.button("Import", dialog).isEnabled()
        user.choose("sheet:Tiere", "found dead", dialog)
        user.choose("hidden_rows", "read", dialog)
        user.button("Import", dialog).click()

    with user.answering(settle):
        user.desk.files.open_path(saved(by_xlsxwriter(pages), "Val.xlsx"))
    assert rows(user) == {2001: {"total": 110, "found_dead": 2}, 2002: {"total": 120}}
