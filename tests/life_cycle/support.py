"""Colonies whose truth is known, and their runs."""

from dataclasses import replace

import numpy as np

from ibexgui.analysis.life_cycle import calibration, known_forecaster
from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.census.series import series_of
from ibexgui.frozen import FrozenMap
from ibexgui.simulation.culls import Cull, CullKind
from ibexgui.simulation.life_cycle.drivers import Truth
from ibexgui.simulation.loop import Conditions, run_years
from ibexgui.study.settings import Settings
from ibexgui.study.settings.life_cycle import LifeCycleSettings
from tests.support import colony_of

FIXED_R = Settings(model="life-cycle", life_cycle=LifeCycleSettings(fixed_r=True))


def six_classes(*counts, name="Test", first_year=2020):
    """Each count is six numbers, and may end with a dictionary of further columns."""
    rows = []
    for year, count in enumerate(counts, first_year):
        values = dict(zip(Scheme.SIX.classes, count, strict=False)) | dict(*count[6:])
        rows.append(Row(year, FrozenMap((k, float(v)) for k, v in values.items())))
    return Colony(name, Scheme.SIX, tuple(rows))


def known(start, *, capacity=600, before_births=False, chosen=None, **truth):
    """`start` is a total, or six classes."""
    colony = colony_of([start]) if np.ndim(start) == 0 else six_classes(start)
    series = series_of(replace(colony, counted_before_births=before_births))
    truth = Truth(**{"r": 0.2, **truth}, capacity=capacity, start=np.sum(start))
    return known_forecaster(series, truth, chosen)


def taking(number, *classes):
    split = FrozenMap(dict.fromkeys(classes, 1.0))
    return Conditions(rule=Cull(CullKind.NUMBER, number, split=split))


def totals(model, conditions=None, *, years, runs=400, seed=1):
    """(year, run)"""
    each = run_years(model, conditions or Conditions(), years=years, runs=runs, seed=seed)
    return np.array([now.number for now in each])


def settled(colony, runs=300):
    """With the paper's fixed r and no cull: the fit, the mean as a share of K, and the scatter."""
    found = calibration(series_of(colony), FIXED_R)
    numbers = totals(found.model, years=70, runs=runs)[30:]
    line = FIXED_R.life_cycle.r * (1 - numbers[:-1] / found.capacity)
    scatter = (numbers[1:] / numbers[:-1] - 1 - line).std()
    return found, numbers.mean() / found.capacity, scatter


def colony_around(capacity, noise=0.1):
    """Forty simulated counts, scaled so that the paper's method gives exactly that capacity."""
    rng, counts = np.random.default_rng(capacity), [1.0]
    for _ in range(39):
        counts.append(counts[-1] * np.exp(0.25 * (1 - counts[-1]) + rng.normal(0, noise)))
    counts = np.array(counts)
    estimate = counts[:-1].mean() / (1 - (np.diff(counts) / counts[:-1]).mean() / 0.3)
    return colony_of(counts * capacity / estimate)


def receiving_and_losing():
    """Two colonies, between which 30 females move each year."""
    return tuple(
        six_classes(*[(40, 50, start + step * year, 20, 25, 10) for year in range(4)], name=name)
        for name, start, step in (("Upper", 60, 30), ("Lower", 160, -30))
    )
