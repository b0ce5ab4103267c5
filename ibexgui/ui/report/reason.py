"""The reason that an annex must state, asked for before it is saved."""

from dataclasses import replace

from PySide6.QtWidgets import QLineEdit

from ibexgui.presentation.plan.annex import has_annex
from ibexgui.presentation.text import tr, trn
from ibexgui.study.study import Case
from ibexgui.ui.desk import Desk
from ibexgui.ui.prompt import prompt


def ask_reason(desk: Desk, covered: tuple[Case, ...], title: str) -> bool:
    """One reason for all the annexes that lack theirs. False if the user cancels."""
    study = desk.document.study
    lacking = {c for c in covered if has_annex(c) and not c.settings.plan.reason.strip()}
    if not lacking:
        return True
    field = QLineEdit(placeholderText=tr("Damage to the forest"))
    label = trn(
        "Reason, for one annex",
        "Reason, for {n} annexes",
        len(lacking),
    )
    reason = prompt(desk, title, {label: field}, lambda: field.text().strip())
    if reason:
        cases = (c.with_setting("plan.reason", reason) if c in lacking else c for c in study.cases)
        desk.document.edit(replace(study, cases=tuple(cases)))
    return reason is not None
