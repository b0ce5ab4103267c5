"""An extended Kalman filter, run for many parameter draws at once.

A year may be a crash and a count may be poor, so each count is weighed under every such reading,
and the results are merged into one normal distribution.
"""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.series import Series
from ibexgui.models.state_space.process import (
    CRASH_CHANCE,
    POOR_COUNT_CHANCE,
    POOR_COUNT_FACTOR,
    Process,
)

FEWEST_LEFT = 0.1
"""A cull on record is taken to leave this share at least, whatever a draw believes was there."""
BLUNDER_DENSITY = 1e-4
"""Of the log of a count that has nothing to do with the colony, such as a slip of the pen."""


class Step(NamedTuple):
    """From one year's count to the next. `count` is the later one; unknown values are None."""

    removed: float
    snow_m: float | None
    count: float | None


class Belief(NamedTuple):
    """For each draw, a normal distribution of the log true number x and the conditions c."""

    x: Floats
    c: Floats
    xx: Floats
    xc: Floats
    cc: Floats
    log_likelihood: Floats

    def picked(self, draws: Ints) -> "Belief":
        return Belief(*(part[draws] for part in self))

    def draw(self, rng: np.random.Generator) -> tuple[Floats, Floats]:
        """An x and a c for each draw."""
        first, second = rng.standard_normal((2, len(self.x)))
        spread = np.sqrt(np.maximum(self.xx, 1e-12))
        shared = self.xc / spread
        own = np.sqrt(np.maximum(self.cc - shared**2, 0))
        return self.x + spread * first, self.c + shared * first + own * second


class Passage(NamedTuple):
    """The belief a year on, before its count and without a crash, and the slopes that led to it."""

    belief: Belief
    x_by_x: Floats
    c_by_x: Floats


def steps_of(series: Series) -> tuple[Step, ...]:
    """From the first count of any animal. The first step brings nothing but that count."""

    def known(values: Floats) -> list[float | None]:
        return [None if math.isnan(value) else value for value in values.tolist()]

    first = int(np.argmax(series.total > 0))
    counts = known(series.total[first:])
    later = map(Step, series.removed[first:].tolist(), known(series.snow_m[first:]), counts[1:])
    return (Step(0.0, None, counts[0]), *later)


def beliefs(process: Process, steps: Iterable[Step], belief: Belief | None) -> Iterator[Belief]:
    """The belief after each step. `belief` is the one before them, or None before any count."""
    for step in steps:
        if belief is None or step.count == 0 or belief.x[0] == -np.inf:
            belief = _begun(process, step.count, belief)
        else:
            belief = _counted(process, passage(process, belief, step).belief, step.count)
        yield belief


def _begun(process: Process, count: float | None, before: Belief | None) -> Belief:
    """A zero has no logarithm and shows no rate: the filter starts afresh at the next animals."""
    zeros = np.zeros_like(process.parameters.r)
    so_far = before.log_likelihood if before else zeros
    spread = process.parameters.conditions_noise**2
    if not count:
        return Belief(zeros - np.inf, zeros, zeros, zeros, spread, so_far)
    variance = process.count_variance(count) * (1 + POOR_COUNT_CHANCE * (POOR_COUNT_FACTOR**2 - 1))
    conditions = process.settled_conditions(count)
    return Belief(zeros + math.log(count), conditions, variance, zeros, spread, so_far)


def passage(process: Process, belief: Belief, step: Step) -> Passage:
    x, c, xx, xc, cc, log_likelihood = belief
    entering = number = np.exp(x)
    stretch: Floats | float = 1.0
    if step.removed:
        entering = np.maximum(number - step.removed, FEWEST_LEFT * number)
        x, stretch = np.log(entering), number / entering
    year = process.expect(entering, c, step.snow_m)
    a, b = stretch * (1 + year.growth_slope), stretch * year.conditions_slope
    lasting = process.parameters.persistence
    with_x, with_c = a * xx + xc, a * xc + cc
    ahead = Belief(
        np.clip(x + year.growth, -5, 25),
        year.conditions,
        np.minimum(a * with_x + with_c + year.variance, 1e6),
        b * with_x + lasting * with_c,
        b * (b * xx + 2 * lasting * xc) + lasting**2 * cc + process.conditions_variance,
        log_likelihood,
    )
    return Passage(ahead, a, b)


def _counted(process: Process, ahead: Belief, count: float | None) -> Belief:
    x, c, xx, xc, cc, log_likelihood = ahead
    crash = process.parameters.crash
    if count is None:
        spread = xx + CRASH_CHANCE * (2 - CRASH_CHANCE) * crash**2
        return Belief(x - CRASH_CHANCE * crash, c, spread, xc, cc, log_likelihood)
    error = process.count_variance(count)
    surprise = math.log(count) - x
    readings = (
        (1 - CRASH_CHANCE - POOR_COUNT_CHANCE, surprise, xx + error),
        (POOR_COUNT_CHANCE, surprise, xx + POOR_COUNT_FACTOR**2 * error),
        (CRASH_CHANCE, surprise + crash, xx + error + crash**2),
    )
    # Under each reading the state moves by its covariance with x times `pull`, and its variance
    # falls by the square of that covariance times `precision`.
    total: Floats | float = BLUNDER_DENSITY * math.sqrt(2 * math.pi)
    pull_sum: Floats | float = 0.0
    shrink_sum: Floats | float = 0.0
    for chance, gap, variance in readings:
        precision = 1 / variance
        pull = gap * precision
        weight = chance * np.sqrt(precision) * np.exp(np.maximum(-0.5 * gap * pull, -200))
        total = total + weight
        pull_sum = pull_sum + weight * pull
        shrink_sum = shrink_sum + weight * (precision - pull**2)
    mean_pull = pull_sum / total
    shrink = shrink_sum / total + mean_pull**2
    # A crash, the last reading, moves x further.
    crashed = weight / total
    jump = crash * (crash * pull - 1)
    mean_jump = crashed * jump
    shared = mean_jump * (pull - mean_pull) - crashed * crash**2 * precision
    own = crashed * (crash**2 * (1 - crash**2 * precision) + jump**2) - mean_jump**2
    return Belief(
        x + xx * mean_pull + mean_jump,
        c + xc * mean_pull,
        xx * (1 - xx * shrink + 2 * shared) + own,
        xc * (1 - xx * shrink + shared),
        cc - xc**2 * shrink,
        log_likelihood + np.log(total),
    )
