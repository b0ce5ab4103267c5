from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtTest import QTest

from ibexgui.presentation.palette import Palette
from ibexgui.presentation.table import Column, Table
from ibexgui.ui.export.chart_view import ChartView
from ibexgui.ui.export.table_view import TableView
from tests.export.geometry import frame_faults
from tests.export.samples import AWKWARD_NAME, CHARTS, FAN, LYING, TABLE

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture
def view(qtbot):
    widget = ChartView()
    qtbot.addWidget(widget)
    widget.resize(640, 400)
    widget.show()
    return widget


@pytest.fixture
def grid(qtbot):
    widget = TableView()
    qtbot.addWidget(widget)
    widget.resize(520, 300)
    widget.show_table(TABLE)
    widget.show()
    return widget


def on_canvas(view, x, y):
    return view.frame.plot.point(x, y).toPoint() - view.canvas.pos()


def colour_at(view, x, y):
    return view.grab().toImage().pixelColor(view.frame.plot.point(x, y).toPoint()).name()


@pytest.mark.parametrize("chart", CHARTS, ids=lambda chart: chart.key)
@pytest.mark.parametrize("size", [(300, 180), (420, 240), (900, 500)])
def test_a_chart_fits_from_a_small_size_up(view, chart, size):
    view.show_chart(chart)
    view.resize(*size)
    assert frame_faults(view.frame, *size) == []
    assert view.accessibleName() == chart.title


def test_the_data_line_up_with_the_axes_in_either_theme(view):
    view.show_chart(LYING)
    assert colour_at(view, 0.00308, 2.36) == Palette.LIGHT.colour("accent")
    assert colour_at(view, 0.00313, 2.36) == view.palette().base().color().name()
    dark = view.palette()
    dark.setColor(QPalette.ColorRole.Base, QColor("#202020"))
    view.setPalette(dark)
    assert colour_at(view, 0.00308, 2.36) == Palette.DARK.colour("accent")
    assert colour_at(view, 0.00308, 2.44) == "#202020"


def test_the_pointer_reads_values(view):
    view.show_chart(FAN)
    # Sent to the window: sent to a widget, it moves a real screen's pointer, and arrives later.
    QTest.mouseMove(view.windowHandle(), view.frame.plot.point(2024, 3000).toPoint())
    assert view.readout.lines[0] == "Year: 2024"


def with_floor(value):
    """With another reach too, as a new result may have."""
    layers = (*FAN.layers[:-1], replace(FAN.layers[-1], value=value, label=f"Floor {value}"))
    return replace(FAN, y=replace(FAN.y, high=4500 + value), layers=layers)


def test_a_dragged_line_stays_under_the_pointer_while_the_chart_is_renewed(view):
    sent = []
    view.dragged.connect(lambda *change: sent.append(change))
    view.dragged.connect(lambda path, value: view.show_chart(with_floor(value)))
    view.show_chart(with_floor(1500))
    mouse, axes = view.canvas.viewport(), view.frame.plot
    QTest.qWait(30)
    # A few pixels beside the line still catch it.
    start = on_canvas(view, 2005, 1500) + QPoint(0, 4)
    QTest.mouseMove(mouse, start)
    QTest.mousePress(mouse, LEFT, pos=start)
    for rise in (20, 40, 60):
        QTest.qWait(30)
        QTest.mouseMove(mouse, start - QPoint(0, rise))
        assert view.frame.plot == axes
    QTest.mouseRelease(mouse, LEFT, pos=start - QPoint(0, 60))
    QTest.qWait(10)
    assert [path for path, _ in sent] == ["scenarios.0.floor"] * 3
    assert sent[-1][1] == pytest.approx(1500 + 60 * axes.y.length / axes.height, abs=2)
    assert view.frame.plot.y.high == 4500 + sent[-1][1]


def shown(grid, column):
    model = grid.model()
    return [model.index(row, column).data() for row in range(model.rowCount())]


def click_header(grid, column):
    header = grid.horizontalHeader()
    place = QPoint(header.sectionViewportPosition(column) + 20, 8)
    QTest.mouseClick(header.viewport(), LEFT, pos=place)


def test_numbers_sort_as_numbers_with_unknown_ones_last(grid):
    assert shown(grid, 2) == ["3,412", "–", "95"]
    click_header(grid, 2)
    assert shown(grid, 2) == ["95", "3,412", "–"]
    grid.show_table(replace(TABLE, marked=frozenset()))
    assert shown(grid, 2) == ["95", "3,412", "–"]
    click_header(grid, 2)
    assert shown(grid, 2) == ["3,412", "95", "–"]


def test_a_sorted_row_gives_its_own_choice(grid, qtbot):
    click_header(grid, 2)
    grid.setCurrentIndex(grid.model().index(0, 0))
    with qtbot.waitSignal(grid.chosen) as signal:
        QTest.keyClick(grid, Qt.Key.Key_Return)
    assert signal.args == ["model", "third"]


def test_copying_takes_the_selection_with_its_headers(grid):
    grid.selectRow(0)
    QTest.keyClick(grid, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    header, row = QGuiApplication.clipboard().text().splitlines()
    assert header.startswith("Colony\tYear\t")
    assert row == '"\'=1+1 <b>&""é/.."\t2020\t3412\t0.4%\t-0.25'


def test_text_is_never_taken_for_markup(grid):
    assert shown(grid, 0)[0] == AWKWARD_NAME
    tip = grid.model().headerData(2, Qt.Orientation.Horizontal, Qt.ItemDataRole.ToolTipRole)
    assert "&lt;i&gt;" in tip


def test_long_texts_wrap_rather_than_scroll(grid):
    columns = (Column("Year"), Column("A header of many words " * 4), Column("Finding"))
    grid.show_table(Table("long", "", columns, ((1990, 1, "many words " * 20), (1991, 2, "few"))))
    QTest.qWait(10)
    assert grid.horizontalScrollBar().maximum() == 0
    assert grid.rowHeight(0) > 2 * grid.rowHeight(1)
    assert grid.horizontalHeader().height() > 2 * grid.fontMetrics().height()
