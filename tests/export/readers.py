"""Reads exported files back, with libraries that did not write them."""

import io
import struct
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QImage


def squeezed(text):
    """Without white space, which wrapping changes."""
    return "".join(text.split())


def svg_texts(content):
    return [e.text for e in ElementTree.fromstring(content).iterfind(".//{*}text")]


def pdf_pages(content):
    return [page.extract_text() for page in PdfReader(io.BytesIO(content)).pages]


def check_figure(content, chart, options):
    size = (options.width_cm, options.height_cm)
    if options.format == "png":
        pixels = tuple(round(side / 2.54 * options.dpi) for side in size)
        assert struct.unpack(">II", content[16:24]) == pixels
        per_metre = struct.unpack_from(">I", content, content.index(b"pHYs") + 4)[0]
        assert per_metre * 0.0254 == pytest.approx(options.dpi, abs=0.1)
        assert squeezed(QImage.fromData(content).text("Title")) == squeezed(chart.title)
        return
    if options.format == "svg":
        root = ElementTree.fromstring(content)
        found = [float(root.get(side).removesuffix("mm")) / 10 for side in ("width", "height")]
        text = "".join(svg_texts(content))
    else:
        (page,) = PdfReader(io.BytesIO(content)).pages
        found = [side / 72 * 2.54 for side in (page.mediabox.width, page.mediabox.height)]
        text = page.extract_text()
    assert found == pytest.approx(size, abs=0.02)
    labels = [chart.x.label, chart.y.label, *(layer.label for layer in chart.layers)]
    for label in (chart.title, chart.subject, *labels):
        assert squeezed(label) in squeezed(text)
