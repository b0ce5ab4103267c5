"""The report: a summary, the window's own readings, the methods and the annex."""

from dataclasses import dataclass, field
from datetime import date
from functools import partial

from ibexgui import clock, progress
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.export.safe_text import safe_name
from ibexgui.presentation.language import LANGUAGES, language, speaking
from ibexgui.presentation.names import colony_name
from ibexgui.presentation.plan.annex import has_annex
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.report.blocks import (
    Block,
    Figure,
    Heading,
    Listing,
    NewPage,
    Paragraph,
    Report,
    Title,
)
from ibexgui.presentation.report.methods import methods
from ibexgui.presentation.report.outline import SECTIONS, Part, read_section
from ibexgui.presentation.report.parts import annex_blocks, byline, imprint, notes_blocks, omission
from ibexgui.presentation.report.summary import colonies_summary, colony_summary
from ibexgui.presentation.table import Table
from ibexgui.presentation.text import tr, trn
from ibexgui.study.settings.report import ReportSettings
from ibexgui.study.study import Case


def report_language(settings: ReportSettings) -> str:
    return settings.language if settings.language in LANGUAGES else language()


def default_title(cases: tuple[Case, ...]) -> str:
    if len(cases) == 1:
        return tr("Ibex colony report: {colony}", colony=colony_name(cases[0].colony))
    return trn("Report on {n} ibex colony", "Report on {n} ibex colonies", len(cases))


def report_stem(cases: tuple[Case, ...], settings: ReportSettings) -> str:
    """A name for its file."""
    with speaking(report_language(settings)):
        return safe_name(tr("Report"), colony_name(cases[0].colony) if len(cases) == 1 else "")


def compose(cases: tuple[Case, ...], settings: ReportSettings, day: date | None = None) -> Report:
    with speaking(report_language(settings)):
        title = " ".join(settings.title.split()) or default_title(cases)
        names = [colony_name(case.colony) for case in cases]
        day = day or clock.today()
        signed = byline(settings.author, day)
        colonies = progress.each(cases, partial(_read_colony, settings))
        writer = _Writer(settings.detail, imprint(day))
        if len(cases) == 1:
            writer.new_page(names[0])
            own_name = (names[0],) * (names[0] not in title)
            writer.blocks += [Title(title, (*own_name, signed)), *colony_summary(colonies[0], "")]
            writer.add_notes(settings.notes)
            writer.add_sections(names[0], colonies[0], "")
        else:
            writer.new_page(title)
            writer.blocks += [Title(title, (signed,)), *colonies_summary(cases, colonies)]
            writer.add_notes(settings.notes)
            for index, (name, colony) in enumerate(zip(names, colonies, strict=True)):
                anchor = f"{index}:"
                writer.new_page(name)
                writer.blocks += [Title(name, anchor=anchor), *colony_summary(colony, anchor)]
                writer.add_sections(name, colony, anchor)
            if settings.sections.methods:
                writer.new_page(title)
        if settings.sections.methods:
            writer.blocks += methods(cases, settings.detail)
        for case in cases:
            if settings.sections.annex and has_annex(case):
                writer.add_annex(case)
        return Report(title, settings.author, language(), tuple(writer.blocks))


def _read_colony(settings: ReportSettings, case: Case) -> dict[str, list[Part]]:
    keys = [key for key in SECTIONS if getattr(settings.sections, key)]
    sections = progress.each(keys, lambda key: read_section(key, case, settings.detail))
    return dict(zip(keys, sections, strict=True))


@dataclass
class _Writer:
    """Numbers the figures and tables as they come."""

    detail: bool
    imprint: str
    blocks: list[Block] = field(default_factory=list)
    figures: int = 0
    tables: int = 0

    def new_page(self, subject: str) -> None:
        self.blocks.append(NewPage(f"{subject} · {self.imprint}"))

    def add_notes(self, notes: str) -> None:
        self.blocks += notes_blocks(notes)

    def add_sections(self, name: str, sections: dict[str, list[Part]], anchor: str) -> None:
        if sections and not isinstance(self.blocks[-1], Title):
            self.new_page(name)
        for number, (key, parts) in enumerate(sections.items(), 1):
            self.blocks.append(Heading(f"{number}. {tr(SECTIONS[key])}", anchor=anchor + key))
            for part in parts:
                if len(parts) > 1 and part.title != tr(SECTIONS[key]):
                    self.blocks.append(Heading(part.title, 2))
                if part.reading:
                    self._add_reading(part.reading)
                else:
                    self.blocks.append(omission(part.obstacle))

    def add_annex(self, case: Case) -> None:
        self.new_page(colony_name(case.colony))
        self.blocks += annex_blocks(case)

    def _add_reading(self, reading: Reading) -> None:
        self.blocks.append(Paragraph(reading.headline, "answer"))
        self.blocks += [Paragraph(" ".join(reading.sentences))] * bool(reading.sentences)
        self.blocks += [Paragraph(text, "caution") for text in reading.first_cautions]
        for exhibit in reading.exhibits:
            if self.detail or not exhibit.detail:
                self._add_exhibit(exhibit)
        self.blocks += [Paragraph(text, "caution") for text in reading.folded_cautions]

    def _add_exhibit(self, exhibit: Exhibit) -> None:
        charts = tuple(item for item in exhibit.items if isinstance(item, Chart))
        tables = [item for item in exhibit.items if isinstance(item, Table)]
        if charts:
            self.figures += 1
            text = charts[0].title if len(charts) == 1 else exhibit.label
            title = tr("Figure {n}. {text}", n=self.figures, text=text)
            self.blocks.append(Figure(charts, title, exhibit.caption))
        for table in tables:
            self.tables += 1
            title = tr("Table {n}. {text}", n=self.tables, text=table.title)
            caption = exhibit.caption if table is tables[-1] and not charts else ""
            self.blocks.append(Listing(table, title, tuple(filter(None, (caption, _tips(table))))))


def _tips(table: Table) -> str:
    """Paper has no tooltips, so they stand below the table, a line each."""
    titles: dict[str, list[str]] = {}
    for column in table.columns:
        if column.tip:
            titles.setdefault(column.tip, []).append(column.title)
    lines = (tr("{label}: {value}", label=", ".join(own), value=tip) for tip, own in titles.items())
    return "\n".join(lines)
