"""The model's parameters, and what is assumed of them before any count is seen.

The sampler works on scores, as (parameter, draw). All but the first are standard normal under
the prior; the first is ln K, whose prior follows the highest count so far.
"""

import math
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.species import IBEX, Species, Table

SCORES = (
    "capacity",
    "r",
    "persistence",
    "snow_cost",
    "snow_crowding",
    "deep_share",
    "roughness",
    "yearly_noise",
    "conditions_noise",
    "count_error",
    "crash",
    "poor_count_error",
    "crash_chance",
    "drift",
    "turn",
    "turn_chance",
    "fading",
)

Values = Floats | float
"""One for each draw, or one for all."""


@dataclass(frozen=True, eq=False)
class Parameters:
    """One value for each draw. Noises and errors are standard deviations on the log scale."""

    capacity: Floats
    """In the first way of counting. The capacity of each year drifts about it."""
    r: Floats
    persistence: Floats
    """The share of this year's conditions that lasts into the next."""
    yearly_noise: Floats
    conditions_noise: Floats
    """The spread of the conditions in the long run."""
    count_error: Floats
    crash: Floats
    """Both the mean and the standard deviation of the loss in a year of mass deaths."""
    poor_count_error: Floats
    """What bad weather or too few observers add to the error of a count."""
    snow_cost: Floats
    """The loss at capacity for each unit of a winter's severity. Exactly zero in some draws."""
    snow_crowding: Floats
    """The power of density by which that loss is multiplied."""
    deep_share: Floats
    crash_chance: Values = 0.06
    drift: Values = 0.0
    """Of ln K, in a year."""
    turn: Values = 0.0
    """The growth that a turn for the worse costs at first."""
    turn_chance: Values = 0.0
    fading: Values = 0.1
    """The share of a turn that wears off in a year."""

    @classmethod
    def of(cls, scores: Floats, species: Species = IBEX) -> "Parameters":
        """Scores that are left out are taken as zero."""
        priors, zeros = species.priors, np.zeros_like(scores[0])
        score = dict.fromkeys(SCORES, zeros) | dict(zip(SCORES, scores, strict=False))
        rough, (low, high) = score["roughness"], growth_range(species)
        return cls(
            capacity=np.exp(score["capacity"]),
            r=low * (high / low) ** _share(score["r"], rough, priors["growth"]),
            snow_cost=priors["snow"]["cost"] * np.maximum(score["snow_cost"], 0),
            **{name: _bounded(score[name], rough, p) for name, p in priors["bounded"].items()},
            **{name: _size(score[name], rough, p) for name, p in priors["sizes"].items()},
        )


def growth_range(species: Species) -> tuple[float, float]:
    growth = species.priors["growth"]
    return growth["low"], growth["high"]


def _capacity_prior(species: Species) -> Floats:
    return np.array([species.priors["capacity"][name] for name in ("weights", "means", "spreads")])


def _departure(score: Floats, roughness: Floats, prior: Table) -> Floats:
    return prior["spread"] * score + prior.get("roughness", 0) * roughness


def _share(score: Floats, roughness: Floats, prior: Table) -> Floats:
    return 1 / (1 + np.exp(-prior["centre"] - _departure(score, roughness, prior)))


def _bounded(score: Floats, roughness: Floats, prior: Table) -> Floats:
    return prior["low"] + (prior["high"] - prior["low"]) * _share(score, roughness, prior)


def _size(score: Floats, roughness: Floats, prior: Table) -> Floats:
    size = prior["median"] * np.exp(_departure(score, roughness, prior))
    return size / np.sqrt(1 + (size / prior["most"]) ** 2) if "most" in prior else size


def draw_scores(
    draws: int, highest_count: float, rng: np.random.Generator, species: Species = IBEX
) -> Floats:
    weights, means, spreads = _capacity_prior(species)
    scores = rng.standard_normal((len(SCORES), draws))
    part = rng.choice(len(weights), draws, p=weights / weights.sum())
    scores[0] = math.log(highest_count) + means[part] + spreads[part] * scores[0]
    return scores


def log_prior(scores: Floats, highest_count: float, species: Species = IBEX) -> Floats:
    """Up to a constant."""
    above = scores[0] - math.log(highest_count)
    density = sum(
        weight / spread * np.exp(-0.5 * ((above - mean) / spread) ** 2)
        for weight, mean, spread in _capacity_prior(species).T
    )
    return np.log(density + 1e-300) - 0.5 * np.einsum("sd,sd->d", scores[1:], scores[1:])
