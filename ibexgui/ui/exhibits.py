"""A reading's charts and tables, one tab each."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel, QMenu, QPushButton, QSizePolicy, QTabBar

from ibexgui.presentation.chart import Chart
from ibexgui.presentation.reading import Exhibit
from ibexgui.presentation.table import Table
from ibexgui.presentation.text import tr
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.export.chart_view import ChartView
from ibexgui.ui.export.table_view import TableView

MOST_ITEMS = 6
_Policy = QSizePolicy.Policy


class ExhibitsView(QFrame):
    holding = Signal(bool)
    """Whether a line of a chart is being dragged."""

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._desk = desk
        self._topic = ""
        self._exhibits: tuple[Exhibit, ...] = ()
        self._wanted_tab = ""
        self._first_wanted = desk.exhibit
        """What was in view before the language changed, and with it the tabs' labels."""
        self.views: list[ChartView | TableView] = []
        self._titles: list[QLabel] = []
        self._shape: tuple[bool, list[type]] = (False, [])
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setAccessibleName(tr("Charts and tables"))
        self.tabs.currentChanged.connect(self._choose_tab)
        self.export_button = QPushButton(tr("Export"))
        self._export_menu = QMenu(self.export_button)
        self._export_menu.aboutToShow.connect(self._fill_export_menu)
        self.export_button.setMenu(self._export_menu)
        self.message = widgets.label(role="hint")
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._caption = widgets.label(role="hint")
        self._grid = QGridLayout()
        top = widgets.row()
        top.addWidget(self.tabs, 1)
        top.addWidget(self.export_button)
        layout = widgets.column(top, spacing=6, margin=10)
        self._grid.setContentsMargins(0, 0, 0, 0)
        # Charts shrink to their least height, and then go below the fold: tables stay whole.
        cells = widgets.holder(self._grid)
        self._area = widgets.scrolling(cells)
        for behind in (self._area.viewport(), cells):
            behind.setAutoFillBackground(False)
        layout.addWidget(self._area, 1)
        layout.addWidget(self.message, 1)
        layout.addWidget(self._caption)
        self.setLayout(layout)
        self.show_message("")

    @property
    def items(self) -> tuple[Chart | Table, ...]:
        return self._exhibits[self.tabs.currentIndex()].items if self._exhibits else ()

    def show_message(self, text: str) -> None:
        """A line in place of any chart."""
        self.message.setText(text)
        self.show_exhibits("", ())

    def show_exhibits(self, topic: str, exhibits: tuple[Exhibit, ...]) -> None:
        """The chosen tab stays in view, where the new exhibits have it."""
        labels = [exhibit.label for exhibit in exhibits]
        if exhibits and self._first_wanted:
            by_key = {exhibit.items[0].key: exhibit.label for exhibit in exhibits}
            self._wanted_tab, self._first_wanted = by_key.get(self._first_wanted, ""), ""
        if labels != [exhibit.label for exhibit in self._exhibits]:
            self.tabs.blockSignals(True)
            while self.tabs.count():
                self.tabs.removeTab(0)
            for text in labels:
                self.tabs.addTab(widgets.literal(text))
            if self._wanted_tab in labels:
                self.tabs.setCurrentIndex(labels.index(self._wanted_tab))
            self.tabs.blockSignals(False)
        self._topic, self._exhibits = topic, exhibits
        self.message.setVisible(not exhibits)
        for part in (self.tabs, self.export_button, self._area):
            part.setVisible(bool(exhibits))
        self._show_tab()

    def add_export_actions(self, menu: QMenu) -> None:
        from ibexgui.ui.export.actions import copy_item, save_item

        for item in self.items if self.export_button.isEnabled() else ():
            place = menu.addMenu(widgets.literal(item.title)) if len(self.items) > 1 else menu
            is_chart = isinstance(item, Chart)
            save = tr("Save chart…") if is_chart else tr("Save table…")
            copy = tr("Copy chart") if is_chart else tr("Copy table")
            place.addAction(save, partial(save_item, self._desk, self._topic, item.key))
            place.addAction(copy, partial(copy_item, self._desk, item))

    def _choose_tab(self, index: int) -> None:
        self._wanted_tab = self._exhibits[index].label
        self._show_tab()

    def _show_tab(self) -> None:
        exhibit = self._exhibits[self.tabs.currentIndex()] if self._exhibits else Exhibit("", ())
        items = exhibit.items
        # Views are kept where they can be, so that a line being dragged stays in the hand.
        if self._shape != (shape := (exhibit.stacked, [type(item) for item in items])):
            self._shape = shape
            self._lay_out(exhibit)
        for view, title, item in zip(self.views, self._titles, items, strict=True):
            title.setText(item.title)
            title.setVisible(isinstance(item, Table) and len(items) > 1)
            if isinstance(view, ChartView) and isinstance(item, Chart):
                view.show_chart(item)
            elif isinstance(view, TableView) and isinstance(item, Table):
                view.show_table(item)
        self._caption.setText(exhibit.caption)
        self._caption.setVisible(bool(exhibit.caption))
        self._desk.exhibit = items[0].key if items else ""
        self._desk.viewed.emit()

    def _lay_out(self, exhibit: Exhibit) -> None:
        items = exhibit.items
        self.holding.emit(False)
        while (old := self._grid.takeAt(0)) and (cell := old.widget()):
            widgets.discard(cell)
        self.views = [self.view_for(item) for item in items]
        self._titles = [widgets.label(role="heading") for _ in items]
        charts = [isinstance(item, Chart) for item in items]
        stacked = exhibit.stacked or not any(charts)
        columns = 1 if stacked else 3 if len(items) > 4 else min(len(items), 2)
        for index, parts in enumerate(zip(self._titles, self.views, strict=True)):
            is_whole = stacked and len(items) > 1 and not charts[index]
            parts[1].setSizePolicy(
                _Policy.Expanding, _Policy.Fixed if is_whole else _Policy.Ignored
            )
            inside = widgets.column(*parts, *[None] * is_whole, spacing=3)
            inside.setStretchFactor(parts[1], int(not is_whole))
            self._grid.addWidget(widgets.holder(inside), *divmod(index, columns))
        for place in range(MOST_ITEMS):
            in_row = charts[place * columns : (place + 1) * columns]
            self._grid.setColumnStretch(place, int(place < columns))
            self._grid.setRowStretch(
                place, int(any(in_row) or (place == len(items) - 1 and not any(charts)))
            )

    def _fill_export_menu(self) -> None:
        self._export_menu.clear()
        self.add_export_actions(self._export_menu)

    def view_for(self, item: Chart | Table) -> ChartView | TableView:
        if isinstance(item, Chart):
            chart_view = ChartView()
            chart_view.dragged.connect(self._desk.document.set)
            chart_view.holding.connect(self.holding)
            return chart_view
        table_view = TableView()
        table_view.chosen.connect(self._desk.document.set)
        return table_view
