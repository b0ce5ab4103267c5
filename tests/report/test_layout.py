"""Every page and every chart that the program can make, searched for faults of layout."""

from dataclasses import replace
from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PySide6.QtCore import QRectF

from ibexgui.export.drawing.devices import POINTS_PER_CM
from ibexgui.export.drawing.lettering import Text
from ibexgui.export.figures import figure_bytes, figure_frame
from ibexgui.export.report.pages import HEIGHT, lay_out
from ibexgui.export.report.strips import WIDTH, Picture
from ibexgui.presentation.export.options import FIGURE_FORMATS, FigureOptions
from ibexgui.presentation.language import LANGUAGES, speaking
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.report.blocks import (
    Fact,
    Figure,
    Heading,
    Listing,
    NewPage,
    Paragraph,
    Report,
    Title,
)
from ibexgui.presentation.report.compose import compose
from ibexgui.presentation.report.outline import SECTIONS, Part, every_chart
from ibexgui.presentation.report.summary import colony_summary
from ibexgui.presentation.table import Column, Table
from ibexgui.study.settings.report import ReportSettings
from ibexgui.study.settings.scenario import Scenario
from tests.export.geometry import box_of, faults, frame_faults
from tests.export.readers import check_figure
from tests.export.samples import CHARTS
from tests.report.cases import FOUR, SHORT, SWISS

pytestmark = pytest.mark.usefixtures("qapp")
CASES = (
    FOUR.with_setting("scenarios", (Scenario(), Scenario(model="NT1"))),
    SWISS,
    SHORT,
    FOUR.with_setting("model", "STR1"),
    FOUR.with_setting("model", "auto"),
)


@cache
def charts_in(code):
    """One of each kind."""
    with speaking(code):
        return {chart.key: chart for chart in every_chart(CASES).values()}


def texts_on(sheet):
    """Without the footer."""
    marks = ((top, mark) for top, strip in sheet.strips[:-1] for mark in strip.marks)
    return [replace(mark, y=mark.y + top) for top, mark in marks if isinstance(mark, Text)]


def page_faults(sheet):
    texts = texts_on(sheet)
    found = faults([(repr(text.text), box_of(text)) for text in texts], QRectF(0, 0, WIDTH, HEIGHT))
    for _, strip in sheet.strips:
        for picture in (mark for mark in strip.marks if isinstance(mark, Picture)):
            found += frame_faults(picture.frame, WIDTH - picture.x, strip.height)
    return found if any(strip.marks for _, strip in sheet.strips[:-1]) else ["a blank page"]


@pytest.mark.parametrize("code", LANGUAGES)
def test_no_page_has_cut_or_overlapping_text_or_ends_on_a_heading(code):
    sheets = lay_out(compose(CASES, ReportSettings(language=code, detail=True)))
    assert [fault for sheet in sheets for fault in page_faults(sheet)] == []
    assert [n for n, sheet in enumerate(sheets, 1) if sheet.strips[-2][1].with_next] == []


@pytest.mark.parametrize("code", LANGUAGES)
def test_every_chart_reads_at_a_width_of_8_cm(code):
    with speaking(code):
        charts = charts_in(code)
        frames = {n: figure_frame(c, FigureOptions("pdf", 8, 7)) for n, c in charts.items()}
    found = {n: frame_faults(f, 8 * POINTS_PER_CM, 7 * POINTS_PER_CM) for n, f in frames.items()}
    assert {name: own for name, own in found.items() if own} == {}


@pytest.mark.parametrize("ending", FIGURE_FORMATS)
def test_every_chart_is_exported_with_its_size_and_texts(ending):
    options = FigureOptions(ending, 12, 8, dpi=96)
    with speaking("fr"):
        charts = charts_in("fr")
        assert len(charts) > 25
        for chart in charts.values():
            check_figure(figure_bytes(chart, options), chart, options)


def table_of(rows, columns, words):
    titles = tuple(Column(f"Title{column}") for column in range(columns))
    cells = [[f"r{r}c{c}" for c in range(columns)] for r in range(rows)]
    for row in cells[:1]:
        row[-1] += " word" * words
    return Table("test", "Test", titles, tuple(map(tuple, cells)))


WORDS = st.integers(1, 900).map(lambda count: "word " * count)
TABLES = st.builds(table_of, st.integers(0, 130), st.integers(1, 16), st.sampled_from([0, 9, 900]))
BLOCKS = st.one_of(
    st.builds(Heading, st.just("A heading")),
    st.builds(Paragraph, WORDS, st.sampled_from(["body", "caution", "answer"])),
    st.builds(Fact, st.just("Label"), WORDS),
    st.builds(Figure, st.integers(1, 9).map(lambda n: (CHARTS * 2)[:n]), st.just("Figure"), WORDS),
    st.builds(Listing, TABLES, st.just("Table")),
)


@settings(max_examples=20)
@given(st.lists(BLOCKS, min_size=1, max_size=4))
def test_any_blocks_fit_their_pages_and_no_cell_is_lost(blocks):
    sheets = lay_out(Report("", "", "en", (NewPage("footer " * 60), *blocks)))
    assert [fault for sheet in sheets for fault in page_faults(sheet)] == []
    printed = {word for sheet in sheets for text in texts_on(sheet) for word in text.text.split()}
    tables = [block.table for block in blocks if isinstance(block, Listing)]
    assert {cell.split()[0] for table in tables for row in table.rows for cell in row} <= printed


def test_a_long_table_repeats_its_header_on_every_page():
    sheets = lay_out(Report("", "", "en", (Listing(table_of(120, 8, 0), "Table"),)))
    assert len(sheets) == 3
    assert all("Title7" in [text.text for text in texts_on(sheet)] for sheet in sheets)


@pytest.mark.parametrize("cautions", [0, 2, 6, 20])
def test_the_summary_keeps_to_one_page_and_puts_cautions_before_its_chart(cautions):
    sentence = "Neuf simulations sur dix finissent entre 380 et 690 animaux comptés en 2046. "
    warnings = tuple(f"{number} {2 * sentence}" for number in range(cautions))
    reading = Reading(sentence, (sentence,) * 2, warnings, (Exhibit("", CHARTS[:1]),))
    summary = colony_summary({key: [Part(key, "", SHORT, reading)] for key in SECTIONS}, "")
    title = Title(sentence, ("Colony", "Author"))
    (sheet,) = lay_out(Report("", "", "en", (NewPage("footer"), title, *summary)))
    assert any(isinstance(block, Figure) for block in summary) == (cautions <= 2)
    assert any("More cautions" in text.text for text in texts_on(sheet)) == (cautions == 20)
