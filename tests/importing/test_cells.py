import io

import pytest
import xlsxwriter

from ibexgui.census.importing import has_header
from ibexgui.census.importing.cells.values import read_cell, read_words
from ibexgui.census.importing.files.text import split_block
from ibexgui.problems import Refusal
from tests.importing.files import codes, read, refusal, totals, workbook


def counts(*cells, **choices):
    text = "year;total\n" + "\n".join(f"{2001 + at};{cell}" for at, cell in enumerate(cells))
    return list(totals(read(text, **choices))["file"].values())


@pytest.mark.parametrize(
    "text",
    [
        "3412",
        "3'412",
        "3’412",
        "3 412",
        "3\u202f412",
        "3.412",
        "3,412",
        "3412,0",
        "3.412,00",
        "3,412.0",
        "3.412E+03",
        "３４１２",
        "'3412",
        "3412*",
        "3412¹",
        "3412 (a)",
    ],
)
def test_spellings_of_a_count(text):
    assert read_cell(text, "total") == 3412
    assert counts(950, text) == [950, 3412]


@pytest.mark.parametrize(
    "text", ["", " ", "NA", "n/a", "-", "–", "n.d.", "N.D", "?", "#N/A", "k. A."]
)
def test_unknown_is_not_zero(text):
    assert read_cell(text, "total") is None
    assert counts(950, text) == [950, None]


@pytest.mark.parametrize(
    "text",
    ["12 5", "1,2,3", "12+", ">12", "12 cm", "min. 12", "12 (prévu)", "1e999", "3 (12)", "1²2"],
)
def test_what_is_no_count(text):
    with pytest.raises(Refusal, match="cell_not_a_number"):
        read_cell(text, "total")


def test_a_column_shows_what_its_marks_mean():
    assert counts("342,5", "716,333", "574") == [342.5, 716.333, 574]
    assert counts("716", "342.333") == [716, 342.333]
    assert counts("12", "980", "1.020") == [12, 980, 1020]
    assert counts("3,300", "3,500") == [3300, 3500]
    assert counts("950,5", "1.020") == [950.5, 1020]


@pytest.mark.parametrize("cells", [("342.500", "716.000"), ("3.412", "3.41", "3.5")])
def test_marks_that_could_mean_either_are_asked_about(cells):
    assert (
        refusal("year;total\n" + "\n".join(f"{2001 + i};{c}" for i, c in enumerate(cells))).code
        == "thousands_or_decimals"
    )
    assert counts(*cells, thousands=False) == [float(cell) for cell in cells]
    assert counts(*cells, thousands=True) == [round(1000 * float(cell)) for cell in cells]


def test_a_workbooks_number_is_that_number():
    def sheet(*cells):
        return workbook({"Sheet1": [["Year", "Total"], *enumerate(cells, 2001)]})

    assert totals(read(sheet(50.001, 5000)))["file"] == {2001: 50.001, 2002: 5000}
    typed_in_the_wrong_locale = sheet(950, 1.02, 1.134)
    assert codes(read(typed_in_the_wrong_locale)) == ["thousands_look_shrunk"]
    mended = read(typed_in_the_wrong_locale, thousands=True)
    assert totals(mended)["file"] == {2001: 950, 2002: 1020, 2003: 1134}


def test_a_workbooks_error_is_not_taken_for_a_blank():
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", ["Year", 2001, 2002])
        sheet.write_column("B1", ["Total", 110])
        sheet.write_formula("B3", "=C9/0", value="#DIV/0!")
    problem = refusal(data.getvalue())
    assert (problem.values["text"], problem.values["place"]) == ("#DIV/0!", "Sheet1!B3")


def test_snow_has_no_thousands_unless_in_millimetres():
    assert read_cell("1,250", "snow_cm") == 1.25
    assert read("year;total;snow mm\n2001;9;1.250").colonies[0].snow_cm == {2001: 125}


def test_a_footnote_is_pointed_out_at_its_cell():
    census = read("year;total\n2001;110\n2002;80*\n* fog")
    assert codes(census) == ["number_has_footnote"]
    assert [census.findings[0].values[key] for key in ("colony", "year", "column")] == [
        "file",
        2002,
        "total",
    ]


def test_only_a_formula_guard_is_dropped():
    assert [read_words(text) for text in ("'=1+1", "''x", "'t Hooge", "=1")] == [
        "=1+1",
        "''x",
        "'t Hooge",
        "=1",
    ]


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("2001\t110\r\n2002\t\r\n", [["2001", "110"], ["2002", ""]]),
        ("12,5\n\n1 200\n", [["12,5"], [""], ["1 200"]]),
        ("fog, then rain", [["fog, then rain"]]),
        ("fog on 3 days, then rain", [["fog on 3 days, then rain"]]),
        ("2001;110;12,5\n2002;120;9", [["2001", "110", "12,5"], ["2002", "120", "9"]]),
        ("2001,110\n2002,120", [["2001", "110"], ["2002", "120"]]),
        ("2001 110\n2002 120", [["2001", "110"], ["2002", "120"]]),
        ("1880,5", [["1880,5"]]),
        ('"two\nlines"\t3', [["two\nlines", "3"]]),
    ],
)
def test_a_pasted_block(text, cells):
    assert split_block(text) == cells


def test_a_pasted_census_is_told_from_bare_cells():
    assert has_header("Année\tTotal\n2001\t110")
    assert not any(
        map(has_header, ("2001\t110\n2002\t120", "", "fog", "2001\tspring\t110\n2002\tspring\t9"))
    )


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("12%", "cell_is_a_percentage"),
        ("#REF!", "cell_is_an_error"),
        ("2024-05-12", "cell_is_a_date"),
    ],
)
def test_the_cause_of_a_bad_number_is_named(text, code):
    with pytest.raises(Refusal, match=code):
        read_cell(text, "total")


@pytest.mark.parametrize(
    "text",
    [
        "ca. 300",
        "~300",
        "env. 300",
        "300 circa",
        "300?",
        "300 (geschätzt)",
        "300 capi",
        "300 (brouillard)",
    ],
)
def test_a_number_with_a_word(text):
    assert read_cell(text, "total") == 300
