"""The look that the written census and the templates share."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, BinaryIO

from ibexgui.presentation.text import tr

_HEADER = {"bold": True, "text_wrap": True, "valign": "top", "bg_color": "#dfeaf4", "bottom": 1}
_NARROWEST = 12


@contextmanager
def one_sheet(content: BinaryIO, titles: Sequence[str]) -> Iterator[Any]:
    """A worksheet whose first row holds the titles and stays in view."""
    from xlsxwriter import Workbook

    with Workbook(content, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet(tr("Census"))
        sheet.write_row(0, 0, titles, workbook.add_format(_HEADER))
        for column, title in enumerate(titles):
            longest_word = max(map(len, title.split(" ")))
            sheet.set_column(column, column, max(longest_word + 3, _NARROWEST))
        sheet.freeze_panes(1, 0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        yield sheet
