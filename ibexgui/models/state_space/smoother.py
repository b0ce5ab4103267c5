"""The true numbers behind the counts, drawn backwards from the last year."""

import numpy as np

from ibexgui import progress
from ibexgui.arrays import Floats
from ibexgui.models.state_space.filter import Belief, Step, beliefs, passage, weight
from ibexgui.models.state_space.process import Process


def draw_histories(process: Process, steps: tuple[Step, ...], rng: np.random.Generator) -> Floats:
    """A history of true numbers for each draw, as (step, draw). NaN where nothing can be said."""
    filtered = list(beliefs(process, steps, None))
    x, c = filtered[-1].draw(rng)
    history = [x]
    for belief, step in zip(filtered[-2::-1], steps[:0:-1], strict=True):
        progress.report(len(history) / len(steps))
        if not belief.extinct and step.counted != 0:
            belief = _given_next_year(process, belief, step, x, c, rng)
        x, c = belief.draw(rng)
        history.append(x)
    numbers = np.exp(history[::-1])
    uncounted = np.array([step.counted is None for step in steps])
    numbers[uncounted & [belief.extinct for belief in filtered]] = np.nan
    return numbers


def _given_next_year(
    process: Process,
    belief: Belief,
    step: Step,
    next_x: Floats,
    next_c: Floats,
    rng: np.random.Generator,
) -> Belief:
    p = process.parameters
    expected, slope, variance = passage(process, belief, step)
    precision = 1 / (p.persistence**2 * belief.cc + process.conditions_variance)
    gap = next_c - p.persistence * belief.c
    known = _updated(belief, p.persistence * belief.xc, p.persistence * belief.cc, gap, precision)

    gap = next_x - expected - slope * (known.x - belief.x) - (known.c - belief.c)
    with_x, with_c = slope * known.xx + known.xc, slope * known.xc + known.cc
    spread = slope * with_x + with_c + variance
    ordinary = weight(1 - process.crash_chance, gap, 1 / spread)
    crash = weight(process.crash_chance, gap + p.crash, 1 / (spread + p.crash**2))
    luck = rng.random(len(gap)) * (ordinary + crash + process.leap_weight)
    loss = p.crash * (luck < crash)
    precision = (luck < crash + ordinary) / (spread + loss**2)
    return _updated(known, with_x, with_c, gap + loss, precision)


def _updated(
    belief: Belief, with_x: Floats, with_c: Floats, gap: Floats, precision: Floats
) -> Belief:
    """After seeing a value with these covariances, `gap` above its mean."""
    return belief._replace(
        x=belief.x + with_x * precision * gap,
        c=belief.c + with_c * precision * gap,
        xx=belief.xx - with_x**2 * precision,
        xc=belief.xc - with_x * with_c * precision,
        cc=belief.cc - with_c**2 * precision,
    )
