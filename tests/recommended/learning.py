"""Learns the centres of the priors from real herds: `python -m tests.recommended.learning`.

Every herd is forecast once under the starting priors. Moving a prior's centre reweights those
runs, which gives the slope of each forecast against each centre without another fit. The centres
are then moved so as to lower the error, at a cost for counts below the band. Leaving a site
out leaves its forecasts out of that sum, so its priors owe nothing to it.
"""

from copy import deepcopy
from dataclasses import dataclass, replace

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from ibexgui.census.species import IBEX
from ibexgui.models.state_space.parameters import SCORES, log_prior
from ibexgui.simulation.backtest import SMALLEST
from ibexgui.simulation.dynamics import Streams
from ibexgui.simulation.loop import BLOCK_RUNS
from ibexgui.simulation.projection import PERCENTS
from ibexgui.simulation.state_space_runs import Drivers
from tests.recommended.herds import SEED, origins, real_herds, site_of
from tests.recommended.records import SEVEN
from tests.support import real_colony

START = {
    "r": 0.0,
    "persistence": 0.3,
    "yearly_noise": 0.035,
    "conditions_noise": 0.037,
    "count_error": 0.035,
    "poor_count_error": 0.16,
    "crash": 0.16,
    "crash_chance": 0.06,
    "drift": 0.04,
    "turn": 0.1,
    "turn_chance": 0.02,
    "fading": 0.1,
}
START_CAPACITY = (-0.15, 0.85)
LEVELS = np.array(PERCENTS) / 100
# The costs, against the mean logarithm of the error.
MISSES_BELOW = 2.0
MOVING = 0.1
NEAR_IBEX = 3
"""The weight of each of the seven long series, against a herd of the many."""


def species_with(moves):
    """The ibex, with each centre moved from its start by so many of its spreads."""
    priors = deepcopy(IBEX.priors)
    for (name, start), move in zip(START.items(), moves, strict=False):
        prior = (priors["sizes"] | priors["bounded"]).get(name, priors["growth"])
        shift = float(move) * prior["spread"]
        if "median" in prior:
            prior["median"] = float(f"{start * np.exp(shift):.3g}")
        else:
            prior["centre"] = round(start + shift, 2)
    capacity = priors["capacity"]
    for part, (start, move) in enumerate(zip(START_CAPACITY, moves[len(START) :], strict=True)):
        capacity["means"][part] = round(start + float(move) * capacity["spreads"][part], 2)
    return replace(IBEX, priors=priors)


CENTRES = len(START) + len(START_CAPACITY)
STARTING = species_with(np.zeros(CENTRES))
_NUDGE = 0.2
_NUDGED = [species_with(_NUDGE * row) for row in np.eye(CENTRES)[len(START) :]]


def _leverage(model):
    """(centre, run): how a move of each centre changes the log weight of each run."""
    scores = Drivers(model.posterior, BLOCK_RUNS, Streams(SEED, 0)).scores
    highest = model.posterior.cloud.evidence.highest_count
    plain, *nudged = (log_prior(scores, highest, one) for one in (STARTING, *_NUDGED))
    rows = np.vstack([scores[[SCORES.index(name) for name in START]], (nudged - plain) / _NUDGE])
    return rows - rows.mean(axis=1, keepdims=True)


def _line(values, leverage):
    """(level, 1 + centre): the quantiles, and their slopes."""
    low, points, high = np.quantile(values, [LEVELS - 0.025, LEVELS, LEVELS + 0.025])
    spacing = ((high - low) / 0.05)[:, np.newaxis] + 1e-6
    below = expit((points[:, np.newaxis] - values) / (0.015 * spacing))
    return np.c_[points, -spacing * (below @ leverage.T) / len(values)]


@dataclass(frozen=True)
class Forecasts:
    """One herd's, each as a line in the moves. Quantiles have the later log count taken off."""

    site: str
    near: np.ndarray
    far: np.ndarray

    @classmethod
    def of(cls, colony):
        near, far = [], []
        for origin in origins(replace(colony, species=STARTING)):
            leverage = _leverage(origin.model)
            for kept, years in ((near, origin.near), (far, origin.far)):
                for ahead in years:
                    gaps = np.maximum(origin.counts[ahead], SMALLEST) / origin.later[ahead]
                    kept.append(_line(np.log(gaps), leverage))
        return cls(site_of(colony.name), np.array(near), np.array(far))


def _log_loss(lines, at):
    gaps, soft = lines @ at, 0.05 * np.ptp(lines[..., 0], axis=1, keepdims=True)
    return np.log(((0.5 - LEVELS) * gaps + np.hypot(gaps, soft) / 2).sum())


def _share_below(lines, at):
    return expit(lines[:, 0] @ at / (0.05 * np.ptp(lines[..., 0], axis=1))).mean()


def best_moves(herds):
    def mean(measure, kind, at):
        having = [herd for herd in herds if len(getattr(herd, kind))]
        weights = [NEAR_IBEX if herd.site in SEVEN else 1 for herd in having]
        return np.average([measure(getattr(herd, kind), at) for herd in having], weights=weights)

    def cost(moves):
        at = np.r_[1, moves]
        below = np.array([mean(_share_below, kind, at) for kind in ("near", "far")])
        hopeful = MISSES_BELOW * (np.maximum(below - LEVELS[0], 0) ** 2).sum()
        return mean(_log_loss, "near", at) + hopeful + MOVING * moves @ moves

    return minimize(cost, np.zeros(CENTRES), method="L-BFGS-B").x


def teaching_herds():
    return real_herds() | {name: real_colony(name) for name in SEVEN}


def species_without_each_site(herds):
    sites = dict.fromkeys(herd.site for herd in herds)
    return {site: species_with(best_moves([h for h in herds if h.site != site])) for site in sites}


if __name__ == "__main__":
    learned = species_with(best_moves([Forecasts.of(one) for one in teaching_herds().values()]))
    for section in ("growth", "capacity", "bounded", "sizes"):
        print(f"[priors.{section}]", learned.priors[section], sep="\n")
