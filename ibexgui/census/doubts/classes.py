"""One class that is far from its own past and future, while the others are not."""

from collections.abc import Collection, Iterator
from math import log

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.doubts.stretch import NEIGHBOURS, Stretch, neighbours, year_of
from ibexgui.problems import Problem

ADULTS = log(1.65)
YOUNG = log(2.6)
"""One year's births are often twice another's."""
CHANCE = 4.0
"""Standard deviations of a count of independent animals."""
SCATTERS = 4.0
YEARS_FOR_SCATTER = 6
LENIENCE = 0.6
"""Where the total shows that something is wrong, less is needed to say where."""
SHARE_EXPLAINED = 0.6
_FEW = 2.0
"""Added before logarithms, so that none and one are not far apart."""


def odd_classes(stretch: Stretch, odd_totals: Collection[Problem]) -> Iterator[Problem]:
    series = stretch.series
    by_year = {year: series.classes[:, year - series.first_year] for year in stretch.counts}
    counted = {year: classes for year, classes in by_year.items() if classes.sum() > 0}
    if len(counted) < 3:
        return
    groups = series.scheme.classes
    young = np.array([group.oldest <= 2 for group in groups.values()])
    usual_bar = np.maximum(np.where(young, YOUNG, ADULTS), SCATTERS * _scatter(counted))
    doubted = {year_of(doubt) for doubt in odd_totals if doubt.code != "count_steps"}
    uneven = (_widest_gaps(counted) - usual_bar).max(axis=1) >= 0
    for (year, classes), may_be_odd in zip(counted.items(), uneven, strict=True):
        unexplained = classes.sum() - stretch.counts[year]
        at_odds = abs(unexplained) > 1
        if not (may_be_odd or at_odds or year in doubted):
            continue
        expected = _nearest_expected(stretch, counted, year)
        gap, odd = classes - expected, _departure(classes, expected)
        if at_odds or year in doubted:
            whole = unexplained if at_odds else gap.sum()
            bar = np.where(abs(gap - whole) < (1 - SHARE_EXPLAINED) * abs(whole), LENIENCE, np.inf)
            bar = bar * np.where(young, YOUNG, ADULTS)
        else:
            # Few kids or young are a bad year, which is no slip.
            bar = np.where(young & (gap < 0), np.inf, usual_bar)
        beyond_chance = abs(gap) > CHANCE * np.sqrt(np.maximum(classes, expected) + _FEW)
        score = odd / bar * beyond_chance
        if score.max() >= 1:
            index = int(np.where(score >= 1, abs(gap), 0).argmax())
            sample = np.array(series.samples[year])
            yield Problem(
                "class_stands_out",
                year=year,
                column=list(groups)[index],
                count=float(sample[index]),
                usual=float(np.rint(expected[index] * sample.sum() / classes.sum())),
            )


def _widest_gaps(counted: dict[int, Floats]) -> Floats:
    """By year and class, from any neighbour. It bounds the departure, and is far quicker."""
    logs = np.log(np.array(list(counted.values())) + _FEW)
    around = np.arange(len(logs)) + np.arange(-NEIGHBOURS, NEIGHBOURS + 1)[:, np.newaxis]
    return np.asarray(abs(logs.take(around, axis=0, mode="clip") - logs).max(axis=0))


def _nearest_expected(stretch: Stretch, counted: dict[int, Floats], year: int) -> Floats:
    """Of all that the years before and after allow, what is nearest to each class's count."""
    series, allowed = stretch.series, []
    for side in (-1, 1):
        if others := neighbours(counted, year, side):
            ranked = np.sort([counted[other] for other in others], axis=0)
            allowed += [ranked[(len(others) - 1) // 2], ranked[len(others) // 2]]
    if before := neighbours(counted, year, -1):
        moved = series.removed_by_class[:, before[0] - series.first_year : year - series.first_year]
        allowed.append(np.maximum(allowed[0] - moved.sum(axis=1), 0))
    return np.clip(counted[year], np.min(allowed, axis=0), np.max(allowed, axis=0))


def _departure(classes: Floats, expected: Floats) -> Floats:
    """In logarithms, as far as the other classes do not share it."""
    own = np.log((classes + _FEW) / (expected + _FEW))
    others = np.log((classes.sum() - classes + _FEW) / (expected.sum() - expected + _FEW))
    return np.maximum(np.minimum(abs(own), np.sign(own) * (own - others)), 0)


def _scatter(counted: dict[int, Floats]) -> Floats:
    """Of each class's share about its own course, as a standard deviation."""
    table = np.array(list(counted.values())) + _FEW
    if len(table) < YEARS_FOR_SCATTER:
        return np.zeros(table.shape[1])
    shares = np.log(table / table.sum(axis=1, keepdims=True))
    return 1.05 * np.median(abs(np.diff(shares, axis=0)), axis=0)
