"""The true numbers and the conditions behind the counts, drawn backwards from the last year."""

from typing import NamedTuple

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Floats
from ibexgui.models.state_space.belief import Belief, C, G, K, X, drawn
from ibexgui.models.state_space.filter import beliefs, passage, turn_chance
from ibexgui.models.state_space.parameters import Values
from ibexgui.models.state_space.process import Process, weight
from ibexgui.models.state_space.steps import Step


class Pasts(NamedTuple):
    """One past for each draw."""

    numbers: Floats
    """(step, draw), and NaN where nothing can be said."""
    states: Floats
    """(step, row of `Belief.mean`, draw)"""


def draw_histories(process: Process, steps: tuple[Step, ...], rng: np.random.Generator) -> Floats:
    """A history of true numbers for each draw, as (step, draw). NaN where nothing can be said."""
    return draw_pasts(process, steps, rng).numbers


def draw_pasts(process: Process, steps: tuple[Step, ...], rng: np.random.Generator) -> Pasts:
    filtered = list(beliefs(process, steps, None))
    backwards = [filtered[-1].draw_state(rng)]
    for belief, step in zip(filtered[-2::-1], steps[:0:-1], strict=True):
        progress.report(len(backwards) / len(steps))
        if belief.extinct or step.counted == 0:
            backwards.append(belief.draw_state(rng))
        else:
            backwards.append(_given_next_year(process, belief, step, backwards[-1], rng))
    states = np.array(backwards[::-1])
    numbers = np.exp(states[:, X])
    uncounted = np.array([step.counted is None for step in steps])
    numbers[uncounted & [belief.extinct for belief in filtered]] = np.nan
    return Pasts(numbers, states)


def _given_next_year(
    process: Process, belief: Belief, step: Step, later: Floats, rng: np.random.Generator
) -> Floats:
    p, mean, covariance = process.parameters, belief.mean, belief.covariance

    def learn(row: int, slope: Values, gap: Floats, precision: Floats) -> None:
        """From a value that is `slope` times a row plus noise, and lies `gap` above its mean."""
        shared = slope * covariance[row]
        mean[:] += shared * precision * gap
        covariance[:] -= shared * shared[:, np.newaxis] * precision

    def learn_from_later(row: int, slope: Values, noise: Values) -> None:
        gap = later[row] - slope * mean[row]
        learn(row, slope, gap, 1 / (slope**2 * covariance[row, row] + noise + 1e-12))

    def mixed(gap: Floats, spread: Floats, chance: Values, size: Values, doubt: Values) -> Floats:
        """The odds of a loss of that size, against an ordinary year."""
        ordinary = weight(1 - chance, gap, 1 / spread)
        return np.array([ordinary, weight(chance, gap + size, 1 / (spread + doubt))])

    luck = rng.random((2, len(belief.x)))
    level = process.method_variance * step.new_method
    learn_from_later(C, p.persistence, process.conditions_variance)
    learn_from_later(K, process.drift_lasting, process.drift_variance + level)

    gap, spread = later[G] - process.lasting * mean[G], process.lasting**2 * covariance[G, G]
    # The filter's merging has spread each possible turn over all draws. Without as much slack
    # here, a draw that is no turn's doing would grow without end on its way back.
    turning = turn_chance(process, step)
    spread = np.maximum(spread, 0) + turning * p.turn**2 + 1e-12
    ordinary, turn = mixed(gap, spread, turning, p.turn, process.turn_variance)
    turned = luck[0] * (ordinary + turn) < turn
    learn(G, process.lasting, gap + turned * p.turn, 1 / (spread + turned * process.turn_variance))

    shift = (later[K] - process.drift_lasting * mean[K]) * step.new_method
    that_year = belief._replace(c=later[C], k=later[K] - shift, g=later[G])
    expected, slope, variance, _ = passage(process, that_year, step)
    gap = later[X] - step.jump - shift - expected - slope * (mean[X] - belief.x)
    spread = slope**2 * covariance[X, X] + variance + covariance[K, K] * step.new_method
    ordinary, crash = mixed(gap, spread, p.crash_chance, p.crash, p.crash**2)
    drawn_weight = luck[1] * (ordinary + crash + process.leap_weight)
    loss = p.crash * (drawn_weight < crash)
    learn(X, slope, gap + loss, (drawn_weight < crash + ordinary) / (spread + loss**2))
    return drawn(mean, covariance, rng)
