"""Which signals a plan heeds, and which the user has overruled."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from ibexgui.census.series import Series
from ibexgui.census.signals import CODES, RESTRAINING, census_signals
from ibexgui.census.signals.totals import Jump, jumps
from ibexgui.problems import Problem, Refusal
from ibexgui.study.settings.plan import Overruling
from ibexgui.study.study import Case

_STEP = "step"


def overruling(case: Case, code: str) -> Overruling | None:
    """The user's decision on that signal, if it still stands."""
    return next((one for one in standing(case) if one.code == code), None)


def standing(case: Case) -> list[Overruling]:
    series = case.series
    steps = {jump.year for jump in jumps(series)}
    return [
        one
        for one in case.settings.plan.despite
        if (one.year in steps if one.code == _STEP else one.year == series.last_year)
    ]


def despite(case: Case, code: str, reason: str = "") -> Case:
    """The case with that signal overruled. Without a new reason, an earlier one is kept."""
    if code not in CODES:
        raise Refusal("unknown_signal", name=code, known=CODES)
    earlier, series = overruling(case, code), case.series
    reason = " ".join(reason.split()) or (earlier.reason if earlier else "")
    years = [jump.year for jump in jumps(series)] if code == _STEP else [series.last_year]
    kept = heeding(case, code).settings.plan.despite
    return case.with_setting("plan.despite", (*kept, *(Overruling(code, y, reason) for y in years)))


def heeding(case: Case, code: str) -> Case:
    """The case with that signal heeded again. Decisions of earlier years stay on record."""
    dropped = [one for one in standing(case) if one.code == code]
    kept = tuple(one for one in case.settings.plan.despite if one not in dropped)
    return case.with_setting("plan.despite", kept)


def heeded(case: Case) -> tuple[Problem, ...]:
    """The signals of the census that restrain the plan."""

    def restrains(code: str) -> bool:
        if code == _STEP:
            return any(jump.lasting for jump in doubted_jumps(case))
        return code in RESTRAINING and not overruling(case, code)

    return tuple(signal for signal in census_signals(case.series) if restrains(signal.code))


def doubted_jumps(case: Case) -> tuple[Jump, ...]:
    real = {one.year for one in case.settings.plan.despite if one.code == _STEP}
    return tuple(jump for jump in jumps(case.series) if jump.year not in real)


def unspent(case: Case, target: int) -> int:
    """The animals of the lasting jumps, as far as they put the colony above the target."""
    gained = sum(j.count * (1 - 1 / j.factor) for j in doubted_jumps(case) if j.lasting)
    return round(min(gained, max(planned_series(case).total[-1] - target, 0)))


def planned_series(case: Case) -> Series:
    """The counts without their doubted jumps, which a model would take for growth."""
    doubted = doubted_jumps(case)
    return _levelled(case.series, doubted) if doubted else case.series


@lru_cache(maxsize=8)
def _levelled(series: Series, doubted: tuple[Jump, ...]) -> Series:
    """Counts before a lasting jump are raised to its level. A last count that jumps is lowered."""
    scale, classes, samples = np.ones(len(series.total)), series.classes, series.samples
    for jump in doubted:
        if jump.lasting:
            scale[series.years < jump.year] *= jump.factor
        else:
            scale[-1] /= jump.factor
            # The surplus may all lie in one class.
            classes = np.where(series.years == jump.year, np.nan, classes)
            samples = {year: sample for year, sample in samples.items() if year != jump.year}
    total = np.rint(series.total * scale)
    return replace(series, total=total, classes=classes * scale, samples=samples)
