"""The model's parameters, and what is assumed of them before any count is seen.

The sampler works on scores, as (parameter, draw). All but the first are standard normal under
the prior; the first is ln K, whose prior follows the highest count so far.
"""

import math
from dataclasses import dataclass

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.paths import resource_table

PRIORS = resource_table("priors.toml")
R_RANGE: tuple[float, float] = (PRIORS["growth"]["low"], PRIORS["growth"]["high"])
SCORES = 12


@dataclass(frozen=True, eq=False)
class Parameters:
    """One value for each draw. Noises are standard deviations on the log scale."""

    capacity: Floats
    r: Floats
    persistence: Floats
    """The share of this year's conditions that lasts into the next."""
    delay: Floats
    """The share of crowding that acts through the conditions of later years."""
    yearly_noise: Floats
    conditions_noise: Floats
    """The spread of the conditions in the long run."""
    count_error: Floats
    crash: Floats
    """The mean loss in a year of mass deaths."""
    snow_cost: Floats
    """The loss at capacity for each unit of a winter's severity. Exactly zero in some draws."""
    snow_crowding: Floats
    """The power of density by which that loss is multiplied."""
    deep_share: Floats

    @classmethod
    def of(cls, scores: Floats) -> "Parameters":
        k, r, lasting, delay, overall, yearly, slow, count, crash, snow, crowding, deep = scores
        noise = PRIORS["noise"]

        def noise_of(name: str, score: Floats) -> Floats:
            return noise[name] * np.exp(noise["overall"] * overall + noise["own"] * score)

        low, high = R_RANGE
        return cls(
            capacity=np.exp(k),
            r=low * (high / low) ** _share(r, PRIORS["growth"]),
            persistence=_between(lasting, PRIORS["persistence"]),
            delay=_between(delay, PRIORS["delay"]),
            yearly_noise=noise_of("yearly", yearly),
            conditions_noise=noise_of("conditions", slow),
            count_error=noise_of("count", count),
            crash=PRIORS["crash"]["size"]
            * noise["yearly"]
            * np.exp(
                PRIORS["crash"].get("tie", 1) * noise["overall"] * overall
                + PRIORS["crash"]["spread"] * crash
            ),
            snow_cost=PRIORS["snow"]["cost"] * np.maximum(snow, 0),
            snow_crowding=3 / (1 + np.exp(-1.5 * crowding + 0.5)),
            deep_share=1 / (1 + np.exp(-1.5 * deep)),
        )


def _share(score: Floats, prior: dict[str, float]) -> Floats:
    return 1 / (1 + np.exp(-prior["centre"] - prior["spread"] * score))


def _between(score: Floats, prior: dict[str, float]) -> Floats:
    return prior["low"] + (prior["high"] - prior["low"]) * _share(score, prior)


def _capacity_mixture() -> Floats:
    c = PRIORS["capacity"]
    w, a, b = c["far"]
    return np.array([c["near"], [w, (a + b) / 2, (b - a) / 3.2], c["wide"]]).T


def draw_scores(draws: int, highest_count: float, rng: np.random.Generator) -> Floats:
    scores = rng.standard_normal((SCORES, draws))
    weights, means, spreads = _capacity_mixture()
    part = rng.choice(len(weights), draws, p=weights / weights.sum())
    scores[0] = math.log(highest_count) + means[part] + spreads[part] * scores[0]
    return scores


def log_prior(scores: Floats, highest_count: float) -> Floats:
    """Up to a constant."""
    above = scores[0] - math.log(highest_count)
    density = sum(
        weight / spread * np.exp(-0.5 * ((above - mean) / spread) ** 2)
        for weight, mean, spread in _capacity_mixture().T
    )
    return np.log(density + 1e-300) - 0.5 * np.einsum("ij,ij->j", scores[1:], scores[1:])
