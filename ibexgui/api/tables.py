"""A DataFrame as the cells of a file, so that the one reader judges both."""

import csv
import io
from datetime import date
from typing import TYPE_CHECKING, Any

import numpy as np

from ibexgui.census.importing.files.source import Source, text_source

if TYPE_CHECKING:
    from pandas import DataFrame

_YEARS = (1800, 2200)


def is_frame(value: object) -> bool:
    """Without loading pandas."""
    return any(
        kind.__name__ == "DataFrame" and kind.__module__.startswith("pandas")
        for kind in type(value).__mro__
    )


def frame_source(table: "DataFrame", name: str) -> Source:
    if _index_holds_data(table.index):
        table = table.reset_index(names=_index_names(table.index), allow_duplicates=True)
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    for level in range(table.columns.nlevels):
        writer.writerow(map(_written, table.columns.get_level_values(level)))
    for values, unknown in zip(table.astype(object).values, table.isna().values, strict=True):
        writer.writerow("" if gap else _written(v) for v, gap in zip(values, unknown, strict=True))
    return text_source(text.getvalue(), name)


def _index_holds_data(index: Any) -> bool:
    """Unnamed row numbers do not, even once the rows are sorted or filtered."""
    if any(index.names) or index.dtype.kind not in "iu":
        return True
    return len(index) > 0 and _YEARS[0] <= index.min() <= index.max() <= _YEARS[1]


def _index_names(index: Any) -> list[str]:
    return [str(name or "") for name in index.names]


def _written(value: object) -> str:
    if isinstance(value, float | np.floating):
        text = np.format_float_positional(value, trim="-")
        # A fourth decimal shows that the mark does not group thousands.
        return text + "0" * (text[-4:-3] == ".")
    return value.isoformat()[:10] if isinstance(value, date) else str(value)
