"""Every colony on one line, with a small drawing of its counts."""

from dataclasses import replace
from functools import partial
from typing import cast

from PySide6.QtCore import QPointF, QRectF, Signal
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import QFrame, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from ibexgui.census.colony import Colony
from ibexgui.census.trend import counts_of
from ibexgui.presentation.census.overview import overview
from ibexgui.presentation.numbers import NO_BREAK
from ibexgui.presentation.table import Column, Table
from ibexgui.presentation.text import tr
from ibexgui.progress import Cancelled
from ibexgui.ui import widgets
from ibexgui.ui.desk import PAGE_WORK, Desk
from ibexgui.ui.export.table_model import Index, TableModel
from ibexgui.ui.export.table_view import TableView

_DRAWING_COLUMN = 1


class Overview(QFrame):
    chosen = Signal(int)

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.setProperty("role", "card")
        self._desk = desk
        self.table: Table | None = None
        self.view = TableView()
        self._drawings = _Drawings(self.view)
        self.view.setItemDelegateForColumn(_DRAWING_COLUMN, self._drawings)
        self.view.chosen.connect(lambda _setting, index: self.chosen.emit(index))
        self._hint = widgets.label(role="hint")
        self.setLayout(widgets.column(self._hint, self.view, spacing=6, margin=10))

    def refresh(self) -> None:
        colonies = [case.colony for case in self._desk.document.study.cases]
        if colonies != self._drawings.colonies:
            self._show_nothing(tr("Calculating…"))
        show = partial(self._show, colonies)
        self._desk.worker.submit(PAGE_WORK, partial(overview, colonies), show, self._failed)

    def _show(self, colonies: list[Colony], table: Table) -> None:
        self.table, self._drawings.colonies = table, colonies
        name, *others = table.columns
        self.view.show_table(
            replace(
                table,
                columns=(name, Column(tr("Counts over time")), *others),
                rows=tuple((row[0], NO_BREAK, *row[1:]) for row in table.rows),
                marked=frozenset([self._desk.document.index]),
                setting="colony",
                choices=tuple(range(len(colonies))),
            )
        )
        self._hint.setText(tr("Double-click a colony to open it."))

    def _failed(self, error: Exception) -> None:
        self._show_nothing(tr("The calculation was stopped."))
        if not isinstance(error, Cancelled):
            raise error

    def _show_nothing(self, reason: str) -> None:
        self.table = None
        self.view.show_table(overview([]))
        self._hint.setText(reason)


class _Drawings(QStyledItemDelegate):
    """Each from zero to the colony's highest count, over its own years."""

    def __init__(self, view: TableView) -> None:
        super().__init__(view)
        self.colonies: list[Colony] = []

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        colony = self.colonies[cast(TableModel, index.model()).order[index.row()]]
        counts = counts_of(colony, colony.season)
        if len(counts) < 2:
            return
        box = QRectF(option.rect).adjusted(6, 3, -6, -3)
        first, span, highest = min(counts), max(counts) - min(counts), max(counts.values()) or 1
        points = [
            QPointF(
                box.left() + box.width() * (year - first) / span,
                box.bottom() - box.height() * count / highest,
            )
            for year, count in counts.items()
        ]
        selected = option.state & QStyle.StateFlag.State_Selected
        ink = option.palette.highlightedText() if selected else option.palette.link()
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(ink, 1.4))
        painter.drawPolyline(points)
        painter.restore()
