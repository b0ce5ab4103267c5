"""XLSX and ODS files as the ZIP archives that they are, before any library opens them."""

import io
import re
import zipfile
from collections.abc import Iterator

from ibexgui import limits, progress
from ibexgui.census.importing.files.sheet import check_size, column_index
from ibexgui.problems import Refusal

_FILLED_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>]*(?<!/)>""")
_ERROR_TYPE = re.compile(rb'(<(?:\w+:)?c\b[^>]* t=)"e"')
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^>]*)?>")
_ODS_REPEATS = re.compile(rb'number-(?:rows|columns)-repeated="(\d+)"')
_PIECE = 2**20
ODS_CONTENT = "content.xml"
_ODS_MANIFEST = "META-INF/manifest.xml"


def checked_archive(data: bytes) -> bytes:
    """The library lays a sheet out whole, so one far cell could exhaust the memory."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
            raise Refusal("workbook_too_large", limit=limits.UNPACKED_BYTES // 2**20)
        names = archive.namelist()
        if _ODS_MANIFEST in names and any(
            b"encryption-data" in piece for piece in pieces_of(archive, _ODS_MANIFEST)
        ):
            raise Refusal("workbook_locked")
        if ODS_CONTENT in names:
            _check_ods(pieces_of(archive, ODS_CONTENT))
        elif any(name.lower().endswith("workbook.xml") for name in names):
            if sum(_check_xlsx(pieces_of(archive, name)) for name in names):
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
                for piece in pieces_of(archive, name) if name.endswith((".xml", ".rels")) else ():
                    member.write(_ERROR_TYPE.sub(rb'\1"str"', piece))
    return data.getvalue()


def pieces_of(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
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
            width = max(width, *(column_index(own.decode()) + 1 for own in letters))
            check_size(height, width)
    return has_errors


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
