"""What a cell's stored value hides, in each format of workbook."""

import pytest

from ibexgui.census.importing.answers import parsed_answers
from ibexgui.census.importing.files import workbook as workbook_module
from tests.importing.books import WORKBOOKS, Page, Rich, Styled, as_ods, by_xlsxwriter
from tests.importing.files import codes, read, refusal, values

each_format = pytest.mark.parametrize("write", WORKBOOKS)
HEADER = ["Jahr", "Bestand", "Abschuss"]
FIRST = [[2001, 110, 9], [2002, 120, 8]]


def book(write, *last, header=HEADER, **looks):
    return write({"Grat": Page([header, *FIRST, *last], **looks)})


@each_format
def test_sums_and_arithmetic_are_worked_out(write):
    rows = [["=A3+1", "=ROUND(B3*1.05,0)", "=SUM(C2:C3)-10"], ["=A4+1", "=B4", "=(C4+1)/2"]]
    census = read(book(write, *rows))
    assert values(census)[2003] == {"total": 126, "culled": 7}
    assert (values(census)[2004], codes(census)) == ({"total": 126, "culled": 4}, [])


@pytest.mark.parametrize("write", WORKBOOKS[:3])
def test_a_formula_may_refer_to_another_sheet(write):
    pages = {"Grat": Page([HEADER, [2001, 110, "='Notiz 1'!A1+2"]]), "Notiz 1": Page([[7]])}
    assert values(read(write(pages))) == {2001: {"total": 110, "culled": 9}}


@each_format
@pytest.mark.parametrize("formula", ["=COUNTIF(B2:B3,110)", "=C4+1", "=B2/0"])
def test_any_other_formula_without_a_result_stops(write, formula):
    problem = refusal(book(write, [2003, 130, formula]))
    assert (problem.code, problem.values["place"]) == ("cell_formula_without_result", "Grat!C4")


@each_format
@pytest.mark.parametrize(
    ("runs", "findings"),
    [
        ([("125", "struck"), (" 130", "")], []),
        ([("130", ""), ("125", "struck")], []),
        ([("130", ""), ("2", "raised")], ["number_has_footnote"]),
        ([("130", ""), ("a)", "raised")], ["number_has_footnote"]),
    ],
)
def test_struck_and_raised_digits_are_not_the_number(write, runs, findings):
    census = read(book(write, [2003, Rich(runs), 7]))
    assert (values(census)[2003]["total"], codes(census)) == (130, findings)


@each_format
def test_struck_cells(write):
    def struck(*cells):
        return [Styled(cell, "struck") for cell in cells]

    rows = [struck(2003, 70, 7), [2004, 140, *struck(6)], struck(2005, 15, 1), [2005, 150, 5]]
    census = read(book(write, *rows))
    assert [(dict(row.values), row.excluded) for row in census.colonies[0].rows[2:]] == [
        ({"total": 70, "culled": 7}, True),
        ({"total": 140}, False),
        ({"total": 150, "culled": 5}, False),
    ]
    assert codes(census) == [
        "struck_row_left_out",
        "struck_count_excluded",
        "struck_number_left_out",
    ]


@each_format
def test_hidden_old_years_are_read_and_a_hidden_last_one_is_not(write):
    data = book(write, [2003, 400, 40], hidden_rows=(1, 3))
    assert list(values(read(data))) == [2001, 2002]
    assert codes(read(data)) == ["hidden_rows_left_out", "hidden_rows_read"]
    for answer, years in (("read", [2001, 2002, 2003]), ("ignore", [2002])):
        assert list(values(read(data, answers=parsed_answers([f"hidden_rows={answer}"])))) == years


@each_format
def test_hidden_columns(write):
    assert codes(read(book(write, hidden_columns=(2,)))) == ["column_hidden"]
    across = Page([["Year", 2001, 2002, 2003], ["Total", 110, 120, 400]], hidden_columns=(3,))
    census = read(write({"Grat": across}))
    assert (list(values(census)), codes(census)) == ([2001, 2002], ["hidden_rows_left_out"])


@each_format
def test_a_percentage_is_no_cull_but_is_a_share_seen(write):
    problem = refusal(book(write, [2003, 130, Styled(0.07, "percent")]))
    assert (problem.code, problem.values["text"]) == ("cell_is_a_percentage", "7%")
    seen = book(write, [2003, 130, 7, Styled(0.8, "percent")], header=[*HEADER, "share_seen"])
    assert read(seen).colonies[0].share_seen == 0.8


@each_format
def test_numbers_merged_over_years(write):
    census = read(
        book(write, [2003, 130, 14], [2004, None, None], merges=[(3, 1, 4, 1), (3, 2, 4, 2)])
    )
    assert (values(census)[2003], values(census)[2004]) == (
        {"total": 130, "culled": 7},
        {"culled": 7},
    )
    assert codes(census) == ["merged_number_kept", "merged_number_shared"]


@each_format
def test_a_cull_merged_over_the_sectors_of_a_year_is_taken_once(write):
    rows = [["Anno", "Settore", "Capi", "Abbattuti"], [2001, "A", 50, 9], [None, "B", 60, None]]
    census = read(write({"Grat": Page(rows, merges=[(1, 0, 2, 0), (1, 3, 2, 3)])}))
    assert (values(census), codes(census)) == (
        {2001: {"total": 110, "culled": 9}},
        ["sectors_summed"],
    )


def test_a_password_is_not_called_damage():
    locked_xlsx = workbook_module.XLS_MARK + bytes(600) + "EncryptedPackage".encode("utf-16-le")
    locked_ods = as_ods({}, manifest="<manifest:encryption-data/>")
    assert refusal(locked_xlsx).code == refusal(locked_ods).code == "workbook_locked"


def test_looks_that_cannot_be_read_are_told(monkeypatch):
    monkeypatch.setattr(workbook_module, "xlsx_looks", lambda data: 1 / 0)
    assert codes(read(book(by_xlsxwriter))) == ["looks_not_read"]
