"""The model's parameters, and what is assumed of them before any count is seen.

The sampler works on scores, as (parameter, draw). All but the first are standard normal under
the prior; the first is ln K, whose prior follows the highest count so far.
"""

import math
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.census.species import IBEX, Species

_SCORES = 12


@dataclass(frozen=True, eq=False)
class Parameters:
    """One value for each draw. Noises and errors are standard deviations on the log scale."""

    capacity: Floats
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

    @classmethod
    def of(cls, scores: Floats, species: Species = IBEX) -> "Parameters":
        log_capacity, r, persistence, snow, crowding, deep, shared, *own = scores
        priors = species.priors
        noise, (low, high) = priors["noise"], growth_range(species)
        sizes = {
            name: median * np.exp(noise["shared_spread"] * shared + noise["own_spread"] * score)
            for (name, median), score in zip(noise["medians"].items(), own, strict=True)
        }
        largest = priors["rare"]["largest_crash"]
        sizes["crash"] = largest * np.tanh(sizes["crash"] / largest)
        return cls(
            capacity=np.exp(log_capacity),
            r=low * (high / low) ** _share(r, priors["growth"]),
            persistence=_bounded(persistence, priors["persistence"]),
            snow_cost=priors["snow"]["cost"] * np.maximum(snow, 0),
            snow_crowding=_bounded(crowding, priors["snow"]["crowding"]),
            deep_share=_bounded(deep, priors["snow"]["deep_share"]),
            **sizes,
        )


def growth_range(species: Species) -> tuple[float, float]:
    growth = species.priors["growth"]
    return growth["low"], growth["high"]


def _capacity_prior(species: Species) -> Floats:
    return np.array([species.priors["capacity"][name] for name in ("weights", "means", "spreads")])


def _share(score: Floats, prior: dict[str, float]) -> Floats:
    return 1 / (1 + np.exp(-prior["centre"] - prior["spread"] * score))


def _bounded(score: Floats, prior: dict[str, float]) -> Floats:
    return prior["low"] + (prior["high"] - prior["low"]) * _share(score, prior)


def draw_scores(
    draws: int, highest_count: float, rng: np.random.Generator, species: Species = IBEX
) -> Floats:
    weights, means, spreads = _capacity_prior(species)
    scores = rng.standard_normal((_SCORES, draws))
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
    return np.log(density + 1e-300) - 0.5 * (scores[1:] ** 2).sum(axis=0)
