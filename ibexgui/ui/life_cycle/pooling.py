"""The dialog that adds the sum of neighbouring colonies to the study."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLineEdit, QListWidget, QListWidgetItem

from ibexgui.census.editing import checked_name, free_name
from ibexgui.census.pooling import pooled
from ibexgui.presentation.text import tr
from ibexgui.study.colonies import names_in, with_added
from ibexgui.study.region import with_cases
from ibexgui.study.study import Study
from ibexgui.ui.desk import Desk
from ibexgui.ui.prompt import prompt


def pool_colonies(desk: Desk) -> None:
    document = desk.document
    study, own = document.study, document.case
    others = [case.colony for index, case in enumerate(study.cases) if index != document.index]
    neighbours = QListWidget()
    for colony in others:
        QListWidgetItem(colony.name, neighbours).setCheckState(Qt.CheckState.Unchecked)
    offered = free_name(tr("{name} and neighbours", name=own.colony.name), names_in(study))
    name = QLineEdit(offered)

    def read() -> Study:
        ticked = [
            colony
            for row, colony in enumerate(others)
            if neighbours.item(row).checkState() is Qt.CheckState.Checked
        ]
        together = pooled([own.colony, *ticked], checked_name(name.text(), names_in(study)))
        *kept, added = with_added(study, [together]).cases
        # With the same model, the page in view stays and shows the pooled rates.
        return with_cases(study, (*kept, added.with_setting("model", own.settings.model)))

    fields = {tr("Pool it with"): neighbours, tr("Name"): name}
    if larger := prompt(desk, tr("Pool colonies"), fields, read):
        document.edit(larger, index=len(study.cases))
        desk.announce(tr("The pooled colony was added. The separate colonies are kept."))
