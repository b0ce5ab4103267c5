"""The baseline is a single-threaded NumPy loop that makes the same binomial draws (deaths in 40
groups, births, and the kids' sex) with rates that follow density and nothing else. The program
also solves each year's shock, and takes the quantiles of the total and of six classes. Means and
scatters are over years 30 to 70 of unculled runs with the paper's fixed r. The colonies of a given
K are simulated. Memory is the peak of a fresh process.
"""

import os
import subprocess
import sys
import threading
import time
from functools import partial

import numpy as np

from ibexgui import limits, progress
from ibexgui.analysis.backtest import backtest
from ibexgui.analysis.life_cycle import calibration
from ibexgui.census.series import series_of
from ibexgui.models.life_cycle.demography import stable_ages, survival_by_age
from ibexgui.models.life_cycle.fit import fit_schedule
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.simulation.projection import summarise
from ibexgui.study.study import Case
from tests.benchmarks.figure import Figure, seconds
from tests.life_cycle.support import FIXED_R, colony_around, settled
from tests.recommended.records import SEVEN, pooled
from tests.support import ROOT, real_colony

TITLE = "The life cycle"
RUNS, YEARS = 10_000, 50


def measure():
    yield from speed()
    yield from _largest()
    yield from _settling()
    yield from _starts()
    yield from _backtests()


def _fitted(capacity):
    return calibration(series_of(colony_around(capacity)), FIXED_R)


def _project(found, runs=RUNS, years=YEARS, threads=None):
    each = run_years(found.model, Conditions(), years=years, runs=runs, seed=1, threads=threads)
    return summarise(each, found.model.series)


def _plain_loop(found):
    rng = np.random.default_rng(1)
    start = np.rint(found.capacity * stable_ages(found.schedule.at_capacity)).astype(int)
    herd = np.repeat(start[..., np.newaxis], RUNS, axis=-1)
    for _ in range(YEARS):
        rates = found.schedule.at(herd.sum(axis=(0, 1)) / found.capacity)
        herd[:, 1:] = rng.binomial(herd, survival_by_age(rates))[:, :-1]
        kids = rng.binomial(herd[0, 3:].sum(axis=0), rates[0])
        herd[0, 0] = rng.binomial(kids, 0.5)
        herd[1, 0] = kids - herd[0, 0]


def speed():
    for capacity in (108, 3000):
        found = _fitted(capacity)
        works = [
            partial(_plain_loop, found),
            *(partial(_project, found, threads=n) for n in (1, 2)),
        ]
        # In turns, so that a busy spell of the machine slows all three alike.
        plain, one, two = np.min([[seconds(work, 1) for work in works] for _ in range(5)], axis=0)
        yield Figure(
            f"{RUNS:,} runs of {YEARS} years, K = {capacity:,}",
            f"{plain / two:.1f} times faster on two cores ({two:.2f} s against {plain:.2f} s), "
            f"{plain / one:.1f} on one",
            "at least 1.5",
            plain / two >= 1.5,
        )
    same = np.array_equal(*(_project(found, threads=threads).final for threads in (1, 2)))
    yield Figure("Every run on one core and on two", "the same" if same else "differ", "same", same)


def largest_projection():
    _project(_fitted(3000), limits.RUNS, limits.YEARS_AHEAD)


def _largest():
    name = f"{limits.RUNS:,} runs of {limits.YEARS_AHEAD} years, K = 3,000"
    code = "from tests.benchmarks.life_cycle import largest_projection as run; run()"
    start = time.perf_counter()
    child = subprocess.Popen([sys.executable, "-c", code], cwd=ROOT)
    _, status, usage = os.wait4(child.pid, 0)
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    value = f"{megabytes:.0f} MB, {time.perf_counter() - start:.0f} s"
    yield Figure(name, value, "under 1 GB", status == 0 and megabytes < 1000)

    watcher, after = progress.Watcher(), 4.0
    threading.Timer(after, watcher.cancel).start()
    start, stopped = time.perf_counter(), False
    try:
        with progress.watched(watcher):
            largest_projection()
    except progress.Cancelled:
        stopped = True
    waited = time.perf_counter() - start - after
    yield Figure("The same, cancelled", f"stops in {waited:.2f} s", "stops", stopped)


def _settling():
    colonies = {f"K = {capacity:,}": colony_around(capacity) for capacity in (108, 600, 3000)}
    for name, colony in (colonies | {name: real_colony(name) for name in SEVEN[:3]}).items():
        found, mean, scatter = settled(colony, runs=1000)
        yield Figure(
            f"Fixed r, {name}",
            f"mean {mean:.3f} K; scatter of production {scatter:.3f}, "
            f"in the counts {found.scatter.total:.3f}",
            "within 5% of K; within a tenth",
            abs(mean - 1) < 0.05 and abs(scatter / found.scatter.total - 1) < 0.1,
        )


def _starts():
    rng, widest = np.random.default_rng(1), 0.0
    for growth in (1.05, 1.1, 1.2, 1.3):
        fits = [fit_schedule(growth, start=tuple(rng.uniform(0.01, 1, 8))) for _ in range(50)]
        widest = max(widest, np.ptp([[fit.at_zero, fit.at_capacity] for fit in fits], axis=0).max())
    value = f"rates differ by at most {widest:.5f}"
    yield Figure("The fit from 200 random starts", value, "one answer", widest < 1e-3)


def _backtests():
    pairs = [
        [backtest(Case(real_colony(name)), key) for key in ("life-cycle", "auto")] for name in SEVEN
    ]
    (error, share), (other, other_share) = map(pooled, zip(*pairs, strict=True))
    yield Figure(
        "Backtest of the default form on the seven series",
        f"error {error:.3f}, {share:.0%} inside the 90% band "
        f"(recommended model: {other:.3f}, {other_share:.0%})",
        "within 0.05; 80–95%",
        abs(error - other) <= 0.05 and 0.8 <= share <= 0.95,
    )
