"""The looks of an XLS workbook, by xlrd."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from ibexgui import progress
from ibexgui.census.importing.files.looks import At, Looks, Run, shows_percent

_FORMULA_RECORD, _END_RECORD = 0x06, 0x0A
_BLANK_RESULT = b"\x03\0\0\0\0\0\xff\xff"


def xls_looks(data: bytes) -> dict[str, Looks]:
    import xlrd

    with xlrd.open_workbook(
        file_contents=data,
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        logfile=io.StringIO(),
    ) as book:
        return {name: _looks(book, index) for index, name in enumerate(book.sheet_names())}


def _looks(book: Any, index: int) -> Looks:
    import xlrd

    sheet = book.sheet_by_index(index)
    looks = Looks(
        hidden_rows={row for row, about in sheet.rowinfo_map.items() if about.hidden},
        hidden_columns={column for column, about in sheet.colinfo_map.items() if about.hidden},
        merges=[(top, left, end - 1, right - 1) for top, end, left, right in sheet.merged_cells],
        formulas=dict(_blank_formulas(book, index)),
    )
    formats = {key for key, own in book.format_map.items() if shows_percent(own.format_str or "")}
    percents = {at for at, style in enumerate(book.xf_list) if style.format_key in formats}
    fonts = {at: book.font_list[style.font_index] for at, style in enumerate(book.xf_list)}
    for row in range(sheet.nrows):
        progress.report()
        for column, cell in enumerate(sheet.row(row)):
            at, font = (row, column), fonts.get(cell.xf_index)
            if cell.ctype == xlrd.XL_CELL_ERROR:
                looks.texts[at] = xlrd.error_text_from_code.get(cell.value, "#VALUE!")
            elif cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in percents:
                looks.percents.add(at)
            if changes := sheet.rich_text_runlist_map.get(at):
                later = ((start, book.font_list[own]) for start, own in changes)
                runs = pairwise([(0, font), *later, (len(cell.value), None)])
                looks.add_runs(
                    at, (_run(cell.value[a:b], own) for (a, own), (b, _) in runs if a < b)
                )
            elif font and font.struck_out:
                looks.struck.add(at)
    book.unload_sheet(index)
    return looks


def _run(text: str, font: Any) -> Run:
    return Run(text, bool(font.struck_out), font.escapement == 1)


def _blank_formulas(book: Any, index: int) -> Iterator[tuple[At, str]]:
    """xlrd gives only a formula's result, so the sheet's records are searched for blank ones."""
    from xlrd.formula import FMLA_TYPE_CELL, decompile_formula

    stream, at, kind = book.mem, book._sh_abs_posn[index], 0
    while kind != _END_RECORD and at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        at += 4 + size
        if kind == _FORMULA_RECORD and (record := stream[at - size : at])[6:14] == _BLANK_RESULT:
            row, column, length = struct.unpack_from("<HH16xH", record)
            formula = decompile_formula(book, record[22:], length, FMLA_TYPE_CELL, row, column)
            if formula and '""' not in formula:
                yield (row, column), formula
