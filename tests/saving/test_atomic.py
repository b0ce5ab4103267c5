import errno
import os
import random
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import pytest

from ibexgui import atomic
from ibexgui.problems import Refusal
from ibexgui.progress import Cancelled
from ibexgui.study.file import open_study, save_study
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
