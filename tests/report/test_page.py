from dataclasses import replace

import pytest
from PySide6.QtTest import QTest

from ibexgui.export.drawing.lettering import Text
from ibexgui.study.study import Study
from ibexgui.ui.desk import PAGE_WORK
from tests.export.readers import pdf_pages, squeezed
from tests.report.cases import SHORT

OTHER = replace(SHORT, colony=replace(SHORT.colony, name="Val Seconda"))


@pytest.fixture
def page(user):
    user.document.load(Study((SHORT, OTHER)))
    user.go("report")
    return user.page


def previewed(page):
    marks = (m for sheet in page.preview.sheets for _, strip in sheet.strips for m in strip.marks)
    return " ".join(mark.text for mark in marks if isinstance(mark, Text))


def test_the_saved_report_has_the_windows_numbers_and_the_previews_pages(user, page, tmp_path):
    user.go("projection")
    answer = user.page.answer
    shown = f"{answer.headline.text()} How sure {answer.sentences.text()}"
    user.go("report")
    user.type("title", "Yearly report")
    with user.answering(tmp_path / "report"):
        user.click("Save as PDF…")
    pages = pdf_pages((tmp_path / "report.pdf").read_bytes())
    assert squeezed(pages[0]).startswith("Yearlyreport") and squeezed(shown) in squeezed(pages[0])
    assert page.headline.text() == f"The report has {len(pages)} pages."


def test_the_preview_follows_the_choices_and_undo(user, page):
    assert "Val Seconda" not in previewed(page)
    user.click("All colonies")
    assert "Val Seconda" in previewed(page)
    user.choose("language", "Français")
    user.click("Methods and assumptions")
    assert "La colonie" in previewed(page) and "Méthodes" not in previewed(page)
    QTest.keyClicks(user.field("notes"), "A <b>note")
    user.settle()
    assert "A <b>note" in previewed(page)
    user.menu("Edit", "Undo")
    assert user.field("notes").toPlainText() == "" and "<b>" not in previewed(page)


def test_another_colonys_report_is_never_shown_as_current(user, page):
    user.document.select(1)
    assert page.preview.sheets == []
    user.settle()
    assert "Val Seconda" in previewed(page)


def test_the_preview_can_be_cancelled_and_started_again(user, page):
    user.field("detail").click()
    user.desk.worker.cancel(PAGE_WORK)
    assert page.preview.sheets == []
    user.click("Calculate again")
    assert "The census, year by year" in previewed(page)


def test_a_docx_is_saved_from_the_export_menu(user, page, tmp_path):
    with user.answering(tmp_path / "report"):
        user.menu("Export", "Save as DOCX…")
    assert (tmp_path / "report.docx").read_bytes().startswith(b"PK")
