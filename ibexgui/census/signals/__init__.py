"""Signals: what should give a warden pause before a cull.

Each is a `Problem` with the `year` in which it first shows. They are plain statistics on the
counts, so they are quick, and the same whichever model is used. `docs/methods/signals.md`
gives the tests, and the species' file their thresholds.
"""

from collections.abc import Iterable
from functools import lru_cache

from ibexgui.census.colony import Colony
from ibexgui.census.series import Series, series_of
from ibexgui.census.signals.classes import few_kids, few_males, with_missing_kids_as_culls
from ibexgui.census.signals.totals import falling, immigration, old_count, step
from ibexgui.problems import Problem, Refusal

HOLDING = ("few_kids", "falling", "old_count")
"""Under these, no cull is proposed."""
RESTRAINING = (*HOLDING, "step", "few_males", "untested_cull")
"""These change a plan, unless they are overruled."""
CODES = (*HOLDING, "step", "small_target", "few_males", "untested_cull", "immigration", "past_plan")
"""The gravest first."""


@lru_cache(maxsize=256)
def census_signals(series: Series) -> tuple[Problem, ...]:
    """Those that need no plan."""
    others = (find(series) for find in (old_count, step, few_males, immigration))
    return gravest_first((*_troubles(series), *others))


@lru_cache(maxsize=2048)
def signals_of(colony: Colony) -> tuple[Problem, ...]:
    """A colony without counts has none."""
    try:
        return census_signals(series_of(colony))
    except Refusal:
        return ()


def holds_at(series: Series, year: int) -> tuple[Problem, ...]:
    """The holding signals that were up on the day of that year's count."""
    return gravest_first(_troubles(series.known_at(year)))


def _troubles(series: Series) -> tuple[Problem | None, ...]:
    """A fall that is just the missing kids is one trouble, with one signal."""
    few, fall = few_kids(series), falling(series)
    if few and fall and not falling(with_missing_kids_as_culls(series, few)):
        return (few,)
    return few, fall


def gravest_first(signals: Iterable[Problem | None]) -> tuple[Problem, ...]:
    return tuple(sorted(filter(None, signals), key=lambda signal: CODES.index(signal.code)))
