"""The twelve colonies of `format-1.ibex`, each with a target, by commands started afresh. The first
release is taken from the repository's history. The 120 are those twelve under ten seeds, so that
nothing is computed once for two. Memory is that of the largest process, times the processes.
"""

import io
import os
import subprocess
import sys
import tarfile
import time
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from ibexgui import processes
from ibexgui.analysis.region import region_of
from ibexgui.study.file import open_study, save_study
from ibexgui.study.region import with_target
from tests.benchmarks.figure import Figure, seconds
from tests.support import ROOT, real_file

TITLE = "A region's speed"
RELEASE = "4ef4b38"


class Cost(NamedTuple):
    seconds: float
    processor: float
    megabytes: float


def cost(tree, *arguments):
    start = time.perf_counter()
    command = [sys.executable, "-m", "ibexgui", *arguments, "--json"]
    with subprocess.Popen(command, cwd=tree, stdout=subprocess.DEVNULL) as process:
        _, status, used = os.wait4(process.pid, 0)
    assert status == 0, arguments
    return Cost(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)


def measure():
    if sys.platform != "linux":
        return
    path = real_file("format-1.ibex")
    study, twelve = open_study(path), cost(ROOT, "region", path)
    with TemporaryDirectory() as folder:
        yield _against_the_release(path, study, twelve, folder)
        cases = tuple(
            replace(case, colony=replace(case.colony, name=f"{case.colony.name} {n}")).with_setting(
                "seed", n
            )
            for n in range(10)
            for case in study.cases
        )
        save_study(replace(study, cases=cases), large := Path(folder) / "large.ibex")
        many = cost(ROOT, "region", large)
    ratio, memory = (
        many.processor / twelve.processor,
        many.megabytes * (1 + processes.spare_cores()),
    )
    value = f"{ratio:.1f} × the twelve, in processor time"
    yield Figure("120 colonies", value, "at most 12 ×", ratio <= 12)
    yield Figure("Their memory", f"at most {memory:.0f} MB", "under 1 GB", memory < 1000)
    whole = seconds(lambda: region_of(study), repeats=1)
    changed = with_target(study, study.cases[3].colony.name, 950)
    again = seconds(lambda: region_of(changed), repeats=1)
    yield Figure("After a change to one of the twelve", f"{again / whole:.0%} of the time for all")


def _against_the_release(path, study, twelve, folder):
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    plans = [cost(folder, "plan", path, "--colony", case.colony.name) for case in study.cases]
    ratio = twelve.seconds / sum(plan.seconds for plan in plans)
    processor = twelve.processor / sum(plan.processor for plan in plans)
    return Figure(
        "Twelve colonies, against twelve `plan` commands of the first release",
        f"{ratio:.2f} ×; {processor:.2f} × in processor time",
        "at most 0.5 ×",
        ratio <= 0.5,
    )
