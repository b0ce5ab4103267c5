"""Simulated colonies whose true equations are known, and cases that the tests share."""

from dataclasses import replace

import numpy as np

from ibexgui.census.classes import Scheme
from ibexgui.census.colony import Colony, Row
from ibexgui.frozen import FrozenMap
from ibexgui.study.study import Case
from tests.support import check_colony, real_colony


def case_of(colony, **settings):
    """With settings by path, `__` for the dot: `case_of(colony, regression__scan=True)`."""
    case = Case(colony)
    for path, value in settings.items():
        case = case.with_setting(path.replace("__", "."), value)
    return case


def gran_paradiso(**settings):
    return case_of(real_colony("gran-paradiso"), **{"regression__threshold_cm": 154, **settings})


def four_classes(**settings):
    return case_of(check_colony("four-classes"), **{"regression__threshold_cm": 154, **settings})


def edited(colony, year, **values):
    """With other values in one year's row; None removes one."""
    rows = []
    for row in colony.rows:
        for column, value in values.items() if row.year == year else ():
            row = row.with_value(column, value)
        rows.append(row)
    return replace(colony, rows=tuple(rows))


def colony_from(records, scheme=Scheme.TOTALS):
    rows = (Row(year, FrozenMap(values)) for year, values in records.items())
    return Colony("Simulated", scheme, tuple(rows), simulated=True)


def winters_m(rng, count):
    return rng.gamma(5.0, 0.25, count)


def trajectory(rng, years, log_growth, start, noise_sd, count_sd=0.0):
    """A colony that follows `log_growth(animals, snow_m)` with yearly noise and count error."""
    records, animals = {}, start
    for year, snow in enumerate(winters_m(rng, years), 1900):
        count = animals * np.exp(count_sd * rng.normal())
        records[year] = {"total": count, "snow_cm": 100 * snow}
        animals *= np.exp(log_growth(animals, snow) + noise_sd * rng.normal())
    return colony_from(records)
