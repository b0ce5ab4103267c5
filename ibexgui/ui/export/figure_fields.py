"""The fields for a figure's format, size and colour. They remember the last figure saved."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import fields
from functools import partial
from typing import Any

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout

from ibexgui.fields import changed, range_at
from ibexgui.presentation.export.options import FIGURE_FORMATS, FigureOptions
from ibexgui.presentation.problems import explain
from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.ui import widgets
from ibexgui.ui.number_field import NumberField


def add_choice(
    form: QFormLayout,
    name: str,
    title: str,
    texts: Mapping[str, str],
    current: str,
    choose: Callable[[str], object],
) -> None:
    field = QComboBox()
    field.setObjectName(name)
    field.setAccessibleName(title)
    field.addItems(list(texts.values()))
    field.setCurrentIndex(list(texts).index(current))
    field.activated.connect(lambda index: choose(list(texts)[index]))
    form.addRow(title, field)


class FigureFields:
    def __init__(
        self, form: QFormLayout, preferences: QSettings, follow: Callable[[], None]
    ) -> None:
        self._form, self._preferences, self._follow = form, preferences, follow
        self._complaints: dict[NumberField, str] = {}
        self.options = self._remembered()
        self.complaint = widgets.label(role="error")
        formats = {"png": tr("Picture (PNG)"), "svg": tr("Drawing (SVG)"), "pdf": "PDF"}
        choose = partial(self._set, "format")
        add_choice(form, "format", tr("Format"), formats, self.options.format, choose)
        self._add_number("width_cm", tr("Width (cm)"))
        self._add_number("height_cm", tr("Height (cm)"))
        self._dpi = self._add_number("dpi", tr("Resolution (dpi)"), whole=True, step=50)
        self._add_check("grey", tr("Greyscale"))
        self._add_check("titled", tr("With the title"))
        self._show_state()

    def remember(self) -> None:
        for field in fields(self.options):
            self._preferences.setValue(f"figure/{field.name}", getattr(self.options, field.name))

    def _remembered(self) -> FigureOptions:
        options = FigureOptions()
        for field in fields(options):
            default = getattr(options, field.name)
            stored = self._preferences.value(f"figure/{field.name}", default, type(default))
            with suppress(Refusal):
                options = changed(options, field.name, stored)
        return options if options.format in FIGURE_FORMATS else FigureOptions()

    def _add_number(self, name: str, title: str, whole: bool = False, step: int = 1) -> NumberField:
        field = NumberField(*range_at(self.options, name) or (0, 1), whole=whole, step=step)
        field.setObjectName(name)
        field.setAccessibleName(title)
        field.set_value(getattr(self.options, name))
        field.edited.connect(partial(self._set, name))
        field.complained.connect(partial(self._complain, field))
        self._form.addRow(title, field)
        return field

    def _add_check(self, name: str, title: str) -> None:
        field = QCheckBox(title)
        field.setObjectName(name)
        field.setChecked(getattr(self.options, name))
        field.toggled.connect(partial(self._set, name))
        self._form.addRow(field)

    def _set(self, name: str, value: Any) -> None:
        self.options = changed(self.options, name, value)
        self._show_state()
        self._follow()

    def _complain(self, field: NumberField, text: str) -> None:
        title = field.accessibleName()
        self._complaints[field] = text and tr("{label}: {value}", label=title, value=text)
        self._show_state()
        self._follow()

    def _show_state(self) -> None:
        self._dpi.setEnabled(self.options.format == "png")
        texts = [text for field, text in self._complaints.items() if text and field.isEnabled()]
        try:
            self.options.check()
        except Refusal as refusal:
            texts.append(explain(refusal.problem))
        self.complaint.setText(texts[0] if texts else "")
