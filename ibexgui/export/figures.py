"""Charts as PNG, SVG and PDF files, on white, at a size in centimetres."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QImage

from ibexgui import atomic, progress
from ibexgui.export.drawing.devices import POINTS_PER_CM, Size, image_of, pdf_of, png_of, svg_of
from ibexgui.export.drawing.frame import Frame, fitted_frame
from ibexgui.export.drawing.lettering import Face
from ibexgui.export.drawing.style import Style
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.export.options import FigureOptions
from ibexgui.presentation.palette import Palette
from ibexgui.presentation.report.outline import every_chart
from ibexgui.problems import Refusal
from ibexgui.study.study import Case


def figure_image(chart: Chart, options: FigureOptions, dpi: float) -> QImage:
    return image_of(figure_frame(chart, options).draw, _size(options), dpi)


def figure_bytes(chart: Chart, options: FigureOptions) -> bytes:
    options.check()
    if options.format == "png":
        image = figure_image(chart, options, options.dpi)
        image.setText("Title", chart.title)
        image.setText("Description", chart.subject)
        return png_of(image)
    drawing = figure_frame(chart, options).draw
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


def figure_frame(chart: Chart, options: FigureOptions) -> Frame:
    chart = chart if options.titled else replace(chart, title="")
    # Text of 7.5 points at a width of 8 cm and 9 at 16 cm, growing on for posters.
    face = Face(round(2 * (6.2 + 0.17 * options.width_cm)) / 2)
    style = Style(face, Palette.GREY if options.grey else Palette.LIGHT)
    return fitted_frame(chart, *_size(options), style)
