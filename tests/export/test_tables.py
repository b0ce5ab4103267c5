import csv
import io
from pathlib import PurePosixPath, PureWindowsPath

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ibexgui.census.importing.cells.values import read_words
from ibexgui.export.tables import csv_bytes, xlsx_bytes
from ibexgui.presentation.export.safe_text import distinct, guarded, safe_name
from ibexgui.presentation.language import speaking
from tests.export.samples import AWKWARD_NAME, TABLE


def test_a_workbook_keeps_numbers_as_numbers_and_text_as_text():
    sheet = openpyxl.load_workbook(io.BytesIO(xlsx_bytes(TABLE))).active
    assert sheet.title == "Colonies at a glance"
    assert (sheet["A1"].value, sheet["A2"].value) == (TABLE.title, AWKWARD_NAME)
    assert list(sheet.iter_rows(min_row=4, values_only=True)) == [
        tuple(column.title for column in TABLE.columns),
        (AWKWARD_NAME, 2020, 3412, 0.004, -0.25),
        ("Val; Test", 1999, None, 0.5, 1.125),
        ("alpe", 2005, 95, None, 0),
    ]
    assert (sheet["A2"].data_type, sheet["A5"].data_type) == ("s", "s")
    formats = [sheet[cell].number_format for cell in ("B5", "C5", "E5")]
    assert formats == ["General", "#,##0", "+0.00;-0.00;0.00"]
    assert sheet["A6"].font.bold and not sheet["A5"].font.bold


@pytest.mark.parametrize(
    ("code", "delimiter", "risk", "growth"),
    [("en", ",", "0.4%", "-0.25"), ("fr", ";", "0,4%", "-0,25"), ("it", ";", "0,4%", "-0,25")],
)
def test_a_csv_file_suits_the_language(code, delimiter, risk, growth):
    with speaking(code):
        content = csv_bytes(TABLE)
    assert content.startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader(io.StringIO(content.decode("utf-8-sig")), delimiter=delimiter))
    assert rows[1] == [f"'{AWKWARD_NAME}", "2020", "3412", risk, growth]
    assert rows[2][:3] == ["Val; Test", "1999", ""]


@given(st.text("=+-@' \ta1", max_size=5))
def test_guarded_text_is_no_formula_and_can_be_restored(text):
    assert not guarded(text).lstrip(" ").startswith(("=", "+", "-", "@", "\t"))
    assert read_words(guarded(text.strip())) == text.strip()


@given(st.text(max_size=300), st.text(max_size=300))
def test_a_safe_name_is_one_plain_file_name(first, second):
    name = safe_name(first, second)
    assert PurePosixPath(name).name == PureWindowsPath(name).name == name
    assert 0 < len(name.encode()) <= 200
    assert not set(name) & set('<>:"/\\|?*. \0') and not name.startswith("-")


def test_safe_names_stay_readable_and_apart():
    assert safe_name(AWKWARD_NAME, "fan") == "1-1-b-é-fan"
    assert safe_name("Graue Hörner") == "Graue-Hörner"
    assert safe_name("NUL") == "NUL-1"
    assert distinct(["a", "A", "a-2"]) == ["a", "A-2", "a-2-2"]
