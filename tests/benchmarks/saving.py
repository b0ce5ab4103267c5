"""A study of simulated six-class colonies is saved, opened and summarised.

The baseline is Python's `json` module on the same content, with no checks. Memory is the peak
of a fresh process that opens a study just under the size limit.
"""

import json
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from ibexgui import limits
from ibexgui.study.file import open_study, save_study
from ibexgui.study.study import Study
from tests.benchmarks.figure import Figure, seconds
from tests.support import ROOT, check_colony

TITLE = "Saving and opening studies"
PEAK = """
import pathlib, re, sys
from ibexgui.study.file import open_study
open_study(pathlib.Path(sys.argv[1]))
print(re.search(r"VmHWM:\\s*(\\d+)", pathlib.Path("/proc/self/status").read_text())[1])
"""


def study_of(colonies, years):
    source = check_colony("six-classes")
    rows = tuple(
        replace(source.rows[index % len(source.rows)], year=2026 - years + index)
        for index in range(years)
    )
    return Study.of(replace(source, name=f"Colony {n}", rows=rows) for n in range(colonies))


def measure():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "canton.ibex"
        study = study_of(500, 60)
        saving = seconds(lambda: save_study(study, path))
        opening = seconds(lambda: open_study(path))
        data = json.loads(path.read_bytes())
        for what, taken, baseline in (
            ("Saving", saving, seconds(lambda: json.dumps(data))),
            ("Opening", opening, seconds(lambda: json.loads(path.read_bytes()))),
        ):
            value = f"{taken:.2f} s, {taken / baseline:.1f} times plain JSON"
            yield Figure(f"{what} 500 colonies of 60 years", value)
        if sys.platform == "linux":
            years = int(0.48 * 60 * limits.FILE_BYTES / path.stat().st_size)
            save_study(study_of(limits.COLONIES, years), path)
            command = [sys.executable, "-c", PEAK, path]
            megabytes = int(subprocess.check_output(command, cwd=ROOT)) / 1024
            what = f"Memory to open a study of {path.stat().st_size / 2**20:.0f} MB"
            yield Figure(what, f"{megabytes:.0f} MB", "under 1 GB", megabytes < 1024)
