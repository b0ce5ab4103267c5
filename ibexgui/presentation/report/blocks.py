"""A report as data, from which the PDF, its preview and the DOCX are all made."""

from dataclasses import dataclass, replace
from typing import Literal

from ibexgui.presentation.chart import Chart
from ibexgui.presentation.table import Table


@dataclass(frozen=True)
class Title:
    text: str
    lines: tuple[str, ...] = ()
    anchor: str = ""


@dataclass(frozen=True)
class Heading:
    text: str
    level: Literal[1, 2] = 1
    anchor: str = ""


Role = Literal["answer", "body", "caution", "aside"]


@dataclass(frozen=True)
class Paragraph:
    text: str
    role: Role = "body"


@dataclass(frozen=True)
class Fact:
    """A label with its text beside it, and the page of the heading that has the same anchor."""

    label: str
    text: str
    anchor: str = ""


@dataclass(frozen=True)
class Figure:
    charts: tuple[Chart, ...]
    title: str
    caption: str = ""
    gives_way: bool = False
    """It takes the room that the text and tables leave on its page."""

    @property
    def drawn(self) -> list[Chart]:
        """Without what the page says already."""
        alone = len(self.charts) == 1
        return [replace(c, subject="", title="" if alone else c.title) for c in self.charts]

    @property
    def across(self) -> int:
        return min(len(self.charts), 2)

    def chart_size(self, width: float) -> tuple[float, float]:
        """Of each chart, in points, where the text has this width."""
        rows = max(len(chart.y.names) for chart in self.charts)
        return width / self.across, min(max(186, 100 + 13 * rows), 560)


@dataclass(frozen=True)
class Listing:
    table: Table
    title: str
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class NewPage:
    """Every report begins with one."""

    footer: str
    """Until the next. It names the colony, so that no loose page can be taken for another's."""
    unless_room: bool = False
    """What follows, up to the next, stays on the current page if it fits there whole."""


Block = Title | Heading | Paragraph | Fact | Figure | Listing | NewPage


@dataclass(frozen=True, eq=False)
class Report:
    title: str
    author: str
    language: str
    blocks: tuple[Block, ...]
