"""A file or pasted text as sheets of cells. The content decides the format, not the name."""

from dataclasses import dataclass
from pathlib import Path

from ibexgui import limits
from ibexgui.census.importing.files.packed import unpacked
from ibexgui.census.importing.files.sheet import Sheet
from ibexgui.census.importing.files.text import decoded, text_sheet
from ibexgui.census.importing.files.workbook import XLS_MARK, ZIP_MARK, workbook_sheets
from ibexgui.census.importing.places import located
from ibexgui.problems import Refusal

FILE_PATTERNS = "*.csv *.tsv *.txt *.dat *.xlsx *.xlsm *.xls *.ods *.gz *.zip"

_OTHER_FORMATS = ("%pdf", "<?xml", "<html", "<!doctype", "<table", "{")


@dataclass(frozen=True, eq=False)
class Source:
    name: str
    sheets: tuple[Sheet, ...]


def file_source(path: Path) -> Source:
    # A name in an unknown encoding holds surrogates, which could be neither shown nor saved.
    name = path.name.encode("utf-8", "surrogateescape").decode("utf-8", "replace")
    try:
        return bytes_source(_content(path, name), Path(name.removesuffix(".gz")).stem)
    except Refusal as refusal:
        raise located(refusal, file=name) from None


def _content(path: Path, name: str) -> bytes:
    try:
        if path.is_dir():
            raise Refusal("file_is_a_folder", name=name)
        _check_bytes(size := path.stat().st_size)
        with path.open("rb") as file:
            return file.read(size or limits.FILE_BYTES + 1)  # A pipe has no size.
    except FileNotFoundError:
        raise Refusal("file_not_found", name=name) from None
    except OSError as error:
        raise Refusal("file_not_readable", name=name, cause=error.strerror or "") from None


def bytes_source(data: bytes, name: str) -> Source:
    _check_bytes(len(data))
    _check_bytes(len(data := unpacked(data)))
    if data.startswith((ZIP_MARK, XLS_MARK)):
        return _filled(name, workbook_sheets(data))
    return text_source(decoded(data), name)


def text_source(text: str, name: str) -> Source:
    _check_bytes(len(text))
    if text[:100].lstrip("\ufeff \r\n").lower().startswith(_OTHER_FORMATS):
        raise Refusal("file_not_a_table")
    return _filled(name, [text_sheet(text)])


def _filled(name: str, sheets: list[Sheet]) -> Source:
    if filled := tuple(sheet for sheet in sheets if any(map(any, sheet.rows))):
        return Source(name, filled)
    raise Refusal("file_is_empty")


def _check_bytes(size: int) -> None:
    if size > limits.FILE_BYTES:
        raise Refusal("file_too_large", limit=limits.FILE_BYTES // 2**20)
