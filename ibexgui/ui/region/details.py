"""What stands below the region's table: the charts, the totals by year, and the links."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QSizePolicy, QTabBar, QWidget

from ibexgui.analysis.region.results import Region
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.reading import Exhibit, Reading
from ibexgui.presentation.region.standing import Standing
from ibexgui.presentation.table import Table
from ibexgui.presentation.text import tr
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.export.chart_view import ChartView
from ibexgui.ui.export.table_view import TableView
from ibexgui.ui.region.links_view import LinksView
from ibexgui.ui.region.small_charts import SmallCharts

_TOTAL_HEIGHT = 210


class Details(QFrame):
    opened = Signal(int)

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self.small_charts = SmallCharts()
        self.small_charts.opened.connect(self.opened)
        self.links = LinksView(desk)
        self.totals: list[Exhibit] = []
        """One for each species."""
        self._totals = widgets.column()
        key = tr("Dots: the counts. Band: nine runs in ten. Dashed line: the target.")
        each = widgets.column(self.small_charts, widgets.label(key, "hint"), spacing=2)
        self._parts: dict[str, QWidget] = {
            tr("Each colony"): widgets.holder(each),
            tr("All together"): widgets.holder(self._totals),
            tr("Links"): self.links,
        }
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setAccessibleName(tr("Charts and tables"))
        layout = widgets.column(self.tabs, spacing=6, margin=10)
        for title, part in self._parts.items():
            self.tabs.addTab(title)
            layout.addWidget(part, 1)
        self.setLayout(layout)
        self.tabs.currentChanged.connect(self._show_tab)
        self._show_tab(0)

    def show_standings(self, standings: Sequence[Standing]) -> None:
        self.small_charts.show_standings(standings)

    def show_region(self, region: Region | None, reading: Reading | None) -> None:
        """None while there is no result."""
        self.links.show_region(region)
        while (old := self._totals.takeAt(0)) and (part := old.widget()):
            widgets.discard(part)
        exhibits = reading.exhibits if reading else ()
        self.totals = [exhibit for exhibit in exhibits if isinstance(exhibit.items[0], Chart)]
        for part in [*map(_total_view, self.totals)] or [
            widgets.label(tr("No result yet"), "hint")
        ]:
            self._totals.addWidget(part)

    def _show_tab(self, shown: int) -> None:
        for index, part in enumerate(self._parts.values()):
            part.setVisible(index == shown)


def _total_view(exhibit: Exhibit) -> QWidget:
    chart, table = exhibit.items
    assert isinstance(chart, Chart) and isinstance(table, Table)
    chart_view, table_view = ChartView(), TableView()
    chart_view.show_chart(chart)
    chart_view.setMinimumHeight(_TOTAL_HEIGHT)
    for view in (chart_view, table_view):
        view.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
    table_view.show_table(table)
    layout = widgets.row(spacing=12)
    layout.addWidget(chart_view, 1)
    beside = widgets.column(widgets.label(exhibit.caption, "hint"))
    beside.insertWidget(0, table_view, 1)
    layout.addLayout(beside, 2)
    return widgets.holder(layout)
