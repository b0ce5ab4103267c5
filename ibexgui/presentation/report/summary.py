"""The detailed report's summary: each section's answer, the main chart and the cautions."""

import math

from ibexgui.presentation.chart import Chart
from ibexgui.presentation.names import colony_name
from ibexgui.presentation.reading import Reading
from ibexgui.presentation.report.blocks import Block, Fact, Figure, Heading, Paragraph
from ibexgui.presentation.report.outline import SECTIONS, Part
from ibexgui.presentation.report.parts import simulated_notice
from ibexgui.presentation.text import tr
from ibexgui.study.study import Case

Sections = dict[str, list[Part]]

_BY_IMPORTANCE = ("plan", "projection", "check", "census", "model")
_TOLD_IN_FULL = ("projection", "plan", "capacity")
"""Topics whose headline would mislead without the sentences that qualify it."""
_PAGE_LINES, _CHART_LINES = 43, 15


def colony_summary(sections: Sections, anchor: str) -> list[Block]:
    leading = _leading_parts(sections)
    blocks: list[Block] = simulated_notice([part.case for part in leading.values()])
    for key, part in leading.items():
        several = key == "projection" and len(sections[key]) > 1
        text = _answer(part)
        text = tr("{label}: {value}", label=part.title, value=text) if several else text
        blocks.append(Fact(tr(SECTIONS[key]), text, anchor + key))
    readings = [r for key in _BY_IMPORTANCE if key in leading and (r := leading[key].reading)]
    charts = [item for reading in readings for item in reading.items if isinstance(item, Chart)]
    cautions = dict.fromkeys(text for reading in readings for text in reading.cautions)
    warnings: list[Block] = [Paragraph(text, "caution") for text in cautions]
    # To stay on one page, the chart gives way first, and then the least important cautions.
    if _lines(blocks + warnings) + _CHART_LINES <= _PAGE_LINES:
        blocks += [Figure((chart,), chart.title) for chart in charts[:1]]
    for warning in warnings:
        if _lines([*blocks, warning]) > _PAGE_LINES:
            blocks.append(Paragraph(tr("More cautions follow in the sections."), "caution"))
            break
        blocks.append(warning)
    return [Heading(tr("Summary"), 2), *blocks] if blocks else []


def colonies_summary(cases: tuple[Case, ...], colonies: list[Sections]) -> list[Block]:
    blocks: list[Block] = [Heading(tr("Summary"), 2)]
    for index, (case, sections) in enumerate(zip(cases, colonies, strict=True)):
        parts = [
            p
            for key, p in _leading_parts(sections).items()
            if key in ("census", "projection", "plan")
        ]
        text = " ".join(_answer(part) for part in parts)
        blocks.append(Fact(colony_name(case.colony), text, f"{index}:"))
    return blocks


def _lines(blocks: list[Block]) -> float:
    """An estimate for the widest font, because a DOCX is laid out on its reader's computer."""
    facts = [len(block.text) / 58 for block in blocks if isinstance(block, Fact)]
    paragraphs = [len(block.text) / 84 for block in blocks if isinstance(block, Paragraph)]
    return sum(math.ceil(lines) + 0.55 for lines in facts + paragraphs)


def _answer(part: Part) -> str:
    reading = part.reading or Reading("")
    return " ".join((reading.headline, *reading.sentences * (part.topic in _TOLD_IN_FULL)))


def _leading_parts(sections: Sections) -> dict[str, Part]:
    """The part that answers for each section, where it has an answer."""
    first = {key: parts[0] for key, parts in sections.items()}
    return {key: part for key, part in first.items() if part.reading}
