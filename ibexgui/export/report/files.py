"""A report as a file: a PDF or a DOCX, by the ending of its name."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from ibexgui import atomic, progress
from ibexgui.export.drawing.devices import pdf_of
from ibexgui.export.report.pages import lay_out
from ibexgui.export.report.strips import PAGE
from ibexgui.presentation.export.options import REPORT_FORMATS
from ibexgui.presentation.report.blocks import Report
from ibexgui.presentation.report.compose import compose
from ibexgui.problems import Refusal
from ibexgui.study.settings.link import Link
from ibexgui.study.settings.report import ReportSettings
from ibexgui.study.study import Case


def write_report(
    cases: tuple[Case, ...], settings: ReportSettings, path: Path, links: tuple[Link, ...] = ()
) -> Path:
    return write_composed(partial(compose, cases, settings, links=links), path)


def write_composed(composed: Callable[[], Report], path: Path) -> Path:
    ending = path.suffix.lower().removeprefix(".")
    if ending not in REPORT_FORMATS:
        raise Refusal("report_ending_unknown", name=path.name)
    # Opened first, so that a place that cannot be written is refused before the long work.
    with atomic.replacing(path) as draft:
        with progress.portion(0, 0.75):
            report = composed()
        with progress.portion(0.75, 1):
            content = pdf_bytes(report) if ending == "pdf" else _docx_bytes(report)
        progress.report(1)
        atomic.patiently(lambda: draft.write_bytes(content))
    return path


def _docx_bytes(report: Report) -> bytes:
    from ibexgui.export.report.word import docx_bytes

    return docx_bytes(report)


def pdf_bytes(report: Report) -> bytes:
    with progress.portion(0, 0.4):
        sheets = lay_out(report)
    with progress.portion(0.4, 1):
        return pdf_of([sheet.draw for sheet in sheets], PAGE, report.title, report.author)
