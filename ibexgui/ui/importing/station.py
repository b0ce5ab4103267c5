"""The Winters page's controls for a snow station, and the window that imports one."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QCheckBox, QHeaderView

from ibexgui.census.colony import Colony, Station
from ibexgui.census.importing.files.source import FILE_PATTERNS
from ibexgui.census.station import (
    MONTHS,
    StationChoices,
    StationFile,
    StationReading,
    with_earlier_winters,
)
from ibexgui.presentation.importing.options import Options, unit_options
from ibexgui.presentation.importing.preview import station_preview
from ibexgui.presentation.importing.summary import snow_source, station_summary
from ibexgui.presentation.importing.words import month_name
from ibexgui.presentation.text import tr
from ibexgui.problems import Problem, Refusal
from ibexgui.study.file_answers import FileAnswers, earlier_version, with_answers
from ibexgui.study.study import Study
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.form import Form
from ibexgui.ui.importing.parts import Grid, ImportDialog, KeptAnswers, Picker


def add_station_controls(form: Form) -> None:
    desk = form.desk
    tip = tr("Daily or monthly depths, such as a MeteoSwiss download, become winter means.")
    form.button(tr("Import snow…"), partial(import_station, desk), tip=tip)
    form.note(lambda case: snow_source(case.colony))
    form.button(
        tr("Remove the station"),
        partial(_remove_station, desk),
        when=lambda case: case.colony.station is not None,
    )


def import_station(desk: Desk) -> None:
    filters = [f"{tr('Tables')} ({FILE_PATTERNS})", f"{tr('All files')} (*)"]
    paths = desk.ask_files(tr("Import a snow station: one file, or several"), filters)
    if paths and (file := desk.run_modal(tr("Reading the snow…"), partial(StationFile, *paths))):
        dialog = StationDialog(desk, file)
        if dialog.exec() and dialog.reading:
            study = _with_station(
                desk, dialog.station_for, everywhere=dialog.everywhere.isChecked()
            )
            answers = with_answers(study.file_answers, dialog.said)
            desk.document.edit(replace(study, file_answers=answers))
        dialog.deleteLater()


def _remove_station(desk: Desk) -> None:
    desk.document.edit(_with_station(desk, lambda colony: None, everywhere=False))


def _with_station(
    desk: Desk, station_for: Callable[[Colony], Station | None], *, everywhere: bool
) -> Study:
    document = desk.document
    cases = tuple(
        replace(case, colony=replace(case.colony, station=station_for(case.colony)))
        if everywhere or index == document.index
        else case
        for index, case in enumerate(document.study.cases)
    )
    return replace(document.study, cases=cases)


class StationDialog(ImportDialog):
    def __init__(self, desk: Desk, file: StationFile) -> None:
        super().__init__(desk.window, tr("Import a snow station"))
        self.reading: StationReading | None = None
        self._desk, self._file, self._choices = desk, file, StationChoices()
        self._marks = FileAnswers.of(file.name, file.columns(None))
        months = [(month, month_name(month)) for month in MONTHS]
        ends = [(False, tr("the year in which it begins")), (True, tr("the year in which it ends"))]
        self._pickers = {
            "station": self._picker("station", tr("Station"), list(file.stations.items())),
            "column": self._picker("column", tr("Column of depths"), []),
            "unit": self._picker("unit", tr("The snow is in"), unit_options()),
            "first_month": self._picker("first_month", tr("First month of winter"), months),
            "last_month": self._picker("last_month", tr("Last month of winter"), months),
            "named_by_end": self._picker("named_by_end", tr("The file names a winter by"), ends),
        }
        titled = {field: picker.titled() for field, picker in self._pickers.items()}
        self.everywhere = QCheckBox(tr("Use it for all colonies"))
        self.everywhere.setObjectName("everywhere")
        self._joining = QCheckBox(tr("Keep the study’s other winters from this station"))
        self._joining.setObjectName("joining")
        self._joining.setChecked(True)
        self._joining.clicked.connect(lambda: self._read(self._choices))
        earlier, choices = self._kept_choices()
        kept = KeptAnswers(earlier, partial(self._read, StationChoices()))
        hint = tr("While a colony has a station, the snow written in its census is set aside.")
        side = widgets.column(
            kept, *titled.values(), self.everywhere, widgets.label(hint, "hint"), None, spacing=10
        )
        self._winters = Grid(tr("Result"))
        self._winters.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.set_body(side, widgets.holder(widgets.column(self._winters, self._joining)), 760, 620)
        titled["station"].setVisible(len(file.stations) > 1)
        titled["named_by_end"].setVisible(any(depths.year_is_unclear for depths in file.series))
        self.everywhere.setVisible(len(desk.document.study.cases) > 1)
        self._read(choices)

    @property
    def said(self) -> FileAnswers:
        return replace(self._marks, answers=self._choices.answers)

    def station_for(self, colony: Colony) -> Station | None:
        earlier = colony.station if self._joining.isChecked() else None
        return with_earlier_winters(self.reading.station, earlier) if self.reading else None

    def _kept_choices(self) -> tuple[str, StationChoices]:
        """Also the file that they were made for. A colony's own station comes before theirs."""
        document, stations = self._desk.document, self._file.stations
        earlier = earlier_version(document.study.file_answers, self._marks)
        choices = StationChoices()
        with suppress(Refusal):
            choices = StationChoices.of(earlier.answers) if earlier else choices
        own = document.case.colony.station
        names = (own.name if own else None, choices.station)
        station = next((name for name in names if name in stations), None)
        name = earlier.name if earlier and choices != StationChoices() else ""
        return name, replace(choices, station=station)

    def _picker(self, field: str, title: str, options: Options) -> Picker:
        def choose(value: Any) -> None:
            self._read(replace(self._choices, **{field: value}))

        picker = Picker(field, title, choose)
        picker.offer(options)
        return picker

    def _read(self, choices: StationChoices) -> None:
        def attempt() -> StationReading | Problem:
            try:
                return self._file.read(choices)
            except Refusal as refusal:
                return refusal.problem

        outcome = self._desk.run_modal(tr("Reading the snow…"), attempt)
        if outcome:
            self._choices = choices
            self.reading = outcome if isinstance(outcome, StationReading) else None
        colony, shown = self._desk.document.case.colony, self._choices
        station, adds_winters = self.station_for(colony), False
        if station and (reading := self.reading):
            self.show_outcome(station_summary(station), (), reading.findings)
            column = self._file.series[reading.series].header
            shown = replace(shown, station=station.name, column=column, unit=reading.unit)
            adds_winters = with_earlier_winters(reading.station, colony.station) != reading.station
        elif isinstance(outcome, Problem):
            self.show_outcome("", [outcome], ())
        self._joining.setVisible(adds_winters)
        self._winters.show_table(station_preview(station) if station else None)
        self._pickers["column"].offer([(own, own) for own in self._file.columns(shown.station)])
        for field, picker in self._pickers.items():
            picker.show_value(getattr(shown, field))
