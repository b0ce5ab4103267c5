"""Charts as PNG, SVG and PDF files, on white, at a size in centimetres."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QImage

from ibexgui import atomic, progress
from ibexgui.export.drawing.devices import POINTS_PER_CM, Size, image_of, pdf_of, png_of, svg_of
from ibexgui.export.drawing.frame import Frame, fitted_frame
from ibexgui.export.drawing.lettering import Face
from ibexgui.export.drawing.style import Style
from ibexgui.fields import check_ranges
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.export.options import FigureOptions
from ibexgui.presentation.palette import Palette
from ibexgui.presentation.report.outline import every_chart
from ibexgui.problems import Refusal
from ibexgui.study.study import Case

SMALLEST_TEXT = 6.0
"""In points."""
MOST_PIXELS = 60_000_000


def page_frame(chart: Chart, size: Size, palette: Palette = Palette.LIGHT) -> Frame:
    """With text of 8 points at a width of 8 cm and 9 at 16 cm, growing on for posters."""
    points = round(2 * (6.8 + 0.14 * size[0] / POINTS_PER_CM)) / 2
    return fitted_frame(chart, *size, Style(Face(points), palette), SMALLEST_TEXT)


def figure_image(chart: Chart, options: FigureOptions, dpi: float) -> QImage:
    if options.width_cm * options.height_cm * (dpi / 2.54) ** 2 > MOST_PIXELS:
        raise Refusal("figure_too_large", limit=MOST_PIXELS // 10**6)
    return image_of(_frame(chart, options).draw, _size(options), dpi)


def figure_bytes(chart: Chart, options: FigureOptions) -> bytes:
    check_ranges(options)
    if options.format == "png":
        image = figure_image(chart, options, options.dpi)
        image.setText("Title", chart.title)
        image.setText("Description", chart.subject)
        return png_of(image)
    drawing = _frame(chart, options).draw
    if options.format == "svg":
        return svg_of(drawing, _size(options), chart.title, chart.subject)
    return pdf_of([drawing], _size(options), chart.title)


def save_figure(chart: Chart, path: Path, options: FigureOptions) -> Path:
    atomic.write_bytes(path, figure_bytes(chart, options))
    return path


def save_every_figure(cases: tuple[Case, ...], folder: Path, options: FigureOptions) -> list[Path]:
    """Into a folder that is made if need be. A run that stops leaves whole files only."""
    with progress.portion(0, 0.6):
        charts = every_chart(cases)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise Refusal("figure_folder_unusable", folder=str(folder)) from error
    files = {folder / f"{name}.{options.format}": chart for name, chart in charts.items()}
    with progress.portion(0.6, 1):
        return progress.each(files, lambda path: save_figure(files[path], path, options))


def _size(options: FigureOptions) -> Size:
    return options.width_cm * POINTS_PER_CM, options.height_cm * POINTS_PER_CM


def _frame(chart: Chart, options: FigureOptions) -> Frame:
    chart = chart if options.titled else replace(chart, title="")
    return page_frame(chart, _size(options), Palette.GREY if options.grey else Palette.LIGHT)
