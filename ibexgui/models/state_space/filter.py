"""An extended Kalman filter, run for many parameter draws at once.

A year may be a crash or a turn for the worse, and a count may be poor, so each count is weighed
under every such reading, and the results are merged into one normal distribution.
"""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.state_space.belief import Belief
from ibexgui.models.state_space.parameters import Values
from ibexgui.models.state_space.process import Process, weight
from ibexgui.models.state_space.steps import Step, steps_of

__all__ = ["Belief", "Passage", "Step", "beliefs", "passage", "steps_of", "weight"]

FEWEST_LEFT = 0.1
"""A cull on record is taken to leave this share at least, whatever a draw believes was there."""
_LOG_RANGE = (-5.0, 25.0)
_FORGOTTEN = 0.99
"""Keeps the doubt about turns before the first count finite where they hardly fade."""


class Passage(NamedTuple):
    """The step from x to next year's, in an ordinary year, as a line through the belief's mean."""

    x: Floats
    slope: Floats
    variance: Floats
    capacity_slope: Values = 0.0


def beliefs(process: Process, steps: Iterable[Step], belief: Belief | None) -> Iterator[Belief]:
    """The belief after each step. `belief` is the one before them, or None before any count."""
    for step in steps:
        if belief is None or belief.extinct or step.counted == 0:
            belief = _begun(process, step.counted, belief)
        else:
            ahead = _ahead(process, _a_year_on(process, belief), step)
            belief = (
                _counted(process, ahead, step) if step.counted else _uncounted(process, ahead, step)
            )
        yield belief


def passage(process: Process, belief: Belief, step: Step) -> Passage:
    """Under the conditions that `belief` holds."""
    x = belief.x
    entering = number = np.exp(x)
    stretch: Values = 1.0
    if step.removed:
        entering = np.maximum(number - step.removed, FEWEST_LEFT * number)
        x = np.log(entering)
        # A cull magnifies the doubt on the log scale; past a variance of 1, a line overstates it.
        stretch = np.minimum(number / entering, np.maximum(1, 1 / np.sqrt(belief.xx)))
    conditions = belief.c + belief.g + step.legacy
    if step.births:
        conditions += step.births.change
    year = process.expect(entering, conditions, step.snow_m, np.exp(-step.level - belief.k))
    crowding = -year.slope.clip(-2, 0.5)
    variance = year.variance + step.births.variance if step.births else year.variance
    return Passage(
        (x + year.growth).clip(*_LOG_RANGE), stretch * (1 - crowding), variance, crowding
    )


def turn_chance(process: Process, step: Step) -> Values:
    """Of a turn that only the total can show. A count by class shows one in the births."""
    chance = process.parameters.turn_chance
    return chance * (1 - process.births_share) if step.births and step.births.classified else chance


def _begun(process: Process, count: float | None, before: Belief | None) -> Belief:
    """A zero has no logarithm and shows no rate: the filter starts afresh at the next animals."""
    p = process.parameters
    zeros = np.zeros_like(p.r)
    fresh = Belief._make([zeros] * len(Belief._fields))._replace(
        cc=p.conditions_noise**2,
        gg=p.turn_chance * p.turn**2 / (1 - (process.lasting * _FORGOTTEN) ** 2),
        log_likelihood=before.log_likelihood if before else zeros,
    )
    if not count:
        return fresh._replace(x=zeros - np.inf)
    xx = process.count_variance(count, process.poor_count_chance)
    return fresh._replace(x=zeros + math.log(count), xx=xx)


def _a_year_on(process: Process, belief: Belief) -> Belief:
    """The conditions of the coming year, beside this year's number."""
    runs, drift, lasting = process.parameters.persistence, process.drift_lasting, process.lasting
    return belief._replace(
        c=runs * belief.c,
        k=drift * belief.k,
        g=lasting * belief.g,
        xk=drift * belief.xk,
        xc=runs * belief.xc,
        xg=lasting * belief.xg,
        cc=runs * runs * belief.cc + process.conditions_variance,
        ck=drift * runs * belief.ck,
        cg=runs * lasting * belief.cg,
        kk=drift * drift * belief.kk + process.drift_variance,
        kg=drift * lasting * belief.kg,
        gg=lasting * lasting * belief.gg,
    )


