"""Each figure comes from a new process with a real window (under Xvfb where there is no display),
as the best of several. Start-up runs from the launch to the first painted window. A block is the
longest gap between the ticks of a 5 ms timer from the first window on, while the pages' code is
loaded, each example is opened and every page, topic and tab is visited, with the planner
proposing. The code is compiled first, as it is once installed."""

import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.figure import Figure
from tests.support import REAL_DATA, ROOT

TITLE = "The window"

_BARE = """
import os, pyqtgraph
from PySide6.QtWidgets import QApplication, QMainWindow
app = QApplication([]); window = QMainWindow(); window.resize(1366, 768); window.show()
"""
_OURS = """
import os
from ibexgui.cli import main
from ibexgui.ui.app import application, user_preferences
from ibexgui.ui.window import MainWindow
app = application(); window = MainWindow(user_preferences()); window.show()
"""
_UNTIL_PAINTED = """
while not window.windowHandle().isExposed(): app.processEvents()
window.repaint(); os._exit(0)
"""


def _python(*arguments):
    with tempfile.TemporaryDirectory() as home:
        private = {**os.environ, "XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home}
        command = [sys.executable, *map(str, arguments)]
        return subprocess.check_output(command, cwd=ROOT, env=private, text=True)


def _probe(*arguments):
    on_screen = os.environ.get("DISPLAY") or sys.platform != "linux"
    xvfb = [shutil.which("xvfb-run") or "xvfb-run", "-a", "-s", "-screen 0 1366x768x24"]
    command = [*([] if on_screen else xvfb), sys.executable, "-m", __name__, *arguments]
    return subprocess.check_output(command, cwd=ROOT, text=True).split(maxsplit=1)


def measure():
    compileall.compile_dir(ROOT / "ibexgui", quiet=1)
    bare, ours = map(float, _probe("start"))
    yield Figure(
        "First window, against a bare PySide6 window that imports pyqtgraph",
        f"{ours / bare:.2f} times ({ours:.2f} s against {bare:.2f} s)",
        "at most 1.5 times",
        ours <= 1.5 * bare,
    )
    if (REAL_DATA / "gran-paradiso.csv").exists():
        took = min(float(_probe("project")[0]) for _ in range(3))
        what = "From opening the Gran Paradiso file to the first projection"
        yield Figure(what, f"{took:.1f} s", "under 3 s", took < 3)
    block, where = min((_probe("blocks") for _ in range(2)), key=lambda found: float(found[0]))
    yield Figure(
        "Longest block of the window's thread on the examples",
        f"{1000 * float(block):.0f} ms ({where.strip()})",
        "at most 200 ms",
        float(block) <= 0.2,
    )


def _start(folder):
    from tests.benchmarks.figure import seconds

    print(
        *(seconds(lambda c=code: _python("-c", c + _UNTIL_PAINTED), 5) for code in (_BARE, _OURS))
    )


def _user(folder):
    from ibexgui.ui.app import application
    from tests.driver import Driver

    os.environ["XDG_DATA_HOME"] = str(folder)
    application()
    return Driver(folder)


def _project(folder):
    user = _user(folder)
    start = time.perf_counter()
    user.desk.files.open_path(REAL_DATA / "gran-paradiso.csv")
    user.go("projection")
    user.window.repaint()
    assert user.page.reading
    print(time.perf_counter() - start)
    user.quit()


def _blocks(folder):
    from PySide6.QtCore import QTimer
    from PySide6.QtTest import QTest

    from ibexgui.training.examples import EXAMPLES
    from ibexgui.ui.commands import open_example
    from ibexgui.ui.pages import PAGES
    from ibexgui.ui.preload import preload
    from tests.driver import wait_until

    user = _user(folder)
    desk, gaps, last = user.desk, [], [time.perf_counter()]

    def tick():
        gaps.append((time.perf_counter() - last[0], desk.topic or desk.page))
        last[0] = time.perf_counter()

    def do(action, *arguments):
        action(*arguments)
        user.settle()
        QTest.qWait(20)

    timer = QTimer(interval=5)
    timer.timeout.connect(tick)
    timer.start()
    loading = preload(user.window)
    wait_until(lambda: not loading.isActive())
    for key in EXAMPLES:
        do(open_example, desk, key)
        do(user.document.set, "plan.target", round(0.8 * user.document.case.series.total[-1]))
        for model, pages in (("auto", PAGES), ("life-cycle", ["model", "projection"])):
            do(user.document.set, "model", model)
            for page_key in pages:
                do(desk.go, page_key)
                page = user.page
                has_topics = hasattr(page, "topics_for")
                for topic in page.topics_for(desk.document.case) if has_topics else ():
                    do(desk.go, page_key, topic)
                    for index in range(page.exhibits.tabs.count()):
                        do(page.exhibits.tabs.setCurrentIndex, index)
        do(user.document.load, type(user.document.study)())
    timer.stop()
    print(*max(gaps))
    user.quit()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        {"start": _start, "project": _project, "blocks": _blocks}[sys.argv[1]](Path(scratch))
