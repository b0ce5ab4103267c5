"""Small files for the reader's tests. Every number in them is made up."""

import io
from textwrap import dedent

import pytest
import xlsxwriter

from ibexgui.census.importing import read_source
from ibexgui.census.importing.choices import Choices
from ibexgui.census.importing.files.source import bytes_source
from ibexgui.problems import Refusal


def read(content, **choices):
    data = dedent(content).lstrip("\n").encode() if isinstance(content, str) else content
    return read_source(bytes_source(data, "file"), Choices(**choices))


def refusal(content, **choices):
    with pytest.raises(Refusal) as caught:
        read(content, **choices)
    return caught.value.problem


def codes(census):
    return [finding.code for finding in census.findings]


def values(census, index=0):
    return {row.year: dict(row.values) for row in census.colonies[index].analysed_rows}


def totals(census):
    return {
        colony.name: {row.year: row.total(colony.scheme) for row in colony.analysed_rows}
        for colony in census.colonies
    }


def workbook(sheets, merges=(), hidden=()):
    """`sheets` holds rows by name; `merges` holds ranges of the first sheet, such as "B1:C1"."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"default_date_format": "dd.mm.yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for cells in merges if sheet.index == 0 else ():
                sheet.merge_range(cells, "")
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
            if name in hidden:
                sheet.hide()
    return data.getvalue()
