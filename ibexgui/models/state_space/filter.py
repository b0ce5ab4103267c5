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
from ibexgui.models.state_space.process import Process

FEWEST_LEFT = 0.1
"""A cull on record is taken to leave this share at least, whatever a draw believes was there."""
_LOG_RANGE = (-5.0, 25.0)


class Step(NamedTuple):
    """From one year's count to the next. `counted` is the later one; unknown values are None."""

    removed: float
    snow_m: float | None
    counted: float | None


class Belief(NamedTuple):
    """For each draw, a normal distribution of the log true number x and the conditions c."""

    x: Floats
    c: Floats
    xx: Floats
    xc: Floats
    cc: Floats
    log_likelihood: Floats

    @property
    def extinct(self) -> bool:
        """The last count was zero, which all draws believe."""
        return bool(self.x[0] == -np.inf)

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
    """The step from x to next year's, without a crash, as a line through the belief's mean."""

    x: Floats
    slope: Floats
    variance: Floats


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
        if belief is None or belief.extinct or step.counted == 0:
            belief = _begun(process, step.counted, belief)
        else:
            belief = _counted(process, _ahead(process, belief, step), step.counted)
        yield belief


def passage(process: Process, belief: Belief, step: Step) -> Passage:
    x = belief.x
    entering = number = np.exp(x)
    stretch: Floats | float = 1.0
    if step.removed:
        entering = np.maximum(number - step.removed, FEWEST_LEFT * number)
        x = np.log(entering)
        # A cull magnifies the doubt on the log scale; past a variance of 1, a line overstates it.
        stretch = np.minimum(number / entering, np.maximum(1, belief.xx**-0.5))
    year = process.expect(entering, belief.c, step.snow_m)
    slope = stretch * np.clip(1 + year.slope, -1, 1.5)
    return Passage(np.clip(x + year.growth, *_LOG_RANGE), slope, year.variance)


def weight(chance: float, gap: Floats, precision: Floats) -> Floats:
    """A reading's chance times its normal density, less the constant factor."""
    # Without the bound, numbers too small to matter would slow all that follows.
    return chance * np.sqrt(precision) * np.exp(np.maximum(-0.5 * gap**2 * precision, -200))


def _begun(process: Process, count: float | None, before: Belief | None) -> Belief:
    """A zero has no logarithm and shows no rate: the filter starts afresh at the next animals."""
    zeros = np.zeros_like(process.parameters.r)
    so_far = before.log_likelihood if before else zeros
    cc = process.parameters.conditions_noise**2
    if not count:
        return Belief(zeros - np.inf, zeros, zeros, zeros, cc, so_far)
    xx = process.count_variance(count, process.poor_count_chance)
    return Belief(zeros + math.log(count), zeros, xx, zeros, cc, so_far)


def _ahead(process: Process, belief: Belief, step: Step) -> Belief:
    _, c, xx, xc, cc, log_likelihood = belief
    x, slope, variance = passage(process, belief, step)
    lasting = process.parameters.persistence
    with_c = slope * xc + cc
    return Belief(
        x,
        lasting * c,
        slope * (slope * xx + xc) + with_c + variance,
        lasting * with_c,
        lasting**2 * cc + process.conditions_variance,
        log_likelihood,
    )


def _counted(process: Process, ahead: Belief, count: float | None) -> Belief:
    x, c, xx, xc, cc, log_likelihood = ahead
    crash = process.parameters.crash
    if count is None:
        spread = xx + process.crash_chance * (2 - process.crash_chance) * crash**2
        return Belief(x - process.crash_chance * crash, c, spread, xc, cc, log_likelihood)
    error = process.count_variance(count)
    surprise = math.log(count) - x
    readings = (
        (1 - process.crash_chance - process.poor_count_chance, surprise, xx, error),
        (process.poor_count_chance, surprise, xx, process.count_variance(count, poor=1)),
        (process.crash_chance, surprise + crash, xx + crash**2, error),
    )
    # Weighted sums over the readings, of the count's error e and of the pull u, where c moves
    # by xc times u. They start with a leap, which takes the count at its word and leaves c alone.
    total, ee = process.leap_weight + np.zeros_like(x), process.leap_weight * error
    e, u, eu, uu = np.zeros((4, len(x)))
    for chance, gap, spread, count_variance in readings:
        precision = 1 / (spread + count_variance)
        share = weight(chance, gap, precision)
        pull = gap * precision
        total += share
        first, second = share * pull, share * (pull**2 - precision)
        u += first
        uu += second
        e += count_variance * first
        second *= count_variance
        eu += second
        ee += count_variance * (share + second)
    e /= total
    u /= total
    return Belief(
        math.log(count) - e,
        c + xc * u,
        ee / total - e**2,
        xc * (e * u - eu / total),
        cc + xc**2 * (uu / total - u**2),
        log_likelihood + np.log(total),
    )
