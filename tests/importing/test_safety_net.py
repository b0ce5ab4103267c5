"""The chart before an import, the way to each value's cell, and answers that are kept."""

from datetime import date, timedelta

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

from ibexgui import api
from ibexgui.frozen import FrozenMap
from ibexgui.presentation.chart import Bars, Points
from ibexgui.study.file import open_study, save_study
from ibexgui.study.file_answers import FileAnswers, earlier_version, with_answers
from ibexgui.ui.export.chart_view import ChartView
from ibexgui.ui.importing.columns import ColumnGrid
from tests.driver import pump
from tests.importing.files import workbook

HEADER = "Année;Effectif;Tirs hiver;Zorp\n"
UNCLEAR = HEADER + "2001;110;9;1\n2002;120;8;2\n"


def saved(folder, name, content):
    (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder / name


def click_chart(dialog, year, animals):
    pump()
    view = dialog.findChild(ChartView)
    plot = view.frame.plot
    (x0, y0), (x1, y1) = plot.values_at(QPointF(0, 0)), plot.values_at(QPointF(1, 1))
    place = QPointF((year - x0) / (x1 - x0), (animals - y0) / (y1 - y0)).toPoint()
    QTest.mouseClick(
        view.canvas.viewport(), Qt.MouseButton.LeftButton, pos=place - view.canvas.pos()
    )


def selected(dialog):
    return sorted(item.text() for item in dialog.findChild(ColumnGrid).selectedItems())


def test_the_chart_shows_counts_and_culls_and_each_leads_to_its_cells(user, tmp_path):
    def look(dialog):
        layers = dialog.findChild(ChartView).chart.layers
        assert [list(own.y) for own in layers if isinstance(own, Points)] == [[110, 120, 126]]
        assert [list(own.length) for own in layers if isinstance(own, Bars)] == [[9, 11, 13]]
        click_chart(dialog, 2002, 115)
        assert "2002, Total: 120, from cell Comptages!B3." in user.texts(dialog)
        assert selected(dialog) == ["120"]
        click_chart(dialog, 2003, 6)
        assert "2003, Culled: 13, from cells" in user.texts(dialog)
        assert (user.field("sheet", dialog).currentText(), selected(dialog)) == ("Tirs", ["6", "7"])
        user.field("result", dialog).setCurrentCell(0, 2)
        assert "2001, Total: 110, from cell Comptages!B2." in user.texts(dialog)
        dialog.reject()

    sheets = {
        "Comptages": [["Année", "Effectif"], [2001, 110], [2002, 120], [2003, 126]],
        "Tirs": [["Année", "Étagnes", "Boucs"], [2001, 4, 5], [2002, 5, 6], [2003, 6, 7]],
    }
    with user.answering(look):
        user.desk.files.open_path(saved(tmp_path, "Val.xlsx", workbook(sheets)))


def test_a_cell_far_down_the_file_is_reached(user, tmp_path):
    def look(dialog):
        user.choose("colony", "C39", dialog)
        user.field("result", dialog).setCurrentCell(19, 2)
        assert ("from cell C801." in user.texts(dialog), selected(dialog)) == (True, ["899"])
        dialog.reject()

    rows = "".join(f"C{n // 20};{2000 + n % 20};{100 + n}\n" for n in range(800))
    with user.answering(look):
        user.desk.files.open_path(saved(tmp_path, "all.csv", f"Colonie;Année;Effectif\n{rows}"))


def test_answers_are_saved_and_serve_next_years_file(user, tmp_path):
    def answer(dialog):
        user.choose("culls_before", "before that row’s count", dialog)
        user.choose("column.3", "Released", dialog)
        user.button("Import", dialog).click()

    def accept(dialog):
        assert "The answers that you gave for “Val 2002” were used again." in user.texts(dialog)
        user.button("Import", dialog).click()

    def afresh(dialog):
        user.click("Answer afresh", dialog)
        assert not user.button("Import", dialog).isEnabled()
        dialog.reject()

    with user.answering(answer):
        user.desk.files.open_path(saved(tmp_path, "Val 2002.csv", UNCLEAR))
    save_study(user.document.study, tmp_path / "s.ibex")
    user.document.load(open_study(tmp_path / "s.ibex"))
    newer = saved(tmp_path, "Val 2003.csv", UNCLEAR + "2003;125;7;3\n")
    with user.answering(afresh):
        user.desk.files.open_path(newer)
    with user.answering(accept, "Update “Val 2002”", "Update"):
        user.desk.files.open_path(newer)
    rows = user.document.case.colony.rows
    assert [dict(row.values) for row in rows[-2:]] == [
        {"total": 120, "culled": 7, "released": 3},
        {"total": 125},
    ]
    assert [kept.name for kept in user.document.study.file_answers] == ["Val 2003"]


def test_which_file_is_an_earlier_version():
    def file(name, headers, **answers):
        return FileAnswers(name, tuple(headers), FrozenMap(answers))

    north, south = file("North 2024", "abcd", k="1"), file("South 2024", "abcd", k="2")
    kept = (north, south)
    assert earlier_version(kept, file("north_2025", "abcde")) == north
    assert earlier_version(kept, file("Renamed", "abcd")) == south
    assert earlier_version(kept, file("North 2025", "axyz")) is None
    # Answers that were taken back do not return from another file.
    cleared = with_answers(kept, file("North 2025", "abcd"))
    assert not earlier_version(cleared, file("North 2026", "abcd")).answers
    assert with_answers((), file("Plain", "ab")) == ()


def test_the_refusal_names_the_option_and_the_interface_takes_it_too(run_cli, cli_json, tmp_path):
    path = saved(tmp_path, "Val.csv", UNCLEAR)
    status, _, err = run_cli("check", path)
    assert (status, "--answer" in err and "culls_before=" in err) == (1, True)
    result = cli_json(
        "check", path, "--answer", "culls_before=no", "--answer", "column:Zorp=released"
    )
    counts = result["colonies"][0]["counts"]
    assert counts[0] == {"year": 2001, "total": 110, "culled": 9, "released": 1}
    answer = {"culls_before": False, "column:Zorp": "released"}
    assert api.check(api.open(path, answer=answer)) == api.check(path, answer=answer) == result
    assert (
        api.check(api.open(path, answer="culls_before=no"), answer=["column:Zorp=released"])
        == result
    )
    assert run_cli("check", path, "--answer", "nonsense")[0] == 2
    with pytest.raises(api.Refusal, match="study"):
        api.check(api.open(path, answer=answer).study, answer=answer)


def snow(folder, name, first, days, cm):
    lines = (
        f"{s};{first + timedelta(n)};{cm + more}\n"
        for n in range(days)
        for s, more in (("A", 0), ("B", 100))
    )
    return saved(folder, name, "stn;time;hto000d0\n" + "".join(lines))


def test_the_window_joins_files_asks_the_station_and_keeps_earlier_winters(user, tmp_path):
    def choose(dialog):
        assert not user.button("Import", dialog).isEnabled()
        user.choose("station", "B", dialog)
        user.choose("last_month", "February", dialog)
        user.button("Import", dialog).click()

    def next_year(dialog):
        assert user.field("last_month", dialog).currentText() == "February"
        user.field("joining", dialog).click()
        assert "Station B: 1 winter" in user.texts(dialog)
        user.field("joining", dialog).click()
        user.button("Import", dialog).click()

    user.desk.files.open_path(saved(tmp_path, "Val.csv", "year,total\n2000,110\n2001,120\n"))
    user.desk.preferences.setValue("folder", str(tmp_path))
    user.go("winters")
    snow(tmp_path, "historical.csv", date(2000, 11, 1), 61, 40)
    snow(tmp_path, "recent.csv", date(2001, 1, 1), 59, 40)
    with user.answering('"historical.csv" "recent.csv"', choose):
        user.click("Import snow…")
    assert user.document.case.colony.snow_cm == {2000: 140}
    with user.answering(snow(tmp_path, "later.csv", date(2001, 11, 1), 120, 10), next_year):
        user.click("Import snow…")
    assert user.document.case.colony.snow_cm == {2000: 140, 2001: 110}
