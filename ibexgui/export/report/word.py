"""A report as a DOCX file with named styles, for those who must edit it."""

import io
from dataclasses import dataclass, replace

import docx
from docx.document import Document
from docx.shared import Pt
from docx.table import Table as WordTable
from docx.text.paragraph import Paragraph as WordParagraph

from ibexgui import progress
from ibexgui.export.drawing.devices import image_of, png_of
from ibexgui.export.drawing.frame import fitted_frame
from ibexgui.export.report.strips import CHART_STYLE, LABEL_WIDTH, WIDTH
from ibexgui.export.report.table_strips import Measured, filling, fitted_parts, stays_with_next
from ibexgui.export.report.word_styles import ROLE_STYLES, add_element, prepare, start_section
from ibexgui.presentation.export.safe_text import printable
from ibexgui.presentation.language import speaking
from ibexgui.presentation.palette import Palette
from ibexgui.presentation.report import blocks
from ibexgui.presentation.report.blocks import Block, Report

_PICTURE_DPI = 300
_LOW_CHART = 140.0


def docx_bytes(report: Report) -> bytes:
    writer = _Writer(docx.Document())
    with speaking(report.language):
        prepare(writer.document, report)
        progress.each(report.blocks, writer.add)
    content = io.BytesIO()
    writer.document.save(content)
    return content.getvalue()


def _set_style(paragraph: WordParagraph, name: str) -> None:
    """By its id, which is its name without spaces: python-docx's search by name is slow."""
    paragraph._p.style = name.replace(" ", "")


@dataclass
class _Writer:
    document: Document

    def add(self, block: Block) -> None:
        match block:
            case blocks.Title():
                self._paragraph(block.text, "Title")
                for line in block.lines:
                    self._paragraph(line, "Subtitle")
            case blocks.Heading():
                self._paragraph(block.text, f"Heading {block.level}")
            case blocks.Paragraph():
                self._paragraph(block.text, ROLE_STYLES[block.role])
            case blocks.Fact():
                self._fact(block)
            case blocks.Figure():
                self._figure(block)
            case blocks.Listing():
                self._listing(block)
            case blocks.NewPage():
                start_section(self.document, block.footer)

    def _paragraph(self, text: str, style: str) -> WordParagraph:
        paragraph = self.document.add_paragraph(printable(text))
        _set_style(paragraph, style)
        return paragraph

    def _fact(self, fact: blocks.Fact) -> None:
        grid = self._grid(1, [LABEL_WIDTH, WIDTH - LABEL_WIDTH])
        label, text = (cell.paragraphs[0] for cell in grid.rows[0].cells)
        label.add_run(printable(fact.label)).bold = True
        text.add_run(printable(fact.text))
        for paragraph in (label, text):
            _set_style(paragraph, "Fact")

    def _grid(self, rows: int, widths: list[float]) -> WordTable:
        grid = self.document.add_table(rows, len(widths), "Report Table")
        grid.autofit = False
        for column, width in zip(grid.columns, widths, strict=True):
            column.width = Pt(width)
        for row in grid.rows:
            add_element(row._tr.get_or_add_trPr(), "cantSplit")
            for cell, width in zip(row.cells, widths, strict=True):
                cell.width = Pt(width)
        return grid

    def _figure(self, figure: blocks.Figure) -> None:
        # A little narrower than the text, lest rounding push the second picture to a new line.
        size = figure.chart_size(WIDTH - 2)
        # How much room is left is known only on the reader's computer.
        size = (size[0], _LOW_CHART) if figure.gives_way else size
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
                # Unless they are given, LibreOffice adds margins around a picture.
                picture._inline.attrib.update({"distL": "0", "distR": "0"})
        if figure.caption:
            self._paragraph(figure.caption, "Caption")

    def _listing(self, listing: blocks.Listing) -> None:
        table = listing.table
        face, parts = fitted_parts(table)
        for part in parts:
            self._paragraph(listing.title, "Exhibit Title")
            widths = filling(part, WIDTH)
            # Headers are wrapped here, as a word processor would break inside a range like 6–10.
            wrap = face.scaled(1, bold=True).wrap
            columns = [
                replace(column, title="\n".join(wrap(column.title, column.inner(width))))
                for column, width in zip(part, widths, strict=True)
            ]
            grid = self._grid(len(table.rows) + 1, widths)
            self._fill(grid, columns, table.marked, face.size)
            for cell in grid.rows[-1].cells:
                cell.paragraphs[0].paragraph_format.keep_with_next = bool(listing.notes)
        for note in listing.notes:
            self._paragraph(note, "Caption")

    def _fill(
        self,
        grid: WordTable,
        columns: list[Measured],
        marked: frozenset[int],
        size: float,
    ) -> None:
        for number, row in enumerate(grid.rows, -1):
            if number < 0:
                add_element(row._tr.get_or_add_trPr(), "tblHeader")
            for cell, column in zip(row.cells, columns, strict=True):
                paragraph = cell.paragraphs[0]
                _set_style(paragraph, "Table Text" if column.worded else "Table Number")
                if column.indent:
                    paragraph.paragraph_format.left_indent = Pt(column.indent)
                if stays_with_next(number, len(column.cells)):
                    paragraph.paragraph_format.keep_with_next = True
                text = column.title if number < 0 else column.cells[number]
                run = paragraph.add_run(printable(text))
                run.bold = number < 0 or number in marked or None
                run.font.size = Pt(size)
                if number < 0:
                    fill = Palette.LIGHT.colour("grid")[1:]
                    add_element(cell._tc.get_or_add_tcPr(), "shd", val="clear", fill=fill)
