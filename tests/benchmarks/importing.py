"""Simulated files are written to a temporary folder and read whole, from the bytes to colonies or
winter means. Times are the processor's, and the fastest of three runs. The time for ten times the
rows is the median of nine pairs: ten readings of the small file, then one of the large, so that
both meet the same load and garbage collection. The allowance is five times the sum of what
`pandas.read_csv` takes on the same file and 0.2 s. Memory for ten times the rows is Python's own
peak. The files at and past the limits are read in a process capped at 1 GB of address space, on
systems that have such a cap.
"""

import random
import subprocess
import sys
import time
import tracemalloc
import zipfile
from datetime import date, timedelta
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

import pandas as pd

from ibexgui import limits
from ibexgui.census.importing import read_census
from ibexgui.census.station import StationChoices, StationFile
from tests.benchmarks.figure import Figure
from tests.support import ROOT

TITLE = "Reading files"

CAPPED = """
import resource, sys, time
from pathlib import Path
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
from ibexgui.census.importing import read_census
from ibexgui.problems import Refusal
start = time.process_time()
try:
    outcome = len(read_census(Path(sys.argv[1])).colonies)
except Refusal as refusal:
    outcome = refusal.problem.code
peak = Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]
print(outcome, time.process_time() - start, int(peak) // 1024)
"""


def seconds(work, repeats=3):
    """Of the processor, since the allowance has a fixed part that a busy machine would use up."""
    times = []
    for _ in range(repeats):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def census_file(folder, colonies, years=60):
    chance, path = random.Random(1), folder / f"census-{colonies}-{years}.csv"
    with path.open("w", encoding="utf-8") as file:
        file.write("colony,year,kids,young,females,males_3_5,males_6_10,males_11_plus,")
        file.write("culled_young,culled_females,culled_males,snow_cm\n")
        for colony in range(colonies):
            for year in range(2025 - years, 2025):
                counts = chance.choices(range(40, 900), k=6) + chance.choices(range(30), k=3)
                cells = (f"Colony {colony}", year, *counts, chance.randrange(3000) / 10)
                file.write(",".join(map(str, cells)) + "\n")
    return path


def snow_file(folder, years):
    chance, path = random.Random(1), folder / f"snow-{years}.csv"
    days = (date(2025 - years, 1, 1) + timedelta(day) for day in range(round(365.25 * years)))
    lines = (
        f"SIM;{day:%d.%m.%Y} 00:00;{chance.randrange(40)};{chance.randrange(300)}" for day in days
    )
    path.write_text("\n".join(["station_abbr;reference_timestamp;hns000d0;hto000d0", *lines]))
    return path


def read_station(path):
    return StationFile(path).read(StationChoices())


def peak_bytes(work):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def tenfold_ratio(read, small, large):
    ten_small = seconds(lambda: all(read(small) for _ in range(10)), repeats=1)
    return 10 * seconds(partial(read, large), repeats=1) / ten_small


def speed(what, read, small, large, separator):
    took = seconds(partial(read, large))
    allowed = 5 * (seconds(partial(pd.read_csv, large, sep=separator)) + 0.2)
    value = f"{took:.2f} s, {took / allowed:.0%} of the allowance"
    yield Figure(what, value, "within the allowance", took <= allowed)
    time_ratio = median(tenfold_ratio(read, small, large) for _ in range(9))
    memory_ratio = peak_bytes(partial(read, large)) / peak_bytes(partial(read, small))
    value = f"{time_ratio:.1f} × the time, {memory_ratio:.1f} × the memory"
    yield Figure(
        "The same against a tenth of its rows",
        value,
        "at most 12 ×",
        max(time_ratio, memory_ratio) <= 12,
    )


def past_the_limits(folder):
    with (folder / "large.csv").open("wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    yield "A file over 50 MB", folder / "large.csv", "file_too_large"
    with zipfile.ZipFile(folder / "packed.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", b" " * (limits.UNPACKED_BYTES + 1))
    yield "A workbook over 200 MB unpacked", folder / "packed.xlsx", "workbook_too_large"
    (folder / "lines.csv").write_bytes(b"year,total\n" + b"2001,1\n" * 7_000_000)
    yield "7 million rows", folder / "lines.csv", "table_too_large"
    yield "1,001 colonies of 60 years", census_file(folder, 1001), "file_too_many_colonies"
    yield "A colony of 501 years", census_file(folder, 1, 501), "file_too_many_years"


def capped(path):
    """What came of reading it, the processor time, and the peak memory in MB."""
    one_thread = {"OPENBLAS_NUM_THREADS": "1", "PYTHONPATH": str(ROOT)}
    done = subprocess.run(
        [sys.executable, "-c", CAPPED, path], capture_output=True, text=True, env=one_thread
    )
    outcome, took, peak = done.stdout.split() or ("crashed", "nan", "nan")
    return outcome, float(took), peak


def measure():
    with TemporaryDirectory() as name:
        folder = Path(name)
        files = census_file(folder, 50), census_file(folder, 500)
        yield from speed("500 colonies of 60 years, 12 columns", read_census, *files, ",")
        files = snow_file(folder, 10), snow_file(folder, 100)
        yield from speed("100 years of daily snow", read_station, *files, ";")
        if sys.platform != "linux":
            return
        for what, path, code in past_the_limits(folder):
            outcome, took, peak = capped(path)
            value = f"{'refused' if outcome == code else outcome} in {took:.2f} s, {peak} MB"
            yield Figure(what, value, "refused under the cap", outcome == code)
        outcome, took, peak = capped(census_file(folder, limits.COLONIES, limits.YEARS_PER_COLONY))
        is_read = outcome == str(limits.COLONIES)
        value = f"{'read' if is_read else outcome} in {took:.0f} s, {peak} MB"
        yield Figure("1,000 colonies of 500 years", value, "read under the cap", is_read)
