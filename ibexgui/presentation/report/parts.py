"""The pieces that every report and the region's request share."""

import re
from collections.abc import Iterable
from datetime import date

from ibexgui import PROGRAM_NAME, __version__
from ibexgui.analysis.plan import Planning
from ibexgui.presentation.plan.annex import annex_title, read_annex
from ibexgui.presentation.problems import explain
from ibexgui.presentation.report.blocks import Block, Heading, Listing, Paragraph
from ibexgui.presentation.table import Table
from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.study.study import Case


def imprint(day: date) -> str:
    return f"{day:%d.%m.%Y} · {PROGRAM_NAME} {__version__}"


def byline(author: str, day: date) -> str:
    return " · ".join(filter(None, [author.strip(), f"{day:%d.%m.%Y}"]))


def simulated_notice(cases: Iterable[Case]) -> list[Block]:
    notice = tr("Colonies marked as simulated do not exist: their numbers serve for training only.")
    return [Paragraph(notice, "aside")] if any(case.colony.simulated for case in cases) else []


def notes_blocks(notes: str) -> list[Block]:
    paragraphs = [Paragraph(line) for line in notes.splitlines() if line.strip()]
    return [Heading(tr("Notes"), 2), *paragraphs] if paragraphs else []


def on_paper(text: str) -> str:
    """Without the sentences that send the reader to a page or a menu of the window."""
    page = re.escape(tr("page", "of the window"))
    first, *others = re.split(r"(?<=\.) ", text)
    return " ".join([first, *(s for s in others if not re.search(rf"\b{page}\b|→", s))])


def omission(reason: str) -> Paragraph:
    return Paragraph(tr("Left out. {reason}", reason=on_paper(reason)), "aside")


def annex_blocks(case: Case, planning: Planning | None = None) -> list[Block]:
    """Of the colony's own plan, unless one made with its neighbours is given."""
    try:
        reading = read_annex(case, planning)
    except Refusal as refusal:
        return [Heading(annex_title()), omission(explain(refusal.problem))]
    return [
        Heading(annex_title()),
        Paragraph(reading.headline, "answer"),
        *map(Paragraph, reading.sentences),
        *(Paragraph(text, "caution") for text in reading.cautions),
        *(Listing(item, item.title) for item in reading.items if isinstance(item, Table)),
    ]
