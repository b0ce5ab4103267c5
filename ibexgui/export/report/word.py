"""A report as a DOCX file with named styles, for those who must edit it."""

import io
from dataclasses import dataclass

import docx
from docx.document import Document
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Pt
from docx.table import Table as WordTable
from docx.text.paragraph import Paragraph as WordParagraph

from ibexgui import progress
from ibexgui.export.drawing.devices import image_of, png_of
from ibexgui.export.drawing.frame import fitted_frame
from ibexgui.export.report.strips import CHART_STYLE, WIDTH
from ibexgui.export.report.table_strips import Measured, filling, fitted_parts
from ibexgui.export.report.word_styles import ROLE_STYLES, add_element, prepare
from ibexgui.presentation.export.safe_text import printable
from ibexgui.presentation.language import speaking
from ibexgui.presentation.palette import Palette
from ibexgui.presentation.report import blocks
from ibexgui.presentation.report.blocks import Block, Report

_PICTURE_DPI = 300
_ROWS_TOGETHER = 3


def docx_bytes(report: Report) -> bytes:
    writer = _Writer(docx.Document())
    with speaking(report.language):
        prepare(writer.document, report)
        progress.each(report.blocks, writer.add)
    content = io.BytesIO()
    writer.document.save(content)
    return content.getvalue()


@dataclass
class _Writer:
    document: Document
    started: bool = False
    break_due: bool = False

    def add(self, block: Block) -> None:
        match block:
            case blocks.Title():
                self.break_due = self.started
                self._paragraph(block.text, "Title")
                for line in block.lines:
                    self._paragraph(line, "Subtitle")
            case blocks.Heading():
                self._paragraph(block.text, f"Heading {block.level}")
            case blocks.Paragraph():
                self._paragraph(block.text, ROLE_STYLES[block.role])
            case blocks.Fact():
                paragraph = self._paragraph("", "Fact")
                paragraph.add_run(printable(block.label), "Strong")
                paragraph.add_run(printable(f"\t{block.text}"))
            case blocks.Figure():
                self._figure(block)
            case blocks.Listing():
                self._listing(block)
            case blocks.PageBreak():
                self.break_due = True

    def _paragraph(self, text: str, style: str) -> WordParagraph:
        paragraph = self.document.add_paragraph(printable(text), style)
        paragraph.paragraph_format.page_break_before = self.break_due or None
        self.started, self.break_due = True, False
        return paragraph

    def _figure(self, figure: blocks.Figure) -> None:
        # A little narrower than the text, lest rounding push the second picture to a new line.
        size = figure.chart_size(WIDTH - 2)
        self._paragraph(figure.title, "Exhibit Title")
        charts = list(zip(figure.charts, figure.drawn, strict=True))
        for first in range(0, len(charts), figure.across):
            paragraph = self._paragraph("", "Figure")
            paragraph.paragraph_format.keep_with_next = bool(figure.caption)
            for chart, drawn in charts[first : first + figure.across]:
                frame = fitted_frame(drawn, *size, CHART_STYLE)
                png = png_of(image_of(frame.draw, size, _PICTURE_DPI))
                picture = paragraph.add_run().add_picture(io.BytesIO(png), width=Pt(size[0]))
                picture._inline.docPr.set("descr", printable(chart.title))
        if figure.caption:
            self._paragraph(figure.caption, "Caption")

    def _listing(self, listing: blocks.Listing) -> None:
        table = listing.table
        face, parts = fitted_parts(table)
        for part in parts:
            self._paragraph(listing.title, "Exhibit Title")
            grid = self.document.add_table(len(table.rows) + 1, len(part), "Report Table")
            grid.autofit = False
            widths = filling(part, WIDTH)
            for own, width in zip(grid.columns, widths, strict=True):
                own.width = Pt(width)
            self._fill(grid, part, widths, table.marked, face.size)
        for note in listing.notes:
            self._paragraph(note, "Caption")

    def _fill(
        self,
        grid: WordTable,
        columns: list[Measured],
        widths: list[float],
        marked: frozenset[int],
        size: float,
    ) -> None:
        style = self.document.styles["Table Text"].style_id
        for number, row in enumerate(grid.rows, -1):
            add_element(row._tr.get_or_add_trPr(), "cantSplit")
            if number < 0:
                add_element(row._tr.get_or_add_trPr(), "tblHeader")
            for cell, column, width in zip(row.cells, columns, widths, strict=True):
                cell.width = Pt(width)
                paragraph = cell.paragraphs[0]
                # By its id: looking a style up by name for every cell is slow.
                paragraph._p.style = style
                paragraph.alignment = None if column.worded else WD_ALIGN_PARAGRAPH.RIGHT
                paragraph.paragraph_format.left_indent = Pt(column.indent) or None
                paragraph.paragraph_format.keep_with_next = number < _ROWS_TOGETHER - 1 or None
                run = paragraph.add_run(
                    printable(column.title if number < 0 else column.cells[number])
                )
                run.bold = number < 0 or number in marked or None
                run.font.size = Pt(size)
                if number < 0:
                    fill = Palette.LIGHT.colour("grid")[1:]
                    add_element(cell._tc.get_or_add_tcPr(), "shd", val="clear", fill=fill)
