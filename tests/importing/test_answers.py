"""The user's answers, and the cells behind each value."""

import pytest

from ibexgui.census.importing.answers import parsed_answers
from ibexgui.census.importing.choices import Choices
from ibexgui.census.importing.files.source import bytes_source
from ibexgui.census.importing.understanding import understand
from ibexgui.presentation.importing.options import questions
from ibexgui.problems import Refusal
from tests.importing.files import codes, read, refusal, totals, values, workbook


def understood(content):
    data = content.encode() if isinstance(content, str) else content
    return understand(bytes_source(data, "file"), Choices())


def test_an_answer_follows_its_header_to_another_place():
    answers = parsed_answers(["column:estimation=ignore", "column:Abc = culled"])
    this_year = read("Année;Comptage;Estimation;Abc\n2001;110;130;9", answers=answers)
    next_year = read("Abc;Année;ESTIMATION;Comptage\n9;2001;130;110", answers=answers)
    assert values(this_year) == values(next_year) == {2001: {"total": 110, "culled": 9}}
    assert codes(next_year) == []


def test_the_refusal_gives_the_key_that_settles_it():
    text = "Jahr;Bestand;Bestand\n2001;110;130"
    answers = [f"{refusal(text).values['key']}=ignore"]
    assert values(read(text, answers=parsed_answers(answers))) == {2001: {"total": 110}}


def test_sheets_are_answered_by_name():
    rows = [["Year", "Total"], [2001, 110]]
    book = workbook({"Albris": rows, "Draft": rows, "Julier": rows}, hidden=["Julier"])
    census = read(book, answers=parsed_answers(["sheet:Draft=ignore", "sheet:Julier=read"]))
    assert (list(totals(census)), codes(census)) == (["Albris", "Julier"], [])


def test_an_open_question_is_offered_until_it_is_answered():
    first = understood("Year;Total;Winter cull\n2001;110;9\n2002;120;8")
    assert [own.field for own in questions(first) if own.value is None] == ["culls_before"]
    second = first.answering("culls_before", "yes")
    assert values(second)[2001] == {"total": 110, "culled": 8}
    assert second.answering("culls_before", None).obstacles == first.obstacles


def test_wrong_answers_are_told():
    text = "Year;Total\n2001;110"
    assert codes(read(text, answers=parsed_answers(["column:Totl=culled"]))) == ["answers_unused"]
    wrong = parsed_answers(["column:Total=culed"])
    assert refusal(text, answers=wrong).code == "answer_not_an_option"
    with pytest.raises(Refusal, match="answer_malformed"):
        parsed_answers(["culls_before"])


def places(census, row, column):
    return [cell.place for cell in census.source_cells(0, row, column)]


def test_each_value_leads_to_its_cells():
    counts = [
        ["Jahr", "Kitze m", "Kitze w", "Jährlinge", "Geissen", "Böcke"],
        *([year, 9, 0, 14, 60, 50] for year in (2001, 2002)),
    ]
    census = understood(
        workbook({"A": counts, "Tirs": [["Année", 2001, 2002], ["Tirs N-1", 7, 8]]})
    )
    assert [row.year for row in census.colonies[0].rows] == [2000, 2001, 2002]
    assert places(census, 1, "kids") == ["A!B2", "A!C2"]
    assert places(census, 2, "total") == ["A!B3", "A!C3", "A!D3", "A!E3", "A!F3"]
    assert places(census, 1, "culled") == ["Tirs!C2"]
    assert places(census, 2, "culled") == []
