"""XLSX, XLS and ODS workbooks: their values by calamine, which is fast, then their looks."""

import io
import zipfile
from datetime import date
from functools import lru_cache
from typing import Any

from ibexgui import progress
from ibexgui.census.importing.files.archive import ODS_CONTENT, checked_archive
from ibexgui.census.importing.files.formulas import compute
from ibexgui.census.importing.files.looks import Looks, show
from ibexgui.census.importing.files.ods_looks import ods_looks
from ibexgui.census.importing.files.sheet import Cells, Sheet, check_size, written_number
from ibexgui.census.importing.files.xls_looks import xls_looks
from ibexgui.census.importing.files.xlsx_looks import xlsx_looks
from ibexgui.problems import Refusal

ZIP_MARK = b"PK\x03\x04"
XLS_MARK = b"\xd0\xcf\x11\xe0"

_LOCKED_XLSX = "EncryptedPackage".encode("utf-16-le")


def workbook_sheets(data: bytes) -> list[Sheet]:
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    if data.startswith(XLS_MARK) and _LOCKED_XLSX in data:
        raise Refusal("workbook_locked")
    rows, merges, hidden, cells = {}, {}, set(), 0
    try:
        checked = checked_archive(data) if data.startswith(ZIP_MARK) else data
        with CalamineWorkbook.from_filelike(io.BytesIO(checked)) as book:
            for index, about in enumerate(book.sheets_metadata):
                if about.typ == SheetTypeEnum.WorkSheet:
                    grid = book.get_sheet_by_index(index)
                    height, width = (size + 1 for size in grid.end or (-1, -1))
                    cells += height * width
                    check_size(cells // 1000, 1000)
                    rows[about.name] = _rows(grid)
                    merges[about.name] = [(*a, *b) for a, b in grid.merged_cell_ranges or ()]
                    if about.visible != SheetVisibleEnum.Visible:
                        hidden.add(about.name)
    except (Refusal, progress.Cancelled, KeyboardInterrupt):
        raise
    except PasswordError:
        raise Refusal("workbook_locked") from None
    except BaseException:  # A panic in the library's Rust code is not an Exception.
        raise Refusal("workbook_damaged") from None
    found = _looks(data)
    looks = {name: (found or {}).get(name) or Looks() for name in rows}
    for own in looks.values():
        if added := [*own.formulas, *own.texts]:
            check_size(max(row for row, _ in added) + 1, max(column for _, column in added) + 1)
    compute(rows, looks)
    for name, own in looks.items():
        own.merges = own.merges or merges[name]
        show(rows[name], own)
    return [
        Sheet(name.strip(), own, name in hidden, looks_unread=found is None)
        for name, own in rows.items()
    ]


def _looks(data: bytes) -> dict[str, Looks] | None:
    """None if they cannot be read, though the values could."""
    try:
        if data.startswith(XLS_MARK):
            return xls_looks(data)
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            is_ods = ODS_CONTENT in archive.namelist()
        return ods_looks(data) if is_ods else xlsx_looks(data)
    except progress.Cancelled:
        raise
    except Exception:  # The libraries fail in too many ways to list.
        return None


def _rows(grid: Any) -> list[Cells]:
    rows = grid.to_python(skip_empty_area=False)
    for index, row in enumerate(rows):
        rows[index] = tuple(map(_written, row))
        if index % 1000 == 0:
            progress.report()
    return rows


@lru_cache(maxsize=20_000, typed=True)
def _written(value: object) -> str:
    if isinstance(value, float):
        return written_number(value)
    if isinstance(value, date):
        return value.isoformat()[:10]
    return str(value).strip()
