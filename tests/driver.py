"""Uses the real window as a person would."""

import time
from contextlib import contextmanager

from PySide6.QtCore import QEvent, QSettings, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QLabel,
    QLineEdit,
    QListView,
    QMenu,
    QMessageBox,
    QProgressDialog,
    QWidget,
)

from ibexgui.study.study import Study
from ibexgui.ui.locale import use_language
from ibexgui.ui.pages import PAGES
from ibexgui.ui.window import MainWindow

PATIENCE_SECONDS = 180


def pump():
    QApplication.processEvents()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    pump()
    while not condition():
        assert time.monotonic() < deadline, "the window never got there"
        time.sleep(0.005)
        pump()


def submenu(menu, entry):
    """In PySide 6.9, `entry.menu()` ties the menu's life to that of the name `entry`."""
    return next((sub for sub in menu.findChildren(QMenu) if sub.menuAction() is entry), None)


class Driver:
    def __init__(self, folder, language="en"):
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
        use_language(QApplication.instance(), language)
        preferences = QSettings(str(folder / "preferences.ini"), QSettings.Format.IniFormat)
        self.window = MainWindow(preferences)
        self.desk = self.window.desk
        self.document = self.desk.document
        self.window.setWindowState(Qt.WindowState.WindowNoState)
        self.window.resize(1366, 768)
        self.window.show()
        self.window.activateWindow()
        self.settle()

    @property
    def page(self):
        return self.window.page

    def settle(self):
        """Wait until all work has ended and been shown."""
        wait_until(lambda: not self.desk.worker.is_busy())
        pump()

    def load(self, *colonies):
        self.document.load(Study.of(colonies))
        self.settle()

    def go(self, page, topic=None):
        steps = self.window.sidebar.steps
        place = steps.visualItemRect(steps.item(list(PAGES).index(page))).center()
        QTest.mouseClick(steps.viewport(), Qt.MouseButton.LeftButton, pos=place)
        if topic:
            self.field(topic).click()
        self.settle()

    def field(self, name, within=None):
        """By object name, which for a form's field is its setting's path."""
        pump()
        found = (within or self.page).findChildren(QWidget, name)
        assert found, f"no field {name}"
        return found[-1]

    def type(self, name, text, within=None):
        field = self.field(name, within)
        field.setFocus()
        field.selectAll()
        QTest.keyClick(field, Qt.Key.Key_Delete)
        QTest.keyClicks(field, str(text))
        QTest.keyClick(field, Qt.Key.Key_Return)
        self.settle()

    def choose(self, name, text, within=None):
        field = self.field(name, within)
        index = field.findText(text)
        assert index >= 0, f"no choice {text}"
        assert field.model().item(index).isEnabled(), f"{text} is disabled"
        field.setCurrentIndex(index)
        field.activated.emit(index)
        self.settle()

    def button(self, text, within=None):
        buttons = (within or self.window).findChildren(QAbstractButton)
        found = [b for b in buttons if b.isVisible() and b.text().replace("&", "") == text]
        assert found, f"no button {text}"
        return found[0]

    def click(self, text, within=None):
        self.button(text, within).click()
        self.settle()

    def menu(self, *texts):
        """Trigger an entry, such as `menu("File", "Save study")`."""
        menu = self.window.menuBar()
        for text in texts:
            entry = next(a for a in menu.actions() if a.text().replace("&", "") == text)
            assert entry.isEnabled(), f"{text} is disabled"
            if menu := submenu(menu, entry):
                menu.aboutToShow.emit()
        entry.trigger()
        self.settle()

    def tab(self, text):
        tabs = self.page.exhibits.tabs
        tabs.setCurrentIndex([tabs.tabText(i) for i in range(tabs.count())].index(text))
        pump()

    def texts(self, within=None):
        labels = (within or self.page).findChildren(QLabel)
        return "\n".join(label.text() for label in labels if label.isVisible())

    def messages(self):
        """Read and close the message boxes that are open."""
        boxes = [box for box in self.window.findChildren(QMessageBox) if box.isVisible()]
        texts = [box.text() for box in boxes]
        for box in boxes:
            box.reject()
        pump()
        return texts

    @contextmanager
    def answering(self, *answers):
        """Answer, in order, the dialogs that the block opens.

        An answer is a path for a file dialog, a button's text, or a function of the dialog.
        """
        waiting, seen, errors = list(answers), [], []

        def look():
            dialog = QApplication.activeModalWidget()
            if dialog is None or dialog in seen or isinstance(dialog, QProgressDialog):
                return
            seen.append(dialog)
            if waiting:
                answer = waiting.pop(0)
                # From a timer of its own, so that this one can see the dialogs it leads to.
                QTimer.singleShot(0, lambda: reply(dialog, answer))
            elif not isinstance(dialog, QMessageBox):
                errors.append(AssertionError(f"unexpected dialog {dialog.windowTitle()}"))
                dialog.reject()

        def reply(dialog, answer):
            try:
                if callable(answer):
                    answer(dialog)
                elif isinstance(dialog, QFileDialog):
                    # Where the dialog has no focus, a selected file would win over the typed name.
                    dialog.findChild(QListView, "listView").clearSelection()
                    dialog.findChild(QLineEdit, "fileNameEdit").setText(str(answer))
                    dialog.accept()
                else:
                    self.button(answer, dialog).click()
            except Exception as error:
                errors.append(error)
                dialog.reject()

        timer = QTimer(interval=10)
        timer.timeout.connect(look)
        timer.start()
        try:
            yield
            wait_until(lambda: errors or not waiting)
            self.settle()
        finally:
            timer.stop()
        if errors:
            raise errors[0]

    def quit(self):
        for dialog in self.window.findChildren(QDialog):
            dialog.reject()
        self.document.load(Study())
        self.window.close()
        self.window.deleteLater()
        pump()
        use_language(QApplication.instance(), "en")
