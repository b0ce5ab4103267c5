import errno
import os
import random
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import replace
from pathlib import Path

import pytest

from ibexgui import atomic
from ibexgui.presentation.problems import explain
from ibexgui.problems import Refusal
from ibexgui.progress import Cancelled
from ibexgui.study.file import open_study, save_study
from ibexgui.study.recovery import Recovery
from ibexgui.study.study import Study
from tests.support import ROOT, colony_of

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions and limits")
SMALL = Study.of([colony_of([10, 12, 15])])


def large(name):
    colony = colony_of([100] * 20)
    rows = tuple(replace(row, note=name * 100_000) for row in colony.rows)
    return Study.of([replace(colony, rows=rows)])


def in_child(code, *arguments):
    imports = "from tests.saving.test_atomic import *\npath = Path(sys.argv[1])\n"
    command = [sys.executable, "-c", imports + code, *map(str, arguments)]
    return subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True)


def refusal_in_child(preparation, path):
    attempt = (
        "\ntry: save_study(large('a'), path)\nexcept Refusal as error: print(error.problem.code)"
    )
    return in_child(preparation + attempt, path).communicate()[0].strip()


def test_killing_a_save_leaves_the_old_study_or_the_new(tmp_path):
    path, moments = tmp_path / "colony.ibex", random.Random(3)
    saving = """
versions = large('a'), large('b')
save_study(versions[1], path)
print(flush=True)
while True:
    for study in versions:
        save_study(study, path)
"""
    for _ in range(5):
        with in_child(saving, path) as child:
            child.stdout.readline()
            # Killed while a draft exists: the only moments at which a file is being written.
            left = set(tmp_path.iterdir())
            time.sleep(moments.random() / 50)
            while set(tmp_path.iterdir()) <= left:
                assert child.poll() is None
            child.kill()
        assert open_study(path) in (large("a"), large("b"))


@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_dying_at_a_given_step_leaves_the_old_study(tmp_path, step):
    path = tmp_path / "colony.ibex"
    save_study(SMALL, path)
    code = f"os.{step} = lambda *arguments: os._exit(9)\nsave_study(large('a'), path)"
    with in_child(code, path) as child:
        assert child.wait() == 9
    assert open_study(path) == SMALL


@posix
def test_a_write_that_runs_out_of_room_keeps_the_old_study(tmp_path):
    path = tmp_path / "colony.ibex"
    save_study(SMALL, path)
    cap = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500_000, 500_000))"
    assert refusal_in_child(cap, path) == "save_disk_full"
    assert open_study(path) == SMALL
    assert list(tmp_path.iterdir()) == [path]


