"""The links between neighbours: what is known of each, and the making and removing of them."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QLineEdit, QWidget

from ibexgui.analysis.region.results import Region
from ibexgui.presentation.numbers import typed_number, written
from ibexgui.presentation.region import links as words
from ibexgui.presentation.text import tr
from ibexgui.problems import Refusal
from ibexgui.study.colonies import names_in
from ibexgui.study.region import with_link, without_link
from ibexgui.study.settings.link import LARGEST_SHARE, Link
from ibexgui.study.study import Study
from ibexgui.ui import widgets
from ibexgui.ui.desk import Desk
from ibexgui.ui.export.table_view import TableView
from ibexgui.ui.prompt import prompt


class LinksView(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self._desk = desk
        self.view = TableView()
        self.view.setAccessibleName(tr("Links"))
        self.view.chosen.connect(lambda _setting, link: self._ask(link))
        self.said = widgets.label()
        self._doubts = widgets.label(role="caution")
        self._change = widgets.button(tr("Type the share…"), lambda: self._ask(self._selected))
        self._remove = widgets.button(tr("Remove the link"), self._unlink)
        add = widgets.button(tr("Link two colonies…"), partial(self._ask, None))
        buttons = widgets.row(add, self._change, self._remove, None)
        self.setLayout(widgets.column(self.said, self._doubts, self.view, buttons, None, spacing=6))

    def show_region(self, region: Region | None) -> None:
        """None while it is being calculated."""
        links = self._desk.document.study.links
        results = region.links if region else ()
        row = max(min(self.view.currentIndex().row(), len(links) - 1), 0)
        table = words.links_table(links, results)
        self.view.show_table(replace(table, setting="link", choices=links))
        self.view.selectRow(row)
        rows = sum(map(self.view.rowHeight, range(min(len(links), 6))))
        self.view.setFixedHeight(self.view.horizontalHeader().sizeHint().height() + rows + 4)
        invitation = tr(
            "Where animals move between two neighbours, link them. They are then projected and "
            "planned together, and you see what culling one does to the other."
        )
        self.said.setText("\n".join(words.link_sentences(results)) if links else invitation)
        self._doubts.setText("\n".join(words.link_cautions(results)))
        for label in (self.said, self._doubts):
            label.setVisible(bool(label.text()))
        for part in (self.view, self._change, self._remove):
            part.setVisible(bool(links))

    @property
    def _selected(self) -> Link | None:
        links, row = self._desk.document.study.links, self.view.currentIndex().row()
        return links[row] if 0 <= row < len(links) else None

    def _unlink(self) -> None:
        if link := self._selected:
            self._desk.document.edit(without_link(self._desk.document.study, *link.names))

    def _ask(self, link: Link | None) -> None:
        document = self._desk.document
        study, names = document.study, names_in(document.study)
        usual = (names[document.index], names[(document.index + 1) % len(names)])
        fields: dict[str, QWidget] = {}
        choices = [widgets.Choice(title) for title in (tr("Colony"), tr("Its neighbour"))]
        for choice, name in zip(choices, link.names if link else usual, strict=True):
            choice.addItems(names)
            choice.setCurrentIndex(names.index(name))
            choice.setEnabled(not link)
            fields[choice.accessibleName()] = choice
        share = QLineEdit(written(100 * link.share) if link and link.share is not None else "")
        share.setPlaceholderText(tr("from the counts"))
        share.setMinimumWidth(200)
        fields[tr("Share that crosses in a year (%)")] = share

        def linked() -> Study:
            first, second = (names[choice.currentIndex()] for choice in choices)
            return with_link(study, first, second, _share(share.text()))

        if changed := prompt(self._desk, tr("Link two colonies"), fields, linked):
            document.edit(changed)


def _share(text: str) -> float | None:
    if not text.strip():
        return None
    percent = typed_number(text.replace("%", ""))
    if percent is None or not 0 <= percent <= 100 * LARGEST_SHARE:
        raise Refusal("bad_link_share", text=text.strip(), most=100 * LARGEST_SHARE)
    return percent / 100
