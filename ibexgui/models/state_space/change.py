"""Whether a colony's conditions have changed, since when, and what carries the change."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.state_space.belief import C, G, K, X
from ibexgui.models.state_space.process import Process
from ibexgui.models.state_space.smoother import Pasts
from ibexgui.models.state_space.steps import Step

SURE = 0.9
NOTABLE = 0.03
"""The least change in yearly growth that is worth telling."""
YEARS_BEFORE = 5
LONGEST = 15
"""Years after which a change is simply how the colony lives."""
YEARS_SINCE = 2
"""One year alone is luck, or a crash."""
MOSTLY = 2 / 3


class Carrier(StrEnum):
    BIRTHS = "births"
    SURVIVAL = "survival"
    BOTH = "both"
    UNKNOWN = "unknown"


@dataclass(frozen=True)
class Change:
    since: int
    """The first count that shows it."""
    growth: tuple[float, float, float]
    """Of the yearly growth now, against before, at the present size: its 5, 50 and 95% points."""
    carrier: Carrier


def lasting_change(
    process: Process,
    steps: tuple[Step, ...],
    pasts: Pasts,
    last_year: int,
    rng: np.random.Generator,
) -> Change | None:
    """None where the counts show none."""
    if len(steps) <= YEARS_BEFORE + YEARS_SINCE or not np.isfinite(pasts.states[-1]).all():
        return None
    births = np.array([step.drawn_births(pasts.states.shape[-1], rng) for step in steps[1:]])
    growth = _conditions(process, steps, pasts.states)[1:] + births
    split = _best_split(growth.mean(axis=1))
    change = growth[-1] - growth[:split].mean(axis=0)
    low, middle, high = np.quantile(change, (0.05, 0.5, 0.95)).tolist()
    if abs(middle) < NOTABLE or np.mean(change * middle > 0) < SURE:
        return None
    carrier = Carrier.UNKNOWN
    classed = [bool(step.births and step.births.classified) for step in steps[1:]]
    if any(classed[:split]) and any(classed[split:]):
        share = np.median(births[-1] - births[:split].mean(axis=0)) / middle
        carrier = Carrier.SURVIVAL if share < 1 - MOSTLY else Carrier.BOTH
        carrier = Carrier.BIRTHS if share > MOSTLY else carrier
    return Change(last_year - len(growth) + split + 1, (low, middle, high), carrier)


def _conditions(process: Process, steps: tuple[Step, ...], states: Floats) -> Floats:
    """The growth that each year's conditions would give a colony of the present size."""
    present = np.exp(states[-1, X] - steps[-1].level - steps[-1].jump - states[:, K])
    return process.logistic_growth(present) + states[:, C] + states[:, G]


def _best_split(path: Floats) -> int:
    """The years before the step that explains most of a path."""

    def explained(split: int) -> float:
        step = path[split:].mean() - path[:split].mean()
        return float(step**2 * split * (len(path) - split))

    return max(
        range(max(YEARS_BEFORE, len(path) - LONGEST), len(path) - YEARS_SINCE + 1), key=explained
    )
