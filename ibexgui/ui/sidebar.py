"""The colony picker and the list of steps."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem

from ibexgui.presentation.text import tr
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.pages import PAGES

WIDTH = 184


class Sidebar(QFrame):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self._names: list[str] = []
        self.setProperty("role", "sidebar")
        self.setFixedWidth(WIDTH)
        self.colonies = widgets.Choice(tr("Colony"))
        self.colonies.setPlaceholderText(tr("None open"))
        self.colonies.activated.connect(desk.document.select)
        self._simulated = widgets.label(tr("Simulated data"), "caution")
        self.steps = QListWidget()
        self.steps.setProperty("role", "steps")
        self.steps.setAccessibleName(tr("Steps"))
        self.steps.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for number, entry in enumerate(PAGES.values()):
            title = tr(entry.title)
            QListWidgetItem(f"{number}   {title}" if number else title, self.steps)
        self.steps.currentRowChanged.connect(lambda row: desk.go(list(PAGES)[row]))
        heading = widgets.label(tr("Colony"), "heading")
        heading.setBuddy(self.colonies)
        picker = widgets.column(heading, self.colonies, self._simulated, spacing=4)
        self.setLayout(widgets.column(picker, self.steps, spacing=14, margin=12))

    def refresh(self) -> None:
        document = self._desk.document
        if self._names != (names := [case.colony.name for case in document.study.cases]):
            self._names = names
            self.colonies.clear()
            self.colonies.addItems(names)
        self.colonies.setEnabled(bool(names))
        self.colonies.setCurrentIndex(document.index)
        self.colonies.setToolTip(widgets.tip(self.colonies.currentText()))
        self._simulated.setVisible(bool(names) and document.case.colony.simulated)
        self.steps.blockSignals(True)
        for row in range(1, self.steps.count()):
            item, enabled = self.steps.item(row), Qt.ItemFlag.ItemIsEnabled
            item.setFlags(item.flags() | enabled if names else item.flags() & ~enabled)
            item.setToolTip("" if names else tr("Open a census or an example first."))
        self.steps.setCurrentRow(list(PAGES).index(self._desk.page))
        self.steps.blockSignals(False)
