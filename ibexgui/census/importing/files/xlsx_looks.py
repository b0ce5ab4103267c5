"""The looks of an XLSX workbook, by openpyxl. It is slow, so it reads only sheets that have any."""

import io
import re
import warnings
import zipfile
from typing import Any

from ibexgui import progress
from ibexgui.census.importing.files.archive import pieces_of
from ibexgui.census.importing.files.looks import Looks, Run, shows_percent
from ibexgui.census.importing.files.sheet import MAX_COLUMNS

_FONT_SIGN = rb"""<(?:\w+:)?(?:strike(?! val=["'](?:0|false))|vertAlign val=["']super)"""
_STYLE_SIGN = re.compile(_FONT_SIGN + rb"""|numFmtId=["'](?:9|10)["']|formatCode=[^>]*%""")
_NO_RESULT = re.compile(rb"(?:</f>|<f [^>]*/>)\s*(?:<v\s*/>|<v></v>|</c>)")
_HIDDEN = (b'hidden="1"', b'hidden="true"')


def xlsx_looks(data: bytes) -> dict[str, Looks]:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = [name for name in archive.namelist() if name.endswith(".xml")]
        sheets = {name for name in names if "worksheets/" in name}
        shared = [name for name in names if re.search(r"(styles|Strings|workbook)\.xml", name)]
        is_styled = dummy_zeros = False
        for piece in (piece for name in shared for piece in pieces_of(archive, name)):
            is_styled = is_styled or bool(_STYLE_SIGN.search(piece))
            dummy_zeros |= bool(re.search(rb'fullCalcOnLoad="(?:1|true)', piece))
        wanted = {name for name in sheets if is_styled or _has_signs(archive, name, dummy_zeros)}
    if not wanted:
        return {}
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(data), read_only=True, rich_text=True, keep_links=False)
        return {
            sheet.title: _looks(sheet, dummy_zeros)
            for sheet in book.worksheets
            if sheet._worksheet_path in wanted
        }


def _has_signs(archive: zipfile.ZipFile, name: str, dummy_zeros: bool) -> bool:
    for piece in pieces_of(archive, name):
        has_formulas = b"<f>" in piece or b"<f " in piece
        if any(sign in piece for sign in (*_HIDDEN, b"<strike", b"<vertAlign")) or (
            has_formulas and (dummy_zeros or _NO_RESULT.search(piece))
        ):
            return True
    return False


def _looks(sheet: Any, dummy_zeros: bool) -> Looks:
    # The public way to stream a sheet gives neither rich text nor hidden rows, and the other way
    # holds every cell in memory.
    from openpyxl.cell.read_only import ReadOnlyCell
    from openpyxl.worksheet._reader import WorkSheetParser

    looks = Looks(dummy_zeros=dummy_zeros)
    styles: dict[int, tuple[bool, bool]] = {}
    with sheet._get_source() as xml:
        parser = WorkSheetParser(xml, sheet._shared_strings, rich_text=True)
        for number, cells in parser.parse():
            if number % 200 == 0:
                progress.report()
            if _is_hidden(parser.row_dimensions.pop(str(number), {})):
                looks.hidden_rows.add(number - 1)
            for cell in (cell for cell in cells if cell["value"] is not None):
                if (style := cell["style_id"] or 0) not in styles:
                    own = ReadOnlyCell(sheet, **{**cell, "style_id": style})
                    styles[style] = bool(own.font.strike), shows_percent(own.number_format)
                _add_cell(looks, cell, *styles[style])
    for columns in filter(_is_hidden, parser.column_dimensions.values()):
        last = min(int(columns.get("max", columns["min"])), MAX_COLUMNS)
        looks.hidden_columns.update(range(int(columns["min"]) - 1, last))
    return looks


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("hidden") in ("1", "true")


def _add_cell(looks: Looks, cell: dict[str, Any], struck: bool, is_percent: bool) -> None:
    at, value = (cell["row"] - 1, cell["column"] - 1), cell["value"]
    if isinstance(value, list):
        looks.add_runs(at, (_run(part, struck) for part in value))
        return
    if cell["data_type"] == "f":
        formula = str(getattr(value, "text", value)).removeprefix("=")
        # Where results are saved, a blank one is what the formula gives.
        if looks.dummy_zeros or '""' not in formula:
            looks.formulas[at] = formula
    if struck:
        looks.struck.add(at)
    if is_percent and cell["data_type"] != "s":
        looks.percents.add(at)


def _run(part: Any, struck: bool) -> Run:
    if isinstance(part, str):
        return Run(part, struck)
    return Run(part.text or "", bool(part.font.strike), part.font.vertAlign == "superscript")
