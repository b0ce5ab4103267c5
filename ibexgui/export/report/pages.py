"""A report laid out on A4 pages. The preview and the PDF draw these same pages."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import accumulate, zip_longest

from PySide6.QtGui import QPainter

from ibexgui import progress
from ibexgui.export.drawing.lettering import RIGHT, Face, column_of
from ibexgui.export.report import strips as cut
from ibexgui.export.report.strips import BODY, MARGIN, PAGE, RULE, WIDTH, Box, Strip
from ibexgui.export.report.table_strips import listing_strips
from ibexgui.presentation.language import speaking
from ibexgui.presentation.palette import Palette
from ibexgui.presentation.report import blocks
from ibexgui.presentation.report.blocks import Block, Report
from ibexgui.presentation.text import tr

HEIGHT = PAGE[1] - 2 * MARGIN - 6
_FOOTER = Face(7.5)
_WHOLE = Strip(0, (), with_next=True)
"""Opens a part that is not to be split."""

Placed = list[tuple[float, Strip]]
"""Strips, each with its distance from the top margin."""


@dataclass(frozen=True, eq=False)
class Sheet:
    strips: Placed

    def draw(self, painter: QPainter) -> None:
        for top, strip in self.strips:
            painter.save()
            painter.translate(MARGIN, MARGIN + top)
            for mark in strip.marks:
                mark.draw(painter, Palette.LIGHT)
            painter.restore()


def lay_out(report: Report) -> list[Sheet]:
    with speaking(report.language):
        strips: list[Strip] = []
        progress.each(report.blocks, lambda block: strips.extend(_fitted(block, strips)))
        pages = _paginate(_kept_whole(strips))
        numbers = {s.anchor: n for n, page in enumerate(pages, 1) for _, s in page if s.anchor}
        openers = [page[0][1].footer for page in pages]
        footers: Iterator[str] = accumulate(openers, lambda old, new: new or old)
        return [
            Sheet(
                [
                    *((top, _with_reference(strip, numbers)) for top, strip in page),
                    (HEIGHT + 16, _footer(footer, number, len(pages))),
                ]
            )
            for number, (page, footer) in enumerate(zip(pages, footers, strict=True), 1)
        ]


def _fitted(block: Block, before: list[Strip]) -> list[Strip]:
    strips = _strips(block)
    if not (isinstance(block, blocks.Figure) and block.gives_way and before):
        return strips
    opening = max((index for index, strip in enumerate(before) if strip.footer), default=0)
    top, last = _paginate(before[opening:])[-1][-1]
    room = HEIGHT - top - last.height - _height(strips) - 1 + block.chart_size(WIDTH)[1]
    low, high = cut.FITTED_CHART
    return cut.figure_strips(block, min(room, high)) if room >= low else strips


def _strips(block: Block) -> list[Strip]:
    match block:
        case blocks.Title():
            return cut.title_strips(block)
        case blocks.Heading():
            return cut.heading_strips(block)
        case blocks.Paragraph():
            return cut.paragraph_strips(block)
        case blocks.Fact():
            return cut.fact_strips(block)
        case blocks.Figure():
            return cut.figure_strips(block)
        case blocks.Listing():
            return listing_strips(block)
        case blocks.NewPage(unless_room=True):
            return [_WHOLE]
        case blocks.NewPage():
            return [Strip(0, (), footer=block.footer, with_next=True)]


def _kept_whole(strips: list[Strip]) -> list[Strip]:
    kept, inside = [], False
    for strip, following in zip_longest(strips, strips[1:]):
        inside = (inside or strip is _WHOLE) and bool(following) and not following.footer
        kept += [replace(strip, with_next=True) if inside else strip] * (strip is not _WHOLE)
    return kept


def _paginate(strips: list[Strip]) -> list[Placed]:
    pages: list[Placed] = [[]]
    used = 0.0
    for group in _groups(strips):
        if used and (group[0].footer or used + _height(group) > HEIGHT):
            pages.append([])
            used = 0.0
            group = [group[0].header, *group] if group[0].header else group
        for strip in group:
            used += strip.space_above if used else 0
            pages[-1].append((used, strip))
            used += strip.height
    return pages


def _groups(strips: list[Strip]) -> Iterator[list[Strip]]:
    """Strips that belong together, as far as one page can hold them below a table's header."""
    group: list[Strip] = []
    for strip in strips:
        room = HEIGHT - (group[0].header.height if group and group[0].header else 0)
        if group and (strip.footer or not group[-1].with_next or _height([*group, strip]) > room):
            yield group
            group = []
        group.append(strip)
    yield from [group] if group else []


def _height(strips: list[Strip]) -> float:
    return sum(strip.space_above + strip.height for strip in strips)


def _with_reference(strip: Strip, numbers: dict[str, int]) -> Strip:
    if strip.refers_to not in numbers:
        return strip
    page = tr("p. {page}", page=numbers[strip.refers_to])
    face = replace(cut.SMALL, leading=BODY.line / cut.SMALL.size)
    return replace(strip, marks=(*strip.marks, *column_of([page], WIDTH, 0, face, RIGHT, "accent")))


def _footer(text: str, number: int, count: int) -> Strip:
    place = tr("Page {page} of {pages}", page=number, pages=count)
    lines = _FOOTER.wrap(text, WIDTH - _FOOTER.width(place) - 20)[:2]
    texts = column_of(lines, 0, 4, _FOOTER, ink="faint_text")
    texts += column_of([place], WIDTH, 4, _FOOTER, RIGHT, "faint_text")
    return Strip(0, (Box(0, 0, WIDTH, RULE), *texts))
