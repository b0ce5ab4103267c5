"""What is said about one topic: the answer first, then the detail."""

from dataclasses import dataclass

from ibexgui.presentation.chart import Chart
from ibexgui.presentation.table import Table


@dataclass(frozen=True)
class Exhibit:
    """One tab of a page, or one figure or table of the report."""

    label: str
    """A word or two."""
    items: tuple[Chart | Table, ...]
    """Usually one. Up to six are laid out in a grid."""
    caption: str = ""
    """How to read it, in a sentence or two."""
    detail: bool = False
    """For biologists: left out of the report unless all detail is asked for."""
    stacked: bool = False
    """The items stand one above the other, as a wide table above its chart must."""


@dataclass(frozen=True)
class Point:
    """Sentences under the question that they answer."""

    label: str
    sentences: tuple[str, ...]

    @property
    def text(self) -> str:
        return " ".join(self.sentences)


@dataclass(frozen=True)
class Reading:
    headline: str
    """The answer, in one sentence that a warden can repeat."""
    sentences: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    exhibits: tuple[Exhibit, ...] = ()
    open_cautions: int | None = None
    """So many cautions follow the answer, and the rest fold away. By default, all."""
    points: tuple[Point, ...] = ()
    """The same sentences in groups, for where there is room to label them."""

    @property
    def first_cautions(self) -> tuple[str, ...]:
        return self.cautions[: self.open_cautions]

    @property
    def folded_cautions(self) -> tuple[str, ...]:
        return self.cautions[len(self.first_cautions) :]

    @property
    def items(self) -> list[Chart | Table]:
        return [item for exhibit in self.exhibits for item in exhibit.items]
