"""XLSX, XLS and ODS workbooks."""

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import date
from functools import lru_cache
from typing import Any

from ibexgui import limits, progress
from ibexgui.census.importing.files.sheet import Sheet, check_size
from ibexgui.problems import Refusal

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0"

_FILLED_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>]*(?<!/)>""")
_ERROR_TYPE = re.compile(rb'(<(?:\w+:)?c\b[^>]* t=)"e"')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^>]*)?>")
_ODS_REPEATS = re.compile(rb'number-(?:rows|columns)-repeated="(\d+)"')
_PIECE = 2**20
_LONGEST_MERGE = 2_000


def workbook_sheets(data: bytes) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    try:
        if data.startswith(ZIP_MARK):
            data = _checked_archive(data)
        sheets, cells = [], 0
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            for index, about in enumerate(book.sheets_metadata):
                if about.typ == SheetTypeEnum.WorkSheet:
                    grid = book.get_sheet_by_index(index)
                    height, width = (size + 1 for size in grid.end or (-1, -1))
                    cells += height * width
                    check_size(cells // 1000, 1000)
                    hidden = about.visible != SheetVisibleEnum.Visible
                    sheets.append(Sheet(about.name.strip(), _rows(grid), hidden))
    except (Refusal, progress.Cancelled, KeyboardInterrupt):
        raise
    except PasswordError:
        raise Refusal("workbook_locked") from None
    except BaseException:  # A panic in the library's Rust code is not an Exception.
        raise Refusal("workbook_damaged") from None
    return sheets


def _rows(grid: Any) -> list[tuple[str, ...]]:
    rows = grid.to_python(skip_empty_area=False)
    for (top, left), (bottom, right) in grid.merged_cell_ranges or ():
        # A merged label stands for each of its cells. A merged number would be counted twice.
        label = rows[top][left] if top < len(rows) and left < len(rows[top]) else None
        if isinstance(label, str) and not label.strip().isdigit():
            for row in rows[top : min(bottom + 1, top + _LONGEST_MERGE)]:
                row[left : right + 1] = [label] * len(row[left : right + 1])
    for index, row in enumerate(rows):
        rows[index] = tuple(map(_written, row))
        if index % 1000 == 0:
            progress.report()
    return rows


@lru_cache(maxsize=20_000, typed=True)
def _written(value: object) -> str:
    if isinstance(value, float):
        text = f"{value:.0f}" if value.is_integer() else repr(value)
        # A fourth decimal shows that the mark does not group thousands.
        return text + "0" * (text[-4:-3] == ".")
    if isinstance(value, date):
        return value.isoformat()[:10]
    return str(value).strip()


def _checked_archive(data: bytes) -> bytes:
    """The library lays a sheet out whole, so one far cell could exhaust the memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            raise Refusal("workbook_too_large", limit=limits.UNPACKED_BYTES // 2**20)
        names = archive.namelist()
        if "content.xml" in names:
            _check_ods(_pieces(archive, "content.xml"))
        elif any(name.lower().endswith("workbook.xml") for name in names):
            if sum(_check_xlsx(_pieces(archive, name)) for name in names):
                return _with_errors_as_text(archive)
        else:
            raise Refusal("file_not_a_table")
    return data


def _with_errors_as_text(archive: zipfile.ZipFile) -> bytes:
    """The library would give a cell such as #REF! as a blank, and the count would just vanish."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
        for name in dict.fromkeys(archive.namelist()):
            with copy.open(name, "w") as member:
                for piece in _pieces(archive, name) if name.endswith((".xml", ".rels")) else ():
                    member.write(_ERROR_TYPE.sub(rb'\1"str"', piece))
    return data.getvalue()


def _pieces(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """A member in pieces that never cut a tag."""
    with archive.open(name) as member:
        left = b""
        while piece := member.read(_PIECE):
            whole, bracket, rest = (left + piece).rpartition(b"<")
            left = (bracket + rest)[:_PIECE]
            progress.report()
            yield whole
        yield left


def _check_xlsx(pieces: Iterator[bytes]) -> bool:
    """Whether any cell holds an error."""
    height = width = 0
    has_errors = False
    for piece in pieces:
        has_errors |= b' t="e"' in piece
        if cells := _FILLED_XLSX_CELL.findall(piece):
            letters, rows = map(set, zip(*cells, strict=True))
            height = max(height, *map(int, rows))
            width = max(width, *map(_column_number, letters))
            check_size(height, width)
    return has_errors


def _column_number(letters: bytes) -> int:
    return sum((code - 64) * 26**place for place, code in enumerate(letters.upper()[:-9:-1]))


def _check_ods(pieces: Iterator[bytes]) -> None:
    row = column = width = 0
    for piece in pieces:
        for tag, attributes in _ODS_TAG.findall(piece):
            repeats = int(found[1]) if (found := _ODS_REPEATS.search(attributes)) else 1
            if tag == b"table":
                row = width = 0
            elif tag == b"table-row":
                row, column = row + repeats, 0
            else:
                column += repeats
                if b"value" in attributes:
                    width = max(width, column)
                    check_size(row, width)
