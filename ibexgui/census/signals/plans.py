"""The signals that a plan gives, set against the census."""

from datetime import date

import numpy as np

from ibexgui.census.classes import Group
from ibexgui.census.series import Series
from ibexgui.census.trend import slope_of
from ibexgui.problems import Problem


def females_taken(series: Series, year: int) -> float:
    return sum(n * _female_share(group) for group, n in series.culls.get(year, {}).items())


def females_borne(series: Series) -> float:
    """The most real females a year that a few years on end have taken, with a count after them."""
    limits = series.species.signals["untested_cull"]
    years = range(series.last_year - limits["years"], series.last_year)
    taken = [females_taken(series, year) * _since_shrunk(series, year) for year in years]
    running = limits["running"]
    return float(np.convolve(taken, np.ones(running) / running, "valid").max())


def females_spared(series: Series) -> float:
    """Those that were borne, and those by which the colony has clearly grown on top of them."""
    limits = series.species.signals["untested_cull"]
    since = max((series.last_year - limits["growth_years"], *series.new_methods))
    recent = (series.years >= since) & np.isfinite(series.total)
    if recent.sum() < limits["running"]:
        return females_borne(series)
    growth, error = slope_of(series.years[recent], series.total[recent])
    gained = max(growth - limits["errors"] * error, 0) / 2 / series.share_seen
    return females_borne(series) + gained


def _since_shrunk(series: Series, year: int) -> float:
    """What a larger colony bore counts in proportion."""
    then = np.interp(year, series.count_years, series.total[np.isfinite(series.total)])
    return float(min(series.total[-1] / max(then, 1), 1))


def _female_share(group: Group) -> float:
    """A cull of both sexes is taken as half female. Kids do not count, as in the quotas."""
    return group.sexes.count("f") / len(group.sexes) if group.oldest else 0.0


def untested_cull(series: Series, year: int, females: float) -> Problem | None:
    """`females` is the most that a plan takes in a year, first in `year`."""
    limits, borne = series.species.signals["untested_cull"], females_borne(series)
    slight = max(limits["slight_share"] * series.total[-1] / series.share_seen, limits["slight"])
    if females <= females_spared(series) + (limits["times"] - 1) * borne + slight:
        return None
    return Problem("untested_cull", year=year, females=females, borne=borne)


def lasting_size(series: Series) -> int:
    """In counted animals."""
    return round(float(series.species.signals["small_target"]["animals"]) * series.share_seen)


def small_target(series: Series, year: int, target: int) -> Problem | None:
    if target >= (least := lasting_size(series)):
        return None
    return Problem("small_target", year=year, target=target, least=least)


def past_plan(first_year: int, today: date) -> Problem | None:
    """A year's hunt is over when the year is."""
    return Problem("past_plan", year=first_year) if today.year > first_year else None
