"""The menu bar."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

from ibexgui.presentation.language import LANGUAGES, language
from ibexgui.presentation.text import tr
from ibexgui.presentation.training.examples import title as example_title
from ibexgui.training.examples import EXAMPLES
from ibexgui.ui.commands import action
from ibexgui.ui.desk import Desk
from ibexgui.ui.keyboard import finish_typing
from ibexgui.ui.page import Page
from ibexgui.ui.pages import PAGES, pages_for
from ibexgui.ui.widgets import literal

Keys = QKeySequence.StandardKey


class MenuBar(QMenuBar):
    def __init__(
        self, desk: Desk, page: Callable[[], Page], switch_language: Callable[[str], None]
    ) -> None:
        super().__init__()
        self._desk, self._page = desk, page
        self._need_colony: list[QAction] = []
        self._go: dict[str, QAction] = {}
        self._fill_file(self.addMenu(tr("&File")))
        self._fill_edit(self.addMenu(tr("&Edit")))
        self._fill_go(self.addMenu(tr("&Go")))
        self._export = self.addMenu(tr("E&xport"))
        self._export.aboutToShow.connect(self._fill_export)
        self._need_colony.append(self._export.menuAction())
        self._fill_training(self.addMenu(tr("&Training")))
        self._fill_languages(self.addMenu(tr("&Language")), switch_language)
        self._fill_help(self.addMenu(tr("&Help")))

    def refresh(self) -> None:
        document = self._desk.document
        for entry in self._need_colony:
            entry.setEnabled(not document.is_empty)
        for key, entry in self._go.items():
            entry.setEnabled(key in pages_for(document.study))
        self._undo.setEnabled(document.can_undo)
        self._redo.setEnabled(document.can_redo)

    def _fill_file(self, menu: QMenu) -> None:
        desk, files = self._desk, self._desk.files
        _add(menu, tr("New colony…"), action(desk, "census.actions:new_colony"), Keys.New)
        _add(menu, tr("Open…"), files.ask_and_open, Keys.Open)
        self._recent = menu.addMenu(tr("Recent files"))
        menu.aboutToShow.connect(self._fill_recent)
        _add(menu, tr("Paste a census"), action(desk, "commands:paste_census"), "Ctrl+Shift+V")
        _add(menu, tr("Blank template…"), action(desk, "census.actions:save_template"))
        menu.addSeparator()
        self._need_colony += [
            _add(menu, tr("Save study"), files.save, Keys.Save),
            _add(menu, tr("Save study as…"), files.save_as, "Ctrl+Shift+S"),
        ]
        menu.addSeparator()
        _add(menu, tr("Quit"), desk.window.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)

    def _fill_recent(self) -> None:
        files = self._desk.files
        self._recent.clear()
        for path in files.recent():
            _add(self._recent, literal(path.name), partial(files.open_path, path))
        self._recent.setEnabled(not self._recent.isEmpty())

    def _fill_edit(self, menu: QMenu) -> None:
        self._undo = _add(menu, tr("Undo"), self._desk.document.undo, Keys.Undo)
        self._redo = _add(menu, tr("Redo"), self._desk.document.redo, Keys.Redo)
        # Spreadsheets redo with Ctrl+Y, which not every desktop lists.
        if (usual := QKeySequence("Ctrl+Y")) not in self._redo.shortcuts():
            self._redo.setShortcuts([*self._redo.shortcuts(), usual])

    def _fill_go(self, menu: QMenu) -> None:
        for number, (key, page) in enumerate(PAGES.items()):
            go = partial(self._desk.go, key)
            self._go[key] = _add(menu, tr(page.title), go, f"Ctrl+{number}")

    def _fill_export(self) -> None:
        menu, desk = self._export, self._desk
        menu.clear()
        self._page().add_export_actions(menu)
        menu.addSeparator()
        _add(menu, tr("All figures…"), action(desk, "export.actions:save_all_figures"))
        _add(menu, tr("Census…"), action(desk, "census.actions:export_census"))
        _add(menu, tr("Report…"), partial(desk.go, "report"))

    def _fill_training(self, menu: QMenu) -> None:
        desk = self._desk
        examples = menu.addMenu(tr("Simulated examples"))
        for key in EXAMPLES:
            _add(examples, example_title(key), action(desk, "commands:open_example", key))
        _add(menu, tr("Lessons"), action(desk, "training.lesson_panel:start_lesson"))
        _add(menu, tr("Manage a colony"), action(desk, "training.exercise_window:start_exercise"))
        _add(menu, tr("Two-hour course"), action(desk, "training.guide:show_guide", "course"))

    def _fill_languages(self, menu: QMenu, switch: Callable[[str], None]) -> None:
        group = QActionGroup(menu)
        for code, name in LANGUAGES.items():
            entry = group.addAction(_add(menu, name, partial(switch, code)))
            entry.setCheckable(True)
            entry.setChecked(code == language())

    def _fill_help(self, menu: QMenu) -> None:
        desk = self._desk
        _add(
            menu, tr("Guide"), lambda: action(desk, "training.guide:show_guide", desk.page)(), "F1"
        )
        about = _add(menu, tr("About Ibex Planner"), action(desk, "about:show_about"))
        about.setMenuRole(QAction.MenuRole.AboutRole)


def _add(menu: QMenu, text: str, slot: Callable[[], object], keys: Keys | str = "") -> QAction:
    def run() -> None:
        finish_typing()
        slot()

    entry = menu.addAction(text)
    entry.triggered.connect(run)
    if isinstance(keys, str):
        entry.setShortcut(keys)
    else:
        entry.setShortcuts(keys)
    return entry
