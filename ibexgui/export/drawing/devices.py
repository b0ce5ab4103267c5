"""Files to draw on, in points. They are made in memory, because Qt hides a full disk."""

import re
import sys
from collections.abc import Callable, Sequence
from functools import cache

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QGuiApplication, QImage, QImageWriter, QPageSize, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from ibexgui import PROGRAM_NAME, __version__, progress
from ibexgui.export.drawing.lettering import page_family
from ibexgui.presentation.export.safe_text import printable

Drawing = Callable[[QPainter], None]
Size = tuple[float, float]
"""Width and height in points."""

POINTS_PER_CM = 72 / 2.54
_PDF_DPI = 720
_SVG_DPI = 2540
"""Makes Qt's whole-numbered size count hundredths of a millimetre."""


@cache
def start_without_window() -> object:
    """Qt has no fonts until an application exists. Call this first where there is no window."""
    # Elsewhere the system's own platform always starts, and it alone knows the fonts.
    platform = [] if sys.platform in ("win32", "darwin") else ["-platform", "offscreen"]
    return QGuiApplication.instance() or QGuiApplication([PROGRAM_NAME, *platform])


def image_of(drawing: Drawing, size: Size, dpi: float) -> QImage:
    width, height = (round(side * dpi / 72) for side in size)
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    image.setDotsPerMeterX(round(dpi / 0.0254))
    image.setDotsPerMeterY(round(dpi / 0.0254))
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(dpi / 72, dpi / 72)
        drawing(painter)
    return image


def png_of(image: QImage) -> bytes:
    buffer = _buffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def svg_of(drawing: Drawing, size: Size, title: str, description: str) -> bytes:
    buffer = _buffer()
    generator = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    generator.setOutputDevice(buffer)
    generator.setResolution(_SVG_DPI)
    generator.setSize(QSize(*(round(side * _SVG_DPI / 72) for side in size)))
    generator.setViewBox(QRectF(0, 0, *size))
    generator.setTitle(printable(title))
    generator.setDescription(printable(description or title))
    with QPainter(generator) as painter:
        painter.fillRect(QRectF(0, 0, *size), Qt.GlobalColor.white)
        drawing(painter)
    svg = bytes(buffer.data().data()).decode()
    # Qt writes an empty group for every change of pen, and names a single font.
    svg = re.sub(r"<g [^>]*>\s*</g>\s*", "", svg)
    family = f'font-family="{page_family()}'
    return svg.replace(f'{family}"', f'{family}, Arial, Helvetica, sans-serif"').encode()


def pdf_of(pages: Sequence[Drawing], size: Size, title: str, author: str = "") -> bytes:
    buffer = _buffer()
    writer = QPdfWriter(buffer)
    writer.setTitle(printable(title))
    writer.setAuthor(printable(author))
    writer.setCreator(f"{PROGRAM_NAME} {__version__}")
    writer.setResolution(_PDF_DPI)
    exactly = QPageSize.SizeMatchPolicy.ExactMatch
    writer.setPageSize(QPageSize(QSizeF(*size), QPageSize.Unit.Point, "", exactly))
    writer.setPageMargins(QMarginsF())
    with QPainter(writer) as painter:
        painter.scale(_PDF_DPI / 72, _PDF_DPI / 72)
        for number, drawing in enumerate(pages):
            progress.report(number / len(pages))
            if number:
                writer.newPage()
            drawing(painter)
    return bytes(buffer.data().data())


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer
