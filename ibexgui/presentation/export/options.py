"""What the user chooses when saving a figure or a table."""

from dataclasses import dataclass

from ibexgui.fields import check_ranges, setting
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.export.safe_text import safe_name
from ibexgui.presentation.table import Table
from ibexgui.problems import Refusal

FIGURE_FORMATS = ("png", "svg", "pdf")
REPORT_FORMATS = ("pdf", "docx")
_MOST_MEGAPIXELS = 60


@dataclass(frozen=True)
class FigureOptions:
    format: str = "png"
    width_cm: float = setting(16.0, 6, 60)
    height_cm: float = setting(10.0, 5, 60)
    dpi: int = setting(300, 72, 1200)
    grey: bool = False
    titled: bool = True
    """Journals want the title in the caption instead. The colony's name always stays."""

    def check(self) -> None:
        """Refuse what cannot be drawn."""
        check_ranges(self)
        megapixels = self.width_cm * self.height_cm * (self.dpi / 2.54) ** 2 / 1e6
        if self.format == "png" and megapixels > _MOST_MEGAPIXELS:
            raise Refusal("figure_too_large", limit=_MOST_MEGAPIXELS)


def file_stem(item: Chart | Table) -> str:
    return safe_name(item.subject, item.key)