def test_a_disk_that_proves_full_only_on_syncing_keeps_the_old_study(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    path = tmp_path / "colony.ibex"
    save_study(SMALL, path)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(Refusal, match="save_disk_full"):
        save_study(Study(), path)
    assert open_study(path) == SMALL
    assert list(tmp_path.iterdir()) == [path]


@posix
@pytest.mark.parametrize(("folder_mode", "file_mode"), [(0o555, 0o666), (0o777, 0o444)])
def test_what_is_read_only_is_left_alone(folder_mode, file_mode):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "colony.ibex"
        save_study(SMALL, path)
        path.chmod(file_mode)
        path.parent.chmod(folder_mode)
        # The administrator may write anywhere, so the child gives up that right.
        ordinary = "open_study(path)\nif os.getuid() == 0: os.setuid(65534)"
        assert refusal_in_child(ordinary, path) == "save_not_allowed"
        assert open_study(path) == SMALL


def test_cancelling_leaves_nothing_behind(tmp_path):
    with pytest.raises(Cancelled), atomic.replacing(tmp_path / "chart.png") as draft:
        draft.write_bytes(b"half")
        raise Cancelled
    assert not list(tmp_path.iterdir())


def test_a_missing_folder_or_a_folder_as_target_is_named(tmp_path):
    with pytest.raises(Refusal, match="save_folder_missing"):
        atomic.write_bytes(tmp_path / "away" / "a.csv", b"1")
    with pytest.raises(Refusal, match="save_not_a_file"):
        atomic.write_bytes(tmp_path, b"1")


@posix
def test_links_permissions_and_long_names_survive(tmp_path):
    real, link = tmp_path / ("n" * 250 + ".csv"), tmp_path / "link.csv"
    real.write_bytes(b"old")
    real.chmod(0o640)
    link.symlink_to(real)
    atomic.write_bytes(link, b"new")
    assert (link.is_symlink(), real.read_bytes()) == (True, b"new")
    assert real.stat().st_mode & 0o777 == 0o640


@pytest.fixture
def pauses(monkeypatch):
    slept = []
    monkeypatch.setattr(time, "sleep", slept.append)
    return slept


def hold(monkeypatch, owner, step, times, number=errno.EACCES):
    """Make a step fail as it does while another program has the file."""
    real, failures = getattr(owner, step), iter(range(times))

    def held(*arguments, **options):
        if next(failures, None) is not None:
            raise OSError(number, os.strerror(number))
        return real(*arguments, **options)

    monkeypatch.setattr(owner, step, held)


@pytest.mark.parametrize("number", [errno.EACCES, errno.EBUSY])
@pytest.mark.parametrize(("owner", "step"), [(Path, "open"), (os, "fsync"), (os, "replace")])
def test_a_file_held_for_a_moment_is_saved(tmp_path, monkeypatch, pauses, owner, step, number):
    (path := tmp_path / "a.csv").write_bytes(b"old")
    hold(monkeypatch, owner, step, 5, number)
    atomic.write_bytes(path, b"new")
    assert (path.read_bytes(), list(tmp_path.iterdir()), len(pauses)) == (b"new", [path], 5)


@pytest.mark.parametrize(
    ("name", "cause"), [("a.XLSX", "Excel"), ("a.docx", "Word"), ("a.ibex", "OneDrive")]
)
def test_a_file_held_for_good_names_the_likely_cause(tmp_path, monkeypatch, pauses, name, cause):
    (path := tmp_path / name).write_bytes(b"old")
    hold(monkeypatch, os, "replace", 1000)
    with pytest.raises(Refusal) as refused:
        atomic.write_bytes(path, b"new")
    assert cause in explain(refused.value.problem)
    assert sum(pauses) == pytest.approx(2)
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"old", [path])


def test_other_failures_are_not_waited_for(tmp_path, monkeypatch, pauses):
    hold(monkeypatch, os, "replace", 1, errno.EIO)
    with pytest.raises(Refusal, match="save_failed"):
        atomic.write_bytes(tmp_path / "a.csv", b"new")
    assert not pauses


@pytest.mark.parametrize("drop", [Recovery.forget, Recovery.remove])
def test_a_held_recovery_copy_is_still_kept_and_dropped(tmp_path, monkeypatch, pauses, drop):
    copy = Recovery(tmp_path)
    hold(monkeypatch, os, "replace", 3)
    copy.keep(SMALL, None)
    assert copy.study() == SMALL
    hold(monkeypatch, os, "unlink", 3)
    drop(copy)
    assert not copy.exists


@pytest.mark.skipif(os.name != "nt", reason="only Windows lets a reader hold a file")
def test_windows_own_hold_on_a_file(tmp_path):
    (path := tmp_path / "census.xlsx").write_bytes(b"old")
    with path.open("rb") as reader:
        with pytest.raises(Refusal, match="save_held"):
            atomic.write_bytes(path, b"new")
        (release := threading.Timer(0.3, reader.close)).start()
        atomic.write_bytes(path, b"new")
        release.join()
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (b"new", [path])


def test_saving_clears_abandoned_drafts_and_nothing_else(tmp_path):
    abandoned = [".saving-0123456789ab.ibex", ".saving-0123456789ab"]
    users_own, in_use = [".saving-2024.xlsx", "old.ibex"], ".saving-ba9876543210.pdf"
    (tmp_path / in_use).touch()
    for name in abandoned + users_own:
        (tmp_path / name).touch()
        os.utime(tmp_path / name, (1e9, 1e9))
    atomic.write_bytes(tmp_path / "a.csv", b"1")
    assert {path.name for path in tmp_path.iterdir()} == {"a.csv", in_use, *users_own}