def _ahead(process: Process, belief: Belief, step: Step) -> Belief:
    x, slope, variance, room = passage(process, belief, step)
    xc = slope * belief.xc + belief.cc + room * belief.ck + belief.cg
    xk = slope * belief.xk + belief.ck + room * belief.kk + belief.kg
    xg = slope * belief.xg + belief.cg + room * belief.kg + belief.gg
    with_before = slope * belief.xx + belief.xc + room * belief.xk + belief.xg
    xx = slope * with_before + xc + room * xk + xg + variance
    kk = belief.kk
    if step.new_method:
        # Another way of counting changes the number and the capacity alike.
        level = process.method_variance
        x, xx, xk, kk = x + step.jump, xx + level, xk + level, kk + level
    return belief._replace(x=x, xx=xx, xc=xc, xk=xk, xg=xg, kk=kk)


def _uncounted(process: Process, ahead: Belief, step: Step) -> Belief:
    p, chance = process.parameters, turn_chance(process, step)
    turn = chance * p.turn
    doubt = chance * (p.turn**2 + process.turn_variance) - turn**2
    return ahead._replace(
        x=ahead.x - p.crash_chance * p.crash - turn,
        g=ahead.g - turn,
        xx=ahead.xx + p.crash_chance * (2 - p.crash_chance) * p.crash**2 + doubt,
        xg=ahead.xg + doubt,
        gg=ahead.gg + doubt,
    )


def _counted(process: Process, ahead: Belief, step: Step) -> Belief:
    assert step.counted
    p, poor, turning = process.parameters, process.poor_count_chance, turn_chance(process, step)
    seen, error = math.log(step.counted), process.count_variance(step.counted)
    surprise, doubt = seen - ahead.x, process.turn_variance
    spread, poor_error = ahead.xx + error, process.poor_count_variance
    readings = (
        (1 - poor - p.crash_chance - turning, surprise, spread, error),
        (poor, surprise, spread + poor_error, error + poor_error),
        (p.crash_chance, surprise + p.crash, spread + p.crash**2, error),
        (turning, surprise + p.turn, spread + doubt, error),
    )
    # Weighted sums over the readings, of the count's error e and of the pull u, where each
    # condition moves by its covariance with x times u. They start with a leap, which takes the
    # count at its word and leaves the conditions alone.
    total, ee = np.full_like(surprise, process.leap_weight), process.leap_weight * error
    e, u, eu, uu = np.zeros((4, len(surprise)))
    for chance, gap, variance, count_variance in readings:
        precision = 1 / variance
        share, pull = weight(chance, gap, precision), gap * precision
        total += share
        first = share * pull
        second = first * pull - share * precision
        u += first
        uu += second
        e += count_variance * first
        weighted = count_variance * second
        eu += weighted
        ee += count_variance * (share + weighted)
    scale = 1 / total
    e *= scale
    u *= scale
    with_x, uu = e * u - eu * scale, uu * scale - u * u
    # The last reading also moves g by a jump j of its own.
    j = (doubt * first - p.turn * share) * scale
    with_pull = (doubt * second - p.turn * first) * scale
    ju, je = with_pull - j * u, error * with_pull - j * e
    jj = doubt * (share * scale + with_pull) - (p.turn + j) * j
    xc, xk, xg = ahead.xc, ahead.xk, ahead.xg
    with_c, with_g = xc * uu, xg * uu + ju
    return Belief(
        x=seen - e,
        c=ahead.c + xc * u,
        k=ahead.k + xk * u,
        g=ahead.g + xg * u + j,
        xx=ee * scale - e * e,
        xc=xc * with_x,
        xk=xk * with_x,
        xg=xg * with_x - je,
        cc=ahead.cc + xc * with_c,
        ck=ahead.ck + xk * with_c,
        cg=ahead.cg + xc * with_g,
        kk=ahead.kk + xk * xk * uu,
        kg=ahead.kg + xk * with_g,
        gg=ahead.gg + xg * (with_g + ju) + jj,
        log_likelihood=ahead.log_likelihood + np.log(total),
    )
