"""Opening or pasting a census: how it was understood, and the user's corrections."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QCheckBox, QTabWidget, QWidget

from ibexgui.census.importing import CensusFile
from ibexgui.census.importing.choices import Choices
from ibexgui.census.importing.files.source import Source, file_source, text_source
from ibexgui.census.importing.meanings.column import Column
from ibexgui.census.importing.understanding import Understanding, understand
from ibexgui.presentation.importing.options import decisions
from ibexgui.presentation.importing.preview import census_preview
from ibexgui.presentation.importing.summary import census_summary
from ibexgui.presentation.text import tr
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.importing.columns import ColumnGrid
from ibexgui.ui.importing.parts import Grid, ImportDialog, Picker


def import_file(desk: Desk, path: Path) -> CensusFile | None:
    """None if the user cancels, or has been told why the file is refused."""
    return _import(desk, partial(file_source, path))


def import_text(desk: Desk, text: str) -> CensusFile | None:
    return _import(desk, partial(text_source, text, tr("Pasted census")))


def _import(desk: Desk, load: Callable[[], Source]) -> CensusFile | None:
    understood = desk.run_modal(tr("Reading the census…"), lambda: understand(load(), Choices()))
    if understood and not understood.is_clean:
        dialog = CensusDialog(desk, understood)
        understood = dialog.understood if dialog.exec() else None
        dialog.deleteLater()
    return CensusFile(understood.colonies, understood.findings) if understood else None


class CensusDialog(ImportDialog):
    def __init__(self, desk: Desk, understood: Understanding) -> None:
        super().__init__(desk.window, tr("Import a census"))
        self.understood = understood
        self._desk = desk
        self._shown = next((i for i, own in enumerate(understood.tables) if own.included), 0)
        self._fields: dict[str, tuple[Picker, QWidget]] = {}
        self._columns, self._result = ColumnGrid(self._pick_role), Grid(tr("Result"))
        self._included = QCheckBox(tr("Import this sheet"))
        self._included.setObjectName("included")
        self._included.clicked.connect(self._include)
        self._side = widgets.column(self._sheet_choice(), None, spacing=10)
        hint = tr("Check what each column is. Columns that are given the same name are added up.")
        file = widgets.column(widgets.label(hint, "hint"), self._columns, margin=6)
        tabs = QTabWidget()
        tabs.setDocumentMode(True)
        tabs.addTab(widgets.holder(file), tr("The file"))
        tabs.addTab(self._result, tr("Result"))
        self.set_body(self._side, tabs, 1180, 660)
        self._show()

    def _sheet_choice(self) -> QWidget:
        tables = self.understood.tables
        picker = Picker("sheet", tr("Sheet"), self._show_sheet)
        picker.offer([(index, own.label or str(index + 1)) for index, own in enumerate(tables)])
        picker.show_value(self._shown)
        choice = widgets.holder(widgets.column(picker.titled(), self._included, spacing=4))
        if len(tables) == 1 and tables[0].included:
            choice.hide()
        return choice

    def _show_sheet(self, index: Any) -> None:
        self._shown = index
        self._show()

    def _include(self, included: bool) -> None:
        self._choose("tables", self.understood.notes.choices.tables.setting(self._shown, included))

    def _pick_role(self, column: Column, role: Any) -> None:
        roles = self.understood.notes.choices.roles
        self._choose("roles", roles.setting(column.key, role))

    def _choose(self, field: str, value: Any) -> None:
        choices = replace(self.understood.notes.choices, **{field: value})
        work = partial(understand, self.understood.source, choices)
        self.understood = self._desk.run_modal(tr("Reading the census…"), work) or self.understood
        self._show()

    def _show(self) -> None:
        understood = self.understood
        colonies, table = understood.colonies, understood.tables[self._shown]
        summary = census_summary(colonies) if colonies else ""
        self.show_outcome(summary, understood.obstacles, understood.findings)
        self._included.setChecked(table.included)
        self._columns.show_columns(self._shown, table.columns)
        self._columns.setEnabled(table.included)
        self._result.show_table(census_preview(colonies) if colonies else None)
        offered = {decision.field: decision for decision in decisions(understood)}
        for field, decision in offered.items():
            if field not in self._fields:
                picker = Picker(field, decision.title, partial(self._choose, field))
                self._fields[field] = picker, picker.titled()
                self._side.insertWidget(len(self._fields), self._fields[field][1])
            self._fields[field][0].offer(decision.options)
            self._fields[field][0].show_value(decision.value)
        for field, (_, holder) in self._fields.items():
            holder.setVisible(field in offered)
