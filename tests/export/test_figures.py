import io
import shutil
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader
from PySide6.QtGui import QImage

from ibexgui.export.drawing.devices import POINTS_PER_CM
from ibexgui.export.drawing.lettering import Face
from ibexgui.export.figures import figure_bytes, figure_frame, save_figure
from ibexgui.presentation.chart import Axis, Band, Bars, Chart, Line, Points
from ibexgui.presentation.export.options import FigureOptions
from ibexgui.presentation.language import speaking
from ibexgui.problems import Refusal
from tests.export.geometry import frame_faults
from tests.export.readers import check_figure, svg_texts
from tests.export.samples import AWKWARD_NAME, CHARTS, FAN, SCATTER

pytestmark = pytest.mark.usefixtures("qapp")
each_chart = pytest.mark.parametrize("chart", CHARTS, ids=lambda chart: chart.key)


def pixels(image):
    image = image.convertToFormat(QImage.Format.Format_RGBX8888)
    rows = np.frombuffer(image.constBits(), np.uint8).reshape(image.height(), -1, 4)
    return rows[..., :3].astype(int)


def png_pixels(chart, **options):
    return pixels(QImage.fromData(figure_bytes(chart, FigureOptions(**options))))


@each_chart
@pytest.mark.parametrize("ending", ["png", "svg", "pdf"])
def test_a_figure_has_its_size_and_its_texts(chart, ending):
    options = FigureOptions(ending, 8, 6.5)
    check_figure(figure_bytes(chart, options), chart, options)


@each_chart
@settings(max_examples=25)
@given(width=st.floats(8, 40), height=st.floats(6, 30))
def test_no_text_is_cut_off_or_covers_anything(chart, width, height):
    frame = figure_frame(chart, FigureOptions(width_cm=width, height_cm=height))
    assert frame_faults(frame, width * POINTS_PER_CM, height * POINTS_PER_CM) == []
    assert frame.style.em >= 6


def test_data_land_where_the_axes_say():
    bar = Bars([5], [25], ink="kids", width=2)
    chart = Chart("bar", "", Axis("", low=0, high=10), Axis("", low=0, high=100), (bar,))
    plot = figure_frame(chart, FigureOptions()).plot
    rows, columns = np.nonzero((png_pixels(chart, dpi=288) == (0xDD, 0x92, 0)).all(axis=2))
    across, up = (columns / 4 - plot.left) / plot.width, (plot.bottom - rows / 4) / plot.height
    assert (across.min(), across.max()) == pytest.approx((0.4, 0.6), abs=0.003)
    assert (up.min(), up.max()) == pytest.approx((0, 0.25), abs=0.003)


def test_greyscale_has_no_colour_and_a_white_ground():
    assert np.ptp(png_pixels(SCATTER), axis=2).max() > 100
    grey = png_pixels(SCATTER, grey=True)
    assert np.ptp(grey, axis=2).max() == 0
    assert grey[0, 0, 0] == 255


@each_chart
def test_no_line_is_a_hairline(chart):
    root = ElementTree.fromstring(figure_bytes(chart, FigureOptions("svg", 6, 5)))
    stroked = [g for g in root.iter() if g.get("stroke", "none") != "none" and len(g)]
    assert min(float(group.get("stroke-width")) for group in stroked) >= 0.5
    assert not any(e.get("vector-effect") == "non-scaling-stroke" for e in root.iter())


@each_chart
@pytest.mark.parametrize(
    ("ending", "command"),
    [("svg", "rsvg-convert -d 150 -p 150"), ("pdf", "pdftoppm -r 150 -png")],
)
def test_another_renderer_draws_the_same_picture(chart, ending, command):
    if not shutil.which(command.split()[0]):
        pytest.skip(f"{command.split()[0]} is not installed")
    size = {"width_cm": 12.7, "height_cm": 7.62}
    content = figure_bytes(chart, FigureOptions(ending, **size))
    drawn = subprocess.run(command.split(), input=content, capture_output=True, check=True).stdout
    images = pixels(QImage.fromData(drawn)), png_pixels(chart, dpi=150, **size)
    theirs, ours = (i[:450, :750].reshape(45, 10, 75, 10, 3).mean(axis=(1, 3)) for i in images)
    assert np.abs(theirs - ours).max() < 45


def test_a_pdf_figure_is_made_of_vectors_and_embeds_its_fonts():
    page = PdfReader(io.BytesIO(figure_bytes(CHARTS[1], FigureOptions("pdf")))).pages[0]
    assert not page.images
    fonts = [font["/DescendantFonts"][0] for font in page["/Resources"]["/Font"].values()]
    assert fonts and all("/FontFile2" in font["/FontDescriptor"] for font in fonts)


def test_numbers_follow_the_language_but_years_are_never_grouped():
    with speaking("it"):
        texts = svg_texts(figure_bytes(FAN, FigureOptions("svg")))
    assert {"3.000", "2000"} <= set(texts)


def test_without_its_title_a_figure_still_names_its_colony():
    texts = svg_texts(figure_bytes(FAN, FigureOptions("svg", titled=False)))
    assert AWKWARD_NAME in texts and FAN.title not in texts


def test_control_characters_do_not_spoil_an_svg():
    texts = svg_texts(figure_bytes(replace(FAN, subject="a\x00b\x1b]]>"), FigureOptions("svg")))
    assert "a b ]]>" in texts


@pytest.mark.parametrize("values", [[], [np.nan, np.nan], [np.inf, 1], [5]])
def test_a_chart_with_next_to_no_data_is_still_drawn(values):
    x = list(range(len(values)))
    layers = (Line(x, values), Points(x, values), Band(x, values, values), Bars(x, values))
    assert FAN.title in svg_texts(figure_bytes(replace(FAN, layers=layers), FigureOptions("svg")))


@given(st.text("ab é\n", max_size=60), st.floats(12, 200))
def test_wrapping_loses_no_letter_and_keeps_to_its_width(text, width):
    lines = Face(10).wrap(text, width)
    assert "".join("".join(lines).split()) == "".join(text.split())
    assert all(Face(10).width(line) <= width + 0.01 for line in lines)


@pytest.mark.parametrize(
    ("name", "options", "code"),
    [
        ("kept.png", FigureOptions("png", 60, 60, 1200), "figure_too_large"),
        ("kept.png", FigureOptions("png", 0.1), "setting_out_of_range"),
        ("missing/new.png", FigureOptions(), "save_folder_missing"),
    ],
)
def test_a_failed_export_says_why_and_leaves_things_as_they_were(tmp_path, name, options, code):
    (tmp_path / "kept.png").write_text("earlier")
    with pytest.raises(Refusal) as refusal:
        save_figure(FAN, tmp_path / name, options)
    assert refusal.value.problem.code == code
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"kept.png": "earlier"}
