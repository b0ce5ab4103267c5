import csv
from dataclasses import replace

import pytest
from PySide6.QtGui import QGuiApplication, QImage

from ibexgui.presentation.language import language
from tests.export.readers import svg_texts
from tests.export.samples import AWKWARD_NAME
from tests.support import colony_of

COLONY = replace(colony_of([100, 112, 121, 138, 140, 151, 149, 160]), name=AWKWARD_NAME)


@pytest.fixture
def folder(user, tmp_path):
    user.load(COLONY)
    user.document.set("runs", 500)
    user.go("projection")
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


def test_a_chart_is_saved_in_another_language_size_and_format(user, folder):
    offered = []

    def choose(dialog):
        user.choose("format", "Drawing (SVG)", dialog)
        user.choose("language", "Italiano", dialog)
        assert dialog.preview.chart.x.label == "Anno"
        user.type("width_cm", "1", dialog)
        assert not dialog.save_button.isEnabled()
        user.type("width_cm", "8,5", dialog)

    def name(dialog):
        offered.extend(dialog.selectedFiles())
        dialog.setDirectory(str(folder))
        dialog.accept()

    with user.answering(choose, name):
        user.menu("Export", "Save chart…")
    (path,) = folder.iterdir()
    assert path.name.startswith("1-1-b-é-") and offered[0].endswith(".svg")
    assert {"Anno", AWKWARD_NAME} <= set(svg_texts(path.read_bytes()))
    assert b'width="85mm"' in path.read_bytes()
    assert language() == "en"

    with user.answering("Save…", folder / "again"):
        user.menu("Export", "Save chart…")
    assert b'width="85mm"' in (folder / "again.svg").read_bytes()


def test_a_chart_is_saved_as_a_png_of_300_dpi_by_default(user, folder):
    with user.answering("Save…", folder / "chart"):
        user.menu("Export", "Save chart…")
    assert QImage(str(folder / "chart.png")).size().toTuple() == (1890, 1181)


def test_a_table_is_saved_with_the_numbers_in_view(user, folder):
    user.tab("Table")
    (table,) = user.page.exhibits.items

    def choose(dialog):
        user.choose("format", "Text table (CSV)", dialog)
        user.choose("language", "Français", dialog)
        dialog.accept()

    with user.answering(choose, folder / "table"):
        user.menu("Export", "Save table…")
    lines = (folder / "table.csv").read_text(encoding="utf-8-sig").splitlines()
    header, *rows = csv.reader(lines, delimiter=";")
    assert header[0] == "Année"
    saved = [float(row[3].replace(",", ".")) for row in rows]
    assert saved == pytest.approx([row[3] for row in table.rows])


def test_charts_and_tables_go_to_the_clipboard(user, folder):
    user.menu("Export", "Copy chart")
    assert QGuiApplication.clipboard().image().width() == 1890
    user.tab("Table")
    user.menu("Export", "Copy table")
    assert QGuiApplication.clipboard().text().startswith("Year\t")


def test_all_figures_go_into_a_folder_of_their_own(user, folder):
    def choose(dialog):
        user.choose("format", "PDF", dialog)
        dialog.accept()

    for _ in range(2):
        with user.answering(choose, folder):
            user.menu("Export", "All figures…")
    first, second = sorted(folder.iterdir())
    assert (first.name, second.name) == ("Figures-1-1-b-é", "Figures-1-1-b-é-2")
    names = sorted(path.name for path in first.glob("*.pdf"))
    assert names == sorted(path.name for path in second.iterdir())
    assert all(any(topic in name for name in names) for topic in ("census", "projection"))
