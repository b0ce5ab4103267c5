"""Totals that births, deaths and culls can hardly have made."""

from collections.abc import Iterator
from itertools import pairwise
from math import log, sqrt
from statistics import fmean, median, stdev

from ibexgui.census.doubts.stretch import Stretch, neighbours, year_of
from ibexgui.problems import Problem, Value

DIP = 0.2
"""How far below both of its neighbours a count lies before it is pointed out."""
PEAK = 1.1
"""Unless a count is this many times the next, culls aside, it is no peak."""
SHARE_OF_A_JUMP = 0.4
"""A jump is a lasting step unless one of its two counts is off by this share of it."""
SCATTERS = 2.5
STEPS_FOR_SCATTER = 10
ALWAYS_ODD = log(1.8)


def odd_counts(stretch: Stretch) -> Iterator[Problem]:
    counts, ordinary = stretch.counts, _ordinary_change(stretch)
    found: dict[int, Problem] = {}
    for year, later in pairwise(counts):
        if year not in found and (doubt := _before_a_rise(stretch, year, later, ordinary)):
            found[year_of(doubt)] = doubt
    yield from found.values()
    wrong = {year for year, doubt in found.items() if doubt.code != "count_steps"}
    yield from _ends(stretch.without(wrong))


def _before_a_rise(stretch: Stretch, year: int, later: int, ordinary: float) -> Problem | None:
    counts = stretch.counts
    if stretch.removed[year] > counts[year] and not _dips(stretch, year, later):
        return None  # The cull above its count is a finding already.
    most = stretch.carried(year, later, stretch.series.species.max_growth)
    too_fast = counts[later] > most * (1 + 1e-9)
    if not (too_fast or (later == year + 1 and _dips(stretch, year, later))):
        return None
    growth = stretch.usual_growth(year, later)
    # Measured both ways, since a cull can leave nothing of a count that was typed too low.
    jump = min(
        _above(counts[later], stretch.carried(year, later, growth)),
        _above(stretch.carried(later, year, growth), counts[year]),
    )
    if ordinary and jump < ordinary:
        return None
    if too_fast:
        doubt = _blamed_for(stretch, year, later, growth, jump)
        by_chance = doubt.code == "count_steps" and counts[later] < most + sqrt(most) / 2
        return None if by_chance else doubt
    if _after_a_hard_winter(stretch, year):
        return None
    return Problem(
        "count_dips", **_cell(stretch, year), before=counts[year - 1], after=counts[later]
    )


def _blamed_for(stretch: Stretch, year: int, later: int, growth: float, jump: float) -> Problem:
    """The one of two counts that disagrees with its other side, or else the step between."""
    counts = stretch.counts
    before, after = stretch.expected(year, -1, growth), stretch.expected(later, 1, growth)
    short = None if before is None else _above(before, counts[year])
    high = None if after is None else _above(counts[later], after)
    following = neighbours(counts, later, 1)[:1]
    if following and counts[later] < PEAK * stretch.carried(following[0], later, 1.0):
        high = 0.0
    # The first and last counts have no other side, and get the blame that is left.
    if short is None:
        high = high or 0.0
        short = jump - high
    elif high is None:
        high = jump - short
    if max(short, high) < SHARE_OF_A_JUMP * jump:
        return Problem("count_steps", **_cell(stretch, later), before=counts[year])
    if short >= high:
        limit = stretch.series.species.max_growth - 1
        rise = {"later_year": later, "later_count": counts[later], "limit": limit}
        return Problem("growth_too_fast", **_cell(stretch, year), **rise)
    if after is None:
        return Problem("last_count_jumps", **_cell(stretch, later), before=counts[year])
    return Problem(
        "count_peaks", **_cell(stretch, later), before=counts[year], after=counts[following[0]]
    )


def _ends(sound: Stretch) -> Iterator[Problem]:
    """A fall from the first count or to the last, which no rebound can show up."""
    years, counts = list(sound.counts), sound.counts
    if len(years) > 3 and years[0] == sound.series.first_year and _halves(sound, *years[:2]):
        # Years without counts can hide a real decline, and so can one that goes on.
        steady = not _halves(sound, years[1], years[3]) and years[1] - years[0] <= 2
        if steady and counts[years[0]] > 2 * max(counts[year] for year in years[1:4]):
            yield Problem("first_count_high", **_cell(sound, years[0]), after=counts[years[1]])
    if len(years) > 1 and years[-1] == sound.series.last_year and _halves(sound, *years[-2:]):
        yield Problem("last_count_falls", **_cell(sound, years[-1]), before=counts[years[-2]])


def _halves(stretch: Stretch, year: int, later: int) -> bool:
    left = stretch.carried(year, later, 1.0)
    # In a handful of animals, half is within chance.
    return stretch.counts[later] < left - max(left / 2, 2 * sqrt(left))


def _dips(stretch: Stretch, year: int, later: int) -> bool:
    if year - 1 not in stretch.counts:
        return False
    sides = (stretch.carried(year - 1, year, 1.0), stretch.carried(later, year, 1.0))
    expected = min(sides)
    # In a handful of animals, a fifth is within chance.
    return stretch.counts[year] < expected - max(DIP * expected, 2 * sqrt(expected))


def _ordinary_change(stretch: Stretch) -> float:
    """A colony whose counts always scatter widely is not told so year after year."""
    seen = [log(growth) for pair in pairwise(stretch.counts) if (growth := stretch.growth(*pair))]
    if len(seen) < STEPS_FOR_SCATTER:
        return 0.0
    middle = median(seen)
    return min(SCATTERS * 1.48 * median(abs(change - middle) for change in seen), ALWAYS_ODD)


def _after_a_hard_winter(stretch: Stretch, year: int) -> bool:
    """Such a fall is what the snow models learn from, not a fault."""
    snow = stretch.series.winters_m
    if year - 1 not in snow or len(snow) < 5:
        return False
    return snow[year - 1] > fmean(snow.values()) + stdev(snow.values())


def _above(one: float, other: float) -> float:
    return log((one + 1) / (other + 1))


def _cell(stretch: Stretch, year: int) -> dict[str, Value]:
    return {"year": year, "column": "total", "count": stretch.counts[year]}
