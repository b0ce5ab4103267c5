"""The signals that the classes give. They use shares alone, so a sample serves as well."""

from dataclasses import dataclass, replace
from math import log, sqrt

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.classes import EVERYONE
from ibexgui.census.doubts import year_of
from ibexgui.census.series import Series
from ibexgui.problems import Problem

_FEWEST_PAST = 3
_PAST_COUNTS = 10


@dataclass(frozen=True, eq=False)
class _Classified:
    """By year, the animals that were classified."""

    years: Ints
    kids: Floats
    females: Floats
    males: Floats | None
    """None where the adults were not sexed; the females are then a usual share of them."""
    everyone: Floats


def _classified(series: Series) -> _Classified | None:
    """None if no recent year has classes."""
    limits, years = series.species.signals["classes"], sorted(series.samples)
    if not years or years[-1] < series.last_year - limits["stale_after"]:
        return None
    animals = np.array([series.samples[year] for year in years]).T
    groups = series.scheme.classes.values()
    females, males = (animals[[g.sexes == sex for g in groups]].sum(axis=0) for sex in "fm")
    everyone, kids = animals.sum(axis=0), animals[0]
    if all(group.sexes == "fm" for group in groups):
        females = limits["females_among_adults"] * (everyone - kids)
        return _Classified(np.array(years), kids, females, None, everyone)
    return _Classified(np.array(years), kids, females, males, everyone)


def few_kids(series: Series) -> Problem | None:
    """Two class counts at least must agree: one poor summer is no reason to stop."""
    limits = series.species.signals["few_kids"]
    if (seen := _classified(series)) is None:
        return None
    mothers = seen.females > 0
    years, kids, females = seen.years[mothers], seen.kids[mothers], seen.females[mothers]
    ratios = (kids + 0.5) / (females + 0.5)
    found: list[tuple[float, int, float]] = []
    for start in range(max(len(years) - limits["counts"], 0), len(years) - 1):
        past = slice(max(start - _PAST_COUNTS, 0), start)
        recent = slice(start, None)
        now = float((kids[recent].sum() + 0.5) / (females[recent].sum() + 0.5))
        scatter = _scatter(ratios[past], kids[past], limits["usual_scatter"])
        if start >= _FEWEST_PAST:
            usual = float(np.median(ratios[past]))
            error = sqrt(
                _variance(usual, females[recent], scatter)
                + _variance(usual, females[past], scatter)
            )
            still_low = ratios[-2:].max() < usual * (1 + limits["share"]) / 2
            if still_low and now < limits["share"] * usual:
                found.append((log(usual / now) / error - limits["errors"], start, usual))
        needed = limits["replacing"] * (limits["wintered"] if series.counted_before_births else 1)
        if ratios[-2:].max() < needed:
            error = sqrt(_variance(needed, females[recent], scatter))
            found.append((log(needed / now) / error - limits["replacing_errors"], start, 0.0))
    found = [test for test in found if test[0] > 0]
    if not found:
        return None
    # The colony's own past tells a warden more than the species' figure.
    _, start, usual = max(found, key=lambda test: (test[2] > 0, test[0]))
    ratio = float(kids[start:].sum() / females[start:].sum())
    return Problem("few_kids", year=int(years[start]), ratio=ratio, usual=usual)


def with_missing_kids_as_culls(series: Series, few: Problem) -> Series:
    """To tell whether a fall is more than the `few_kids` already account for."""
    seen = _classified(series)
    assert seen
    totals = np.interp(seen.years, series.count_years, series.total[np.isfinite(series.total)])
    short = np.maximum(float(str(few.values["usual"])) * seen.females - seen.kids, 0)
    missing = totals * short / seen.everyone / series.share_seen
    culls = dict(series.culls)
    for year, kids in zip(seen.years.tolist(), missing.tolist(), strict=True):
        if year >= year_of(few):
            culls[year - 1] = {**culls.get(year - 1, {}), EVERYONE: kids}
    return replace(series, culls=culls)


def _scatter(ratios: Floats, kids: Floats, usual: float) -> float:
    """How much the ratio moves from year to year beyond chance, drawn toward the usual."""
    steps = np.diff(np.log(ratios))
    chance = 1 / (kids + 0.5)
    beyond = max(float((steps**2 - chance[1:] - chance[:-1]).sum()) / 2, 0)
    return sqrt((beyond + _FEWEST_PAST * usual**2) / (len(steps) + _FEWEST_PAST))


def _variance(ratio: float, females: Floats, scatter: float) -> float:
    """Of the logarithm of these years' pooled ratio."""
    return float(1 / (ratio * females.sum()) + scatter**2 / len(females))


def few_males(series: Series) -> Problem | None:
    limits, seen = series.species.signals["few_males"], _classified(series)
    if seen is None or seen.males is None:
        return None
    for start in range(max(len(seen.years) - limits["counts"], 0), len(seen.years)):
        males, females = float(seen.males[start:].sum()), float(seen.females[start:].sum())
        needed = limits["per_female"] * females
        still_few = seen.males[-1] < limits["per_female"] * seen.females[-1]
        if still_few and males < needed - limits["errors"] * sqrt(needed):
            return Problem(
                "few_males",
                year=int(seen.years[start]),
                males=float(seen.males[-1]),
                females=float(seen.females[-1]),
            )
    return None


def growth_from_kids(series: Series, years: range) -> float | None:
    """The logarithm of the yearly growth that those years' kids would give if no animal died."""
    if (seen := _classified(series)) is None:
        return None
    within = np.isin(seen.years, years)
    older = float((seen.everyone - seen.kids)[within].sum())
    return log(seen.everyone[within].sum() / older) if older else None
