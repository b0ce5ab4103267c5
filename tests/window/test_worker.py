import threading

import pytest

from ibexgui import progress
from ibexgui.problems import Refusal
from ibexgui.progress import Cancelled
from ibexgui.ui.worker import Worker
from tests.driver import wait_until


def endless():
    while True:
        progress.report(0.5)


@pytest.fixture
def worker(qapp):
    worker = Worker()
    yield worker
    worker.close()


def test_a_new_task_replaces_the_old_unheard(worker):
    heard, started, release = [], threading.Event(), threading.Event()
    worker.submit("a", lambda: (started.set(), release.wait()), heard.append, heard.append)
    started.wait()
    worker.submit("a", threading.current_thread, heard.append, heard.append)
    release.set()
    wait_until(lambda: not worker.is_busy())
    assert [thread.name for thread in heard] == ["ibexgui-a_0"]


def test_progress_and_cancel(worker):
    heard, fractions = [], []
    worker.progressed.connect(lambda channel, fraction: fractions.append(fraction))
    worker.submit("a", endless, heard.append, heard.append)
    wait_until(lambda: fractions)
    worker.cancel("a")
    assert fractions == [0.5]
    assert [type(error) for error in heard] == [Cancelled]


def test_modal_work_gives_its_result_or_tells_its_refusal(user):
    def refuse():
        raise Refusal("no_counts")

    assert user.desk.run_modal("", lambda: {"a": (1,)}) == {"a": (1,)}
    assert user.desk.run_modal("", refuse) is None
    assert "no count" in user.messages()[0]


def test_portions_nest():
    fractions = []
    with progress.watched(progress.Watcher(fractions.append)), progress.portion(0.5, 1):
        progress.each("ab", lambda item: progress.report(0.5))
    assert fractions == [0.5, 0.625, 0.75, 0.875]
