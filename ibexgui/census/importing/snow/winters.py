"""From dated depths, in one file or several, to winter means."""

from calendar import monthrange
from collections import defaultdict
from statistics import fmean

from ibexgui.census.importing.cells.dates import When

NEEDED_SHARE = 0.9
"""Of a winter's days. With fewer, its mean is unknown."""
MONTHS = (8, 9, 10, 11, 12, 1, 2, 3, 4, 5, 6, 7)
"""A snow year, which takes its number from its first months."""


def is_monthly(depths: dict[When, float]) -> bool:
    """A monthly file dates each mean by its month, or by one same day of it, or by its last day."""
    days = {when.day for when in depths}
    is_one_day = len(days) == 1 or min(days, default=0) >= 28
    is_lone_reading = len(depths) == 1 and days != {0}
    return is_one_day and not is_lone_reading and len({w[:2] for w in depths}) == len(depths)


def by_day(depths: dict[When, float]) -> dict[When, float]:
    """A month's mean stands for each of its days."""
    if not is_monthly(depths):
        return depths
    return {
        When(when.year, when.month, day + 1): depth
        for when, depth in depths.items()
        if when.month
        for day in range(monthrange(when.year, when.month)[1])
    }


def winter_means(
    depths: dict[When, float], months: tuple[int, ...]
) -> tuple[dict[int, float], tuple[int, ...]]:
    """The mean over the known days of each winter, and the winters with too few of them."""
    by_month = defaultdict(list)
    for when, depth in by_day(depths).items():
        by_month[when.year, when.month].append(depth)
    begun = [year - (month < MONTHS[0]) for year, month in by_month if month in months]
    means, incomplete = {}, []
    for winter in range(min(begun, default=1), max(begun, default=0) + 1):
        known: list[float] = []
        length = 0
        for month in months:
            year = winter + (month < MONTHS[0])
            length += monthrange(year, month)[1]
            known += by_month.get((year, month), [])
        if len(known) >= NEEDED_SHARE * length:
            means[winter] = fmean(known)
        else:
            incomplete.append(winter)
    return means, tuple(incomplete)
