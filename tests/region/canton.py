"""A small made-up canton, and a hand at the yearly round's grid."""

from dataclasses import replace
from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ibexgui.analysis.region import region_of
from ibexgui.census.colony import Colony
from ibexgui.study.study import Case, Study
from tests.driver import pump
from tests.plan.cases import advised, asking

KEYS = {"\n": Qt.Key.Key_Return, "\t": Qt.Key.Key_Tab}


def named(case, name):
    return replace(case, colony=replace(case.colony, name=name))


def shifted(case, last_year):
    """The same census, ending in another year, before that year's hunt."""
    by = last_year - case.series.last_year
    *rows, last = (replace(row, year=row.year + by) for row in case.colony.rows)
    for column in [column for column in last.values if column.startswith("culled")]:
        last = last.with_value(column, None)
    return replace(case, colony=replace(case.colony, rows=(*rows, last)))


@cache
def canton():
    """In six classes and culled; healthy; dying; and never counted. Each ends in 2025."""
    cases = {
        "Sixt": asking(target=480, reason="Forest"),
        "Sain": advised("healthy", 380),
        "Morne": advised("die-off", 350),
    }
    counted = (named(shifted(case, 2025), name) for name, case in cases.items())
    return Study((*counted, Case(Colony("Vide"))))


@cache
def canton_region():
    return region_of(canton())


def by_name(table):
    titles = [column.title for column in table.columns]
    return {row[0]: dict(zip(titles, row, strict=True)) for row in table.rows}


def click_cell(view, row, column, *, twice=False):
    index = view.model().index(row, column)
    view.window().activateWindow()
    view.scrollTo(index)
    pump()
    view.setFocus()
    place = view.visualRect(index).center()
    QTest.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)
    if twice:
        QTest.mouseDClick(view.viewport(), Qt.MouseButton.LeftButton, pos=place)
    pump()


def press(key, modifier=Qt.KeyboardModifier.NoModifier):
    QTest.keyClick(QApplication.focusWidget(), key, modifier)
    pump()


def write(text):
    for letter in text:
        press(KEYS.get(letter, letter))


def paste(text):
    QApplication.clipboard().setText(text)
    press(Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
