"""A report's blocks cut into strips, the pieces that a page never splits. Sizes are in points."""

from dataclasses import dataclass, replace
from itertools import zip_longest

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from ibexgui.export.drawing.frame import Frame, fitted_frame
from ibexgui.export.drawing.lettering import Face, Text
from ibexgui.export.drawing.style import Style
from ibexgui.presentation.chart import Ink
from ibexgui.presentation.palette import Palette
from ibexgui.presentation.report.blocks import Fact, Figure, Heading, Paragraph, Role, Title

PAGE = (595.0, 842.0)
MARGIN = 56.0
WIDTH = PAGE[0] - 2 * MARGIN
RULE = 0.5

BODY = Face(10, leading=1.38)
SMALL = Face(8.5, leading=1.3)
CHART_STYLE = Style(Face(8))
EXHIBIT_TITLE = Face(9.5, bold=True)
_TITLE = Face(21, bold=True, leading=1.2)
_HEADINGS = {1: Face(14.5, bold=True), 2: Face(11.5, bold=True)}
_FACES: dict[Role, Face] = {
    "answer": Face(10.5, bold=True, leading=1.38),
    "body": BODY,
    "caution": Face(9.5, leading=1.38),
    "aside": SMALL,
}
FITTED_CHART = (120.0, 250.0)
"""The least and the greatest height of a chart that takes the room left on its page."""
LABEL_WIDTH = 108.0
_PAGE_NUMBER_WIDTH = 30.0


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float
    ink: Ink = "grid"

    def draw(self, painter: QPainter, palette: Palette) -> None:
        area = QRectF(self.x, self.y, self.width, self.height)
        painter.fillRect(area, QColor(palette.colour(self.ink)))


@dataclass(frozen=True)
class Picture:
    x: float
    frame: Frame

    def draw(self, painter: QPainter, palette: Palette) -> None:
        painter.save()
        painter.translate(self.x, 0)
        self.frame.draw(painter)
        painter.restore()


Mark = Text | Box | Picture


@dataclass(frozen=True)
class Strip:
    height: float
    marks: tuple[Mark, ...]
    """Placed from the strip's own top left corner."""
    space_above: float = 0
    with_next: bool = False
    footer: str = ""
    """A strip that has one opens a page."""
    header: "Strip | None" = None
    """Repeated above this strip when it is the first of a page."""
    anchor: str = ""
    refers_to: str = ""


def line_strips(
    text: str, face: Face, space_above: float, ink: Ink = "text", indent: float = 0
) -> list[Strip]:
    """One for each line. Neither the first line nor the last is left alone on a page."""
    lines = face.wrap(text, WIDTH - indent)
    return [
        Strip(
            face.line,
            (Text(line, indent, 0, face, ink),),
            space_above * (index == 0),
            with_next=index in (0, len(lines) - 2) and len(lines) > 1,
        )
        for index, line in enumerate(lines)
    ]


def held(strips: list[Strip]) -> list[Strip]:
    """Kept on one page with what follows."""
    return [replace(strip, with_next=True) for strip in strips]


def title_strips(title: Title) -> list[Strip]:
    face = _TITLE if len(_TITLE.wrap(title.text, WIDTH)) == 1 else _TITLE.scaled(0.8, bold=True)
    strips = line_strips(title.text, face, 0, "accent")
    for line in title.lines:
        strips += line_strips(line, BODY, 2, "faint_text")
    first, *rest = held([*strips, Strip(6, (Box(0, 0, WIDTH, 1.5, "accent"),), 8)])
    return [replace(first, anchor=title.anchor), *rest]


def heading_strips(heading: Heading) -> list[Strip]:
    major = heading.level == 1
    face = _HEADINGS[heading.level]
    first, *rest = held(line_strips(heading.text, face, 22 if major else 13, "accent"))
    rule = [Strip(RULE, (Box(0, 0, WIDTH, RULE, "muted"),), 2, with_next=True)] if major else []
    return [replace(first, anchor=heading.anchor), *rest, *rule]


def paragraph_strips(paragraph: Paragraph) -> list[Strip]:
    face = _FACES[paragraph.role]
    if paragraph.role == "answer":
        return held(line_strips(paragraph.text, face, 6))
    if paragraph.role != "caution":
        ink = "faint_text" if paragraph.role == "aside" else "text"
        return line_strips(paragraph.text, face, 6, ink)
    bar = Box(0, 0, 2.5, face.line + 0.2, "warning")
    strips = line_strips(paragraph.text, face, 6, indent=10)
    return [replace(strip, marks=(bar, *strip.marks)) for strip in strips]


def fact_strips(fact: Fact) -> list[Strip]:
    bold = BODY.scaled(1, bold=True)
    labels = bold.wrap(fact.label, LABEL_WIDTH - 8)
    lines = BODY.wrap(fact.text, WIDTH - LABEL_WIDTH - _PAGE_NUMBER_WIDTH * bool(fact.anchor))
    rows = [
        Strip(BODY.line, (Text(label, 0, 0, bold), Text(line, LABEL_WIDTH, 0, BODY)))
        for label, line in zip_longest(labels or [""], lines, fillvalue="")
    ]
    rows[0] = replace(rows[0], space_above=4)
    rows[-1] = replace(rows[-1], refers_to=fact.anchor)
    return [*held(rows), Strip(4, (Box(0, 4, WIDTH, RULE),))]


def figure_strips(figure: Figure, height: float | None = None) -> list[Strip]:
    width, usual = figure.chart_size(WIDTH)
    height = height or usual
    pictures = [
        Picture(width * (index % figure.across), fitted_frame(chart, width, height, CHART_STYLE))
        for index, chart in enumerate(figure.drawn)
    ]
    rows = [
        Strip(height, tuple(pictures[first : first + figure.across]), 4 * bool(first))
        for first in range(0, len(pictures), figure.across)
    ]
    caption = line_strips(figure.caption, SMALL, 2, "faint_text")
    *above, last = line_strips(figure.title, EXHIBIT_TITLE, 13) + rows + caption
    return [*held(above), last]
