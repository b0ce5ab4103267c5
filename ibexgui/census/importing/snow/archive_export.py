"""The export of Meteotrentino's archive, as a plain table."""

from dataclasses import replace

from ibexgui.census.importing.files.sheet import Sheet, padded

_HEADERS = 4
_NO_DATA = ("151", "255")


def plain_sheet(sheet: Sheet) -> Sheet:
    """It has four rows of headers, the time before the date, and a code of quality by each value.

    Every cell keeps its place, for messages. Any other sheet comes back as it is.
    """
    if [row[:1] for row in sheet.rows[:3]] != [("Time",), ("and",), ("Date",)]:
        return sheet
    width = max(map(len, sheet.rows[:_HEADERS]))
    rows = padded(sheet.rows, width + 1)
    values = {index for index in range(1, width) if rows[2][index] and rows[0][index]}

    def kept(row: tuple[str, ...]) -> tuple[str, ...]:
        cells = (
            row[index] if index in values and row[index + 1] not in _NO_DATA else ""
            for index in range(1, width)
        )
        return (row[0].rpartition(" ")[2], *cells)

    headers = [(), (), (), kept(rows[2])]
    return replace(sheet, rows=[*headers, *map(kept, rows[_HEADERS:])])
