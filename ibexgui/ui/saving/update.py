"""What a newer census would add and change, shown before it is done."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QHeaderView

from ibexgui.census.colony import Colony
from ibexgui.presentation.saving.update import changes_table, update_summary
from ibexgui.presentation.text import tr, trn
from ibexgui.study.colonies import Update, update_of
from ibexgui.study.study import Study
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.importing.parts import Grid, ImportDialog

_CHANGES_SHOWN = 2_000


def confirm_update(desk: Desk, study: Study, colonies: Sequence[Colony]) -> Study | None:
    """None if the user cancels, or has been told why the update is refused."""
    updates = desk.run_modal(
        tr("Reading the census…"),
        lambda: [update_of(study, colonies, dropping=dropping) for dropping in (False, True)],
    )
    if not updates:
        return None
    dialog = UpdateDialog(desk, *updates)
    chosen = dialog.chosen.study if dialog.exec() else None
    dialog.deleteLater()
    return chosen


class UpdateDialog(ImportDialog):
    def __init__(self, desk: Desk, keeping: Update, dropping: Update) -> None:
        super().__init__(desk.window, tr("Update the counts"), tr("Update"))
        lacking = sum(change.kind == "removed" for change in dropping.changes)
        drop = QCheckBox(
            trn(
                "Also remove the value that this file lacks",
                "Also remove the {n:count} values that this file lacks",
                lacking,
            )
        )
        drop.setObjectName("dropping")
        drop.toggled.connect(lambda ticked: self._show(dropping if ticked else keeping))
        self._changes, self._more = Grid(tr("Update the counts")), widgets.label(role="hint")
        self._changes.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._changes.horizontalHeader().setMaximumSectionSize(-1)
        self.set_body(
            None, widgets.holder(widgets.column(self._changes, self._more, drop)), 860, 520
        )
        drop.setVisible(lacking > 0)
        self._show(keeping)

    def _show(self, update: Update) -> None:
        self.chosen = update
        self.show_outcome(update_summary(update), (), update.findings)
        table = changes_table(update.changes)
        self._changes.show_table(replace(table, rows=table.rows[:_CHANGES_SHOWN]))
        more = len(table.rows) - _CHANGES_SHOWN
        self._more.setText(trn("And {n} more.", "And {n} others.", more))
        self._more.setVisible(more > 0)
