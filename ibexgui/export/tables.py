"""Tables as XLSX and CSV files, in which numbers are numbers and text is never a formula."""

import io
import math
import re
import textwrap
from pathlib import Path

from ibexgui import atomic
from ibexgui.presentation.export.delimited import delimited
from ibexgui.presentation.export.safe_text import printable
from ibexgui.presentation.numbers import decimal_mark
from ibexgui.presentation.palette import Palette
from ibexgui.presentation.table import Table

_HEADER_ROW = 3
_LINE_POINTS = 15
_NUMBER_FORMATS = {
    "count": "#,##0",
    "about": "#,##0",
    "percent": "0%",
    "percent1": "0.0%",
    "chance": '[<0.01]"< 1%";[>0.99]"> 99%";0%',
}


def save_table(table: Table, path: Path, file_format: str) -> Path:
    atomic.write_bytes(path, csv_bytes(table) if file_format == "csv" else xlsx_bytes(table))
    return path


def csv_bytes(table: Table) -> bytes:
    """Excel needs the mark to read UTF-8, and semicolons where the comma is the decimal mark."""
    return delimited(table, ";" if decimal_mark() == "," else ",").encode("utf-8-sig", "replace")


def xlsx_bytes(table: Table) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        sheet = book.add_worksheet(_sheet_name(table.title))
        sheet.write_string(0, 0, printable(table.title), book.add_format({"bold": True}))
        sheet.write_string(1, 0, printable(table.subject))
        shown, header_lines = table.texts(), 1
        for index, column in enumerate(table.columns):
            worded = table.is_worded(index)
            header = book.add_format(
                {
                    "bold": True,
                    "text_wrap": True,
                    "align": "left" if worded else "right",
                    "bg_color": Palette.LIGHT.colour("grid"),
                }
            )
            sheet.write_string(_HEADER_ROW, index, printable(column.title), header)
            if column.tip:
                sheet.write_comment(_HEADER_ROW, index, printable(column.tip), {"x_scale": 2.5})
            longest = max(map(len, [*column.title.split(), "", *(row[index] for row in shown)]))
            width = min(max(longest + 3, 12), 70)
            sheet.set_column(index, index, width)
            header_lines = max(header_lines, len(textwrap.wrap(column.title, width - 3)))
            look = {
                "num_format": _number_format(column.style),
                "text_wrap": worded,
                "valign": "top",
            }
            plain, bold = book.add_format(look), book.add_format(look | {"bold": True})
            for number, row in enumerate(table.rows):
                cell, style = row[index], bold if number in table.marked else plain
                if isinstance(cell, str):
                    sheet.write_string(_HEADER_ROW + 1 + number, index, printable(cell), style)
                elif cell is not None and math.isfinite(cell):
                    sheet.write_number(_HEADER_ROW + 1 + number, index, float(cell), style)
        sheet.set_row(_HEADER_ROW, _LINE_POINTS * header_lines)
        sheet.freeze_panes(_HEADER_ROW + 1, 0)
    return content.getvalue()


def _number_format(style: str) -> str:
    fixed = re.fullmatch(r"(\+?),?\.(\d)f", style)
    if not fixed:
        return _NUMBER_FORMATS.get(style, "General")
    digits = f"{0:.{fixed[2]}f}"
    return f"+{digits};-{digits};{digits}" if fixed[1] else digits


def _sheet_name(title: str) -> str | None:
    """Excel allows 31 characters, and not all of them."""
    return " ".join(re.sub(r"[\[\]:*?/\\']", " ", printable(title)).split())[:31].strip() or None
