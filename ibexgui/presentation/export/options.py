"""What the user chooses when saving a figure or a table."""

from dataclasses import dataclass

from ibexgui.fields import setting
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.export.safe_text import safe_name
from ibexgui.presentation.table import Table

FIGURE_FORMATS = ("png", "svg", "pdf")
TABLE_FORMATS = ("xlsx", "csv")
REPORT_FORMATS = ("pdf", "docx")


@dataclass(frozen=True)
class FigureOptions:
    format: str = "png"
    width_cm: float = setting(16.0, 6, 60)
    height_cm: float = setting(10.0, 5, 60)
    dpi: int = setting(300, 72, 1200)
    grey: bool = False
    titled: bool = True
    """Journals want the title in the caption instead. The colony's name always stays."""


def file_stem(item: Chart | Table) -> str:
    return safe_name(item.subject, item.key)
