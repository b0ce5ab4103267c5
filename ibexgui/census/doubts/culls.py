"""Culls far above the colony's habit, which the next count does not bear out."""

from collections.abc import Iterator
from statistics import median

from ibexgui.census.doubts.stretch import Stretch, neighbours, stretches
from ibexgui.census.series import Series
from ibexgui.problems import Problem

TIMES_USUAL = 2.5
TIMES_HIGHEST = 2.0
TIMES_FOR_A_CODE = 1.5
CODES = (99, 999, 9999)
"""Often written for "unknown", so less is needed to doubt them."""
FEWEST_ANIMALS = 10
SMALLEST_SHARE = 0.05
"""Of the count. A smaller excess changes little, whether it is right or wrong."""


def odd_culls(series: Series) -> Iterator[Problem]:
    culls = {year: sum(moves.values()) for year, moves in series.culls.items()}
    parts = list(stretches(series)) if culls else []
    for year, culled in culls.items():
        if culled < TIMES_FOR_A_CODE * culls.get(year - 1, 0):
            continue  # Settles nearly every year at once.
        begun = [stretch for stretch in parts if min(stretch.counts) <= year]
        if not begun:
            continue
        around = [culls[other] for side in (-1, 1) for other in neighbours(culls, year, side)]
        usual = median(around) if around else 0.0
        if culled in CODES:
            far_above = culled >= TIMES_FOR_A_CODE * max(around, default=0)
        else:
            far_above = culled >= max(TIMES_USUAL * usual, TIMES_HIGHEST * max(around, default=0))
        excess = series.share_seen * (culled - usual)
        if far_above and _unconfirmed(begun[-1], year, excess, has_habit=len(around) > 1):
            yield Problem("cull_stands_out", year=year, column="culled", culled=culled, usual=usual)


def _unconfirmed(stretch: Stretch, year: int, excess: float, has_habit: bool) -> bool:
    counts = stretch.counts
    before, after = neighbours(counts, year + 1, -1), neighbours(counts, year, 1)
    if excess < max(FEWEST_ANIMALS, SMALLEST_SHARE * median(counts[each] for each in before)):
        return False
    if not after:
        return has_habit
    growth = stretch.usual_growth(before[0], after[0])
    if not has_habit:
        # With nothing to compare it with, a cull is doubted only if it cannot have been.
        most = stretch.carried(before[0], after[0], stretch.series.species.max_growth)
        if len(before) < 2 or len(counts) < 4 or counts[after[0]] <= most:
            return False
    written = median(stretch.carried(each, after[0], growth) for each in before)
    # Nothing is left of a cull above the count, however far above it was.
    lost = min(excess, counts[before[0]])
    return counts[after[0]] - written > lost / 2
