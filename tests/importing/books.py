"""One made-up workbook, with its fonts, formats and formulas, written in each format."""

import io
import re
import zipfile
from dataclasses import dataclass, field
from datetime import date
from xml.sax.saxutils import escape, quoteattr

import openpyxl
import xlsxwriter
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font


@dataclass(frozen=True)
class Styled:
    value: object
    look: str
    """`struck` or `percent`."""


@dataclass(frozen=True)
class Rich:
    runs: list[tuple[str, str]]
    """Each text with `struck`, `raised` or nothing."""


@dataclass
class Page:
    rows: list
    """Text that begins with = is a formula, saved without its result."""
    hidden_rows: tuple = ()
    hidden_columns: tuple = ()
    merges: list = field(default_factory=list)
    """Top, left, bottom and right, from 0."""

    def cells(self):
        for row, cells in enumerate(self.rows):
            for column, cell in enumerate(cells):
                if cell not in (None, ""):
                    own = cell if isinstance(cell, Styled) else Styled(cell, "")
                    yield row, column, own.value, "date" if isinstance(cell, date) else own.look


def by_xlsxwriter(pages):
    """Shared strings, and a dummy result of 0 for each formula."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        looks = {
            "": book.add_format(),
            "struck": book.add_format({"font_strikeout": True}),
            "raised": book.add_format({"font_script": 1}),
            "percent": book.add_format({"num_format": "0.0%"}),
            "date": book.add_format({"num_format": "dd.mm.yyyy"}),
        }
        for name, page in pages.items():
            sheet = book.add_worksheet(name)
            for span in page.merges:
                sheet.merge_range(*span, "")
            for row, column, value, look in page.cells():
                if isinstance(value, Rich):
                    parts = [part for text, own in value.runs for part in (looks[own], text)]
                    sheet.write_rich_string(row, column, *parts)
                else:
                    sheet.write(row, column, value, looks[look])
            for row in page.hidden_rows:
                sheet.set_row(row, options={"hidden": True})
            for column in page.hidden_columns:
                sheet.set_column(column, column, options={"hidden": True})
    return data.getvalue()


def by_openpyxl(pages):
    """No result for any formula."""
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    fonts = {
        "": InlineFont(),
        "struck": InlineFont(strike=True),
        "raised": InlineFont(vertAlign="superscript"),
    }
    for name, page in pages.items():
        sheet = book.create_sheet(name)
        for row, column, value, look in page.cells():
            if isinstance(value, Rich):
                value = CellRichText([TextBlock(fonts[own], text) for text, own in value.runs])
            cell = sheet.cell(row + 1, column + 1, value)
            if look == "struck":
                cell.font = Font(strike=True)
            if look == "percent":
                cell.number_format = "0%"
        for top, left, bottom, right in page.merges:
            sheet.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
        for row in page.hidden_rows:
            sheet.row_dimensions[row + 1].hidden = True
        for column in page.hidden_columns:
            sheet.column_dimensions[chr(65 + column)].hidden = True
    book.save(data)
    return data.getvalue()


def as_xls(pages):
    book, data = xlwt.Workbook(), io.BytesIO()
    fonts = {"": "", "struck": "struck_out on", "raised": "escapement superscript"}
    looks = {
        "": xlwt.easyxf(),
        "struck": xlwt.easyxf("font: struck_out on"),
        "percent": xlwt.easyxf(num_format_str="0%"),
        "date": xlwt.easyxf(num_format_str="DD.MM.YYYY"),
    }
    sheets = {name: book.add_sheet(name, cell_overwrite_ok=True) for name in pages}
    for sheet, page in zip(sheets.values(), pages.values(), strict=True):
        for top, left, bottom, right in page.merges:
            sheet.merge(top, bottom, left, right)
        for row, column, value, look in page.cells():
            if isinstance(value, Rich):
                sheet.write_rich_text(
                    row, column, [(text, xlwt.easyfont(fonts[own])) for text, own in value.runs]
                )
            else:
                is_formula = str(value).startswith("=")
                sheet.write(
                    row, column, xlwt.Formula(value[1:]) if is_formula else value, looks[look]
                )
        for row in page.hidden_rows:
            sheet.row(row).hidden = True
        for column in page.hidden_columns:
            sheet.col(column).hidden = True
    book.save(data)
    return data.getvalue()


_ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet"
_ODS_SPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "table", "text", "style", "manifest")
)
_ODS_STYLES = (
    '<style:style style:name="struck">'
    '<style:text-properties style:text-line-through-style="solid"/>'
    '</style:style><style:style style:name="raised">'
    '<style:text-properties style:text-position="super 58%"/></style:style>'
)


def _ods_cell(value, look, span):
    about, text = f'table:style-name="{look or "plain"}" {span}', escape(str(value))
    if isinstance(value, Rich):
        text = "".join(
            f'<text:span text:style-name="{own}">{escape(run)}</text:span>'
            for run, own in value.runs
        )
    if str(value).startswith("="):
        formula = re.sub(
            r"([A-Z]\d+)(?::([A-Z]\d+))?",
            lambda m: f"[.{m[1]}{':.' + m[2] if m[2] else ''}]",
            value,
        )
        formula = quoteattr("of:" + formula.replace(",", ";"))
        return f"<table:table-cell {about} table:formula={formula}/>"
    if look == "date":
        about += f' office:value-type="date" office:date-value="{value}"'
    elif isinstance(value, int | float):
        kind = "percentage" if look == "percent" else "float"
        about += f' office:value-type="{kind}" office:value="{value}"'
    else:
        about += ' office:value-type="string"'
    return f"<table:table-cell {about}><text:p>{text}</text:p></table:table-cell>"


def _ods_table(name, page):
    def visibility(is_hidden):
        return ' table:visibility="collapse"' * is_hidden

    spans = {
        (
            top,
            left,
        ): f'table:number-rows-spanned="{bottom - top + 1}" '
        f'table:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in page.merges
    }
    cells = {
        (r, c): _ods_cell(value, look, spans.get((r, c), "")) for r, c, value, look in page.cells()
    }
    width = range(max(map(len, page.rows)))
    columns = "".join(f"<table:table-column{visibility(c in page.hidden_columns)}/>" for c in width)
    rows = "".join(
        f"<table:table-row{visibility(row in page.hidden_rows)}>"
        + "".join(cells.get((row, column), "<table:table-cell/>") for column in width)
        + "</table:table-row>"
        for row in range(len(page.rows))
    )
    return f"<table:table table:name={quoteattr(name)}>{columns}{rows}</table:table>"


def as_ods(pages, manifest=""):
    data = io.BytesIO()
    tables = "".join(_ods_table(*item) for item in pages.items())
    with zipfile.ZipFile(data, "w") as archive:
        archive.writestr("mimetype", _ODS_TYPE)
        archive.writestr(
            "META-INF/manifest.xml",
            f"<manifest:manifest {_ODS_SPACES}>{manifest}</manifest:manifest>",
        )
        archive.writestr(
            "content.xml",
            f"<office:document-content {_ODS_SPACES}><office:automatic-styles>{_ODS_STYLES}"
            f"</office:automatic-styles><office:body><office:spreadsheet>{tables}"
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return data.getvalue()


def as_csv(pages):
    """The sheets one below the other, each under its name."""
    lines = []
    for name, page in pages.items():
        lines += [[name], *page.rows, []] if len(pages) > 1 else page.rows
    return "\n".join(";".join("" if c is None else str(c) for c in line) for line in lines).encode()


WORKBOOKS = (by_xlsxwriter, by_openpyxl, as_xls, as_ods)
