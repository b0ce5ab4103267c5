"""Copying and saving what the window shows."""

import os
from collections.abc import Callable
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtGui import QGuiApplication

from ibexgui.export.figures import figure_image, save_every_figure, save_figure
from ibexgui.export.tables import save_table
from ibexgui.presentation import topics
from ibexgui.presentation.chart import Chart
from ibexgui.presentation.export.delimited import delimited
from ibexgui.presentation.export.options import FigureOptions, file_stem
from ibexgui.presentation.export.safe_text import safe_name
from ibexgui.presentation.language import language, speaking
from ibexgui.presentation.table import Table
from ibexgui.presentation.text import tr, trn
from ibexgui.study.study import Case
from ibexgui.ui.desk import Desk
from ibexgui.ui.export.dialogs import AllFiguresDialog, ChartDialog, TableDialog

T = TypeVar("T")


def copy_item(desk: Desk, item: Chart | Table) -> None:
    if isinstance(item, Chart):
        options = FigureOptions()
        QGuiApplication.clipboard().setImage(figure_image(item, options, options.dpi))
        desk.announce(tr("The chart is on the clipboard."))
    else:
        QGuiApplication.clipboard().setText(delimited(item, "\t"))
        desk.announce(tr("The table is on the clipboard."))


def save_item(desk: Desk, topic: str, item_key: str) -> None:
    read: Callable[[str], Any] = partial(_item_in, topic, desk.document.case, item_key)
    item = desk.run_modal(tr("Calculating…"), partial(read, language()))
    if item is None:
        return
    dialog = ChartDialog(desk, item, read) if isinstance(item, Chart) else TableDialog(desk)
    if not dialog.ask():
        return
    title, code = dialog.windowTitle(), dialog.language
    if isinstance(dialog, ChartDialog):
        ending = dialog.figure.options.format
        save = partial(save_figure, options=dialog.figure.options)
    else:
        ending = dialog.format
        save = partial(save_table, file_format=ending)
    path = desk.ask_save_path(title, f"{file_stem(item)}.{ending}", {ending: ending.upper()})
    if path and _run_in(code, desk, lambda: save(read(code), path)):
        desk.announce(tr("Saved as {file}", file=path.name))


def save_all_figures(desk: Desk) -> None:
    dialog = AllFiguresDialog(desk)
    if not dialog.ask():
        return
    cases = desk.document.study.cases if dialog.all_colonies.isChecked() else (desk.document.case,)
    code, options = dialog.language, dialog.figure.options
    if not (parent := desk.ask_folder(dialog.windowTitle())):
        return
    # In a folder of their own, so that no earlier figure is replaced unasked.
    folder = _new_folder(parent, cases)
    if files := _run_in(code, desk, partial(save_every_figure, cases, folder, options)):
        saved = trn(
            "{n} figure saved in {folder}",
            "{n} figures saved in {folder}",
            len(files),
            folder=folder,
        )
        desk.announce(saved)


def _new_folder(parent: Path, cases: tuple[Case, ...]) -> Path:
    name = safe_name(tr("Figures"), cases[0].colony.name if len(cases) == 1 else "")
    names = (f"{name}-{number}" if number > 1 else name for number in count(1))
    return next(parent / free for free in names if not os.path.lexists(parent / free))


def _item_in(topic: str, case: Case, key: str, code: str) -> Chart | Table:
    with speaking(code):
        return next(item for item in topics.read(topic, case).items if item.key == key)


def _run_in(code: str, desk: Desk, work: Callable[[], T]) -> T | None:
    def translated() -> T:
        with speaking(code):
            return work()

    return desk.run_modal(tr("Saving…"), translated)
