"""The Winters page's controls for a snow station, and the window that imports one."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QHeaderView

from ibexgui.census.colony import Station
from ibexgui.census.importing.files.source import FILE_PATTERNS
from ibexgui.census.station import MONTHS, StationChoices, StationFile, StationWinters
from ibexgui.presentation.importing.options import Options, unit_options
from ibexgui.presentation.importing.preview import station_preview
from ibexgui.presentation.importing.summary import snow_source, station_summary
from ibexgui.presentation.importing.words import month_name
from ibexgui.presentation.text import tr
from ibexgui.problems import Problem, Refusal
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.form import Form
from ibexgui.ui.importing.parts import Grid, ImportDialog, Picker


def add_station_controls(form: Form) -> None:
    desk = form.desk
    tip = tr("Daily or monthly depths, such as a MeteoSwiss download, become winter means.")
    form.button(tr("Import snow…"), partial(import_station, desk), tip=tip)
    form.note(lambda case: snow_source(case.colony))
    form.button(
        tr("Remove the station"),
        partial(_set_station, desk, None, everywhere=False),
        when=lambda case: case.colony.station is not None,
    )


def import_station(desk: Desk) -> None:
    filters = [f"{tr('Tables')} ({FILE_PATTERNS})", f"{tr('All files')} (*)"]
    path = desk.ask_file(tr("Import a snow station"), filters)
    if path and (file := desk.run_modal(tr("Reading the snow…"), partial(StationFile, path))):
        dialog = StationDialog(desk, file)
        if dialog.exec() and dialog.winters_read:
            _set_station(
                desk, dialog.winters_read.station, everywhere=dialog.everywhere.isChecked()
            )
        dialog.deleteLater()


def _set_station(desk: Desk, station: Station | None, *, everywhere: bool) -> None:
    document = desk.document
    cases = tuple(
        replace(case, colony=replace(case.colony, station=station))
        if everywhere or index == document.index
        else case
        for index, case in enumerate(document.study.cases)
    )
    document.edit(replace(document.study, cases=cases))


class StationDialog(ImportDialog):
    def __init__(self, desk: Desk, file: StationFile) -> None:
        super().__init__(desk.window, tr("Import a snow station"))
        self.winters_read: StationWinters | None = None
        self._desk, self._file, self._choices = desk, file, StationChoices()
        months = [(month, month_name(month)) for month in MONTHS]
        series = [
            (index, " – ".join(filter(None, (depths.station, depths.header))))
            for index, depths in enumerate(file.series)
        ]
        self._pickers = {
            "series": self._picker("series", tr("Column of depths"), series),
            "unit": self._picker("unit", tr("The snow is in"), unit_options()),
            "first_month": self._picker("first_month", tr("First month of winter"), months),
            "last_month": self._picker("last_month", tr("Last month of winter"), months),
        }
        if any(depths.year_is_unclear for depths in file.series):
            ends = [
                (False, tr("the year in which it begins")),
                (True, tr("the year in which it ends")),
            ]
            title = tr("The file names a winter by")
            self._pickers["named_by_end"] = self._picker("named_by_end", title, ends)
        self.everywhere = QCheckBox(tr("Use it for all colonies"))
        self.everywhere.setObjectName("everywhere")
        hint = tr("While a colony has a station, the snow written in its census is set aside.")
        titled = [picker.titled() for picker in self._pickers.values()]
        side = widgets.column(
            *titled, self.everywhere, widgets.label(hint, "hint"), None, spacing=10
        )
        self._winters = Grid(tr("Result"))
        self._winters.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.set_body(side, self._winters, 720, 560)
        self.everywhere.setVisible(len(desk.document.study.cases) > 1)
        self._read(self._choices)

    def _picker(self, field: str, title: str, options: Options) -> Picker:
        def choose(value: Any) -> None:
            self._read(replace(self._choices, **{field: value}))

        picker = Picker(field, title, choose)
        picker.offer(options)
        return picker

    def _read(self, choices: StationChoices) -> None:
        def attempt() -> StationWinters | Problem:
            try:
                return self._file.read(choices)
            except Refusal as refusal:
                return refusal.problem

        outcome = self._desk.run_modal(tr("Reading the snow…"), attempt)
        if isinstance(outcome, StationWinters):
            self._choices, self.winters_read = choices, outcome
            self.show_outcome(station_summary(outcome.station), (), outcome.findings)
        elif outcome:
            self._choices, self.winters_read = choices, None
            self.show_outcome("", [outcome], ())
        self._winters.show_table(
            station_preview(self.winters_read.station) if self.winters_read else None
        )
        shown = self._choices
        if self.winters_read:
            shown = replace(shown, series=self.winters_read.series, unit=self.winters_read.unit)
        for field, picker in self._pickers.items():
            picker.show_value(getattr(shown, field))
