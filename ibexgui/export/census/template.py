"""A blank workbook in which to keep a census."""

import io
from pathlib import Path
from typing import Any

from ibexgui import atomic, limits
from ibexgui.census.classes import Scheme
from ibexgui.census.editing import MARKS, move_classes
from ibexgui.export.census.workbook import one_sheet
from ibexgui.presentation.census.words import column_name, column_tip
from ibexgui.presentation.text import tr

_PREPARED_ROWS = 5000
_HEADER_HEIGHT = 34


def template_columns(scheme: Scheme) -> list[str]:
    culls = [f"culled_{name}" for name in move_classes(scheme)] if scheme.classes else ["culled"]
    classes = [*scheme.classes, "undetermined"] if scheme.classes else []
    marks = MARKS if scheme.classes else ("new_method",)
    others = ("released", "found_dead", "snow_cm", *marks, "note")
    return ["colony", "year", *classes, "total", *culls, *others]


def write_template(scheme: Scheme, path: Path) -> None:
    """In the current language. Each cell explains itself when selected, and checks its entry."""
    columns = template_columns(scheme)
    content = io.BytesIO()
    with one_sheet(content, {column: column_name(column) for column in columns}) as sheet:
        sheet.set_row(0, _HEADER_HEIGHT)
        for index, column in enumerate(columns):
            rule = {"input_message": column_tip(column), **_rule(column)}
            sheet.data_validation(1, index, _PREPARED_ROWS, index, rule)
    atomic.write_bytes(path, content.getvalue())


def _rule(column: str) -> dict[str, Any]:
    if column in ("colony", "note"):
        return {"validate": "any"}
    ranges = {
        "year": limits.CALENDAR,
        "snow_cm": (0, limits.SNOW_CM),
        **dict.fromkeys(MARKS, (0, 1)),
    }
    low, high = ranges.get(column, (0, limits.ANIMALS))
    return {
        "validate": "integer" if column in ("year", *MARKS) else "decimal",
        "criteria": "between",
        "minimum": low,
        "maximum": high,
        "error_message": tr("Enter a number from {low} to {high}.", low=low, high=high),
    }
