"""The canton's request: the document, its wardens' sheets, and the workbook."""

import io
from dataclasses import replace

import docx
import openpyxl
import pytest

from ibexgui.analysis.region import region_of
from ibexgui.export.report.pages import HEIGHT, lay_out
from ibexgui.export.request import write_request
from ibexgui.export.tables import workbook_bytes
from ibexgui.presentation.language import LANGUAGES, speaking
from ibexgui.presentation.plan.annex import annex_title
from ibexgui.presentation.region.standing import region_standings
from ibexgui.presentation.report.blocks import NewPage, Report
from ibexgui.presentation.report.warden_sheet import warden_sheet
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr
from ibexgui.study.region import with_link, with_target
from ibexgui.study.settings.report import ReportSettings
from tests.export.readers import pdf_pages, squeezed
from tests.region.canton import canton, canton_region, shifted

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.mark.parametrize("code", LANGUAGES)
def test_the_region_then_the_annexes_then_a_page_for_each_warden(tmp_path, code):
    path = write_request(canton_region(), ReportSettings(language=code), tmp_path / "a.pdf")
    pages = [squeezed(page) for page in pdf_pages(path.read_bytes())]
    with speaking(code):
        annex, sheet = squeezed(annex_title()), squeezed(tr("Quota sheet for {year}", year=2025))
        hold = squeezed(tr("Take no animals for now."))
    assert all(case.colony.name in pages[0] for case in canton().cases)
    assert [n for n, page in enumerate(reversed(pages)) if annex in page] == [3, 4]
    for page, name in zip(pages[-3:], ("Sixt", "Sain", "Morne"), strict=True):
        assert page.startswith(name + sheet) and (hold in page) == (name == "Morne")


@pytest.mark.parametrize("code", LANGUAGES)
def test_a_sheet_with_all_that_it_can_hold_leaves_room_on_its_page(code):
    study = with_target(canton(), "Sain", 20)
    study = replace(study, cases=(shifted(study.cases[0], 2026), study.cases[1]))
    with speaking(code):
        (late,) = (one for one in region_standings(region_of(study)) if one.name == "Sain")
        assert len(late.notes) > 2
        blocks = warden_sheet(late, late.result.planning)
    (page,) = lay_out(Report("", "", code, (NewPage("Sain"), *blocks)))
    top, last = page.strips[-2]
    assert top + last.height < 0.92 * HEIGHT, "a word processor needs some more"


def test_a_linked_colony_is_filed_with_the_quotas_planned_together(tmp_path):
    region = region_of(with_link(canton(), "Sixt", "Sain", 0.075))
    together, alone = (one.colonies[0].quotas for one in (region, canton_region()))
    assert together != alone
    totals = [sum(quota.values()) for quota in together.values()]
    document = docx.Document(write_request(region, ReportSettings(), tmp_path / "a.docx"))
    columns = [[row.cells[-1].text for row in table.rows[1:]] for table in document.tables]
    assert [*map(str, totals), str(sum(totals))] in columns
    book = openpyxl.load_workbook(write_request(region, ReportSettings(), tmp_path / "a.xlsx"))
    assert book.sheetnames == ["Colonies", "Total", "Links", "Sixt", "Sain", "Morne"]
    assert [row[9] for row in book["Sixt"].values][-5:] == [*totals, sum(totals)]


def test_any_names_make_sheets_of_their_own():
    names = ["Total", "total", "A/B: [c]", "x" * 40 + "1", "x" * 40 + "2", "'", "History"]
    sheets = [(name, [Table("t", name, (Column("n"),), ((n,),))]) for n, name in enumerate(names)]
    book = openpyxl.load_workbook(io.BytesIO(workbook_bytes(sheets)))
    assert "History" not in book.sheetnames, "Excel keeps that name for itself"
    assert [sheet["A5"].value for sheet in book] == list(range(len(names)))
