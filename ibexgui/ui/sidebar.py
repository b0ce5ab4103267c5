"""The colony picker and the list of steps."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QFrame,
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from ibexgui.census.colony import Colony
from ibexgui.census.signals import signals_of
from ibexgui.presentation.text import tr
from ibexgui.problems import Problem
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.pages import PAGES

WIDTH = 200
_MARK = Qt.ItemDataRole.UserRole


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
        self.steps.setItemDelegate(_MarkedSteps(self.steps))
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
        marks = _marks(document.case.colony, document.findings) if names else {}
        self.steps.blockSignals(True)
        for row in range(1, self.steps.count()):
            item, enabled = self.steps.item(row), Qt.ItemFlag.ItemIsEnabled
            item.setFlags(item.flags() | enabled if names else item.flags() & ~enabled)
            mark, why = marks.get(list(PAGES)[row], ("", ""))
            item.setData(_MARK, mark)
            item.setHidden(list(PAGES.values())[row].fewest_colonies > max(len(names), 1))
            item.setToolTip(why if names else tr("Open a census or an example first."))
        self.steps.setCurrentRow(list(PAGES).index(self._desk.page))
        self.steps.blockSignals(False)


def _marks(colony: Colony, found: tuple[Problem, ...]) -> dict[str, tuple[str, str]]:
    """The state of the two pages that hold data, with its meaning."""
    census, winters = ("✓", tr("Nothing looks wrong.")), ("✓", tr("Snow is known."))
    if not any(row.values for row in colony.rows):
        census = ("–", tr("No count yet."))
    elif found or signals_of(colony):
        census = ("!", tr("Some counts deserve a look."))
    if not colony.snow_cm:
        winters = ("–", tr("No snow is known. The colony can be projected without it."))
    return {"census": census, "winters": winters}


class _MarkedSteps(QStyledItemDelegate):
    def paint(
        self,
        painter: QPainter,
        option: QStyleOptionViewItem,
        index: QModelIndex | QPersistentModelIndex,
    ) -> None:
        super().paint(painter, option, index)
        palette, chosen = option.palette, option.state & QStyle.StateFlag.State_Selected
        painter.setPen((palette.highlightedText() if chosen else palette.link()).color())
        at_right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        painter.drawText(option.rect.adjusted(0, 0, -10, 0), at_right, index.data(_MARK) or "")
