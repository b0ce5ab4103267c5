"""A canton's request as a file: a PDF, a DOCX or a workbook, by the ending of its name."""

from pathlib import Path

from ibexgui import atomic
from ibexgui.analysis.region.results import Region
from ibexgui.export.report.files import write_composed
from ibexgui.export.tables import workbook_bytes
from ibexgui.presentation.language import speaking
from ibexgui.presentation.report.compose import report_language
from ibexgui.presentation.report.request import compose_request, request_sheets
from ibexgui.study.settings.report import ReportSettings


def write_request(region: Region, settings: ReportSettings, path: Path) -> Path:
    with speaking(report_language(settings)):
        if path.suffix.lower() != ".xlsx":
            return write_composed(lambda: compose_request(region, settings), path)
        atomic.write_bytes(path, workbook_bytes(request_sheets(region)))
    return path
