"""How well a yearly exchange explains two colonies' counts: an extended Kalman filter.

The state is each colony's log number and its lasting conditions. Their years are correlated, and
counts have error: either, left out, would pass for an exchange.
"""

from dataclasses import dataclass

import numpy as np

from ibexgui import limits
from ibexgui.arrays import Floats
from ibexgui.census.species import Species
from ibexgui.models.state_space.parameters import SCORES, Parameters
from ibexgui.models.state_space.process import MOST_CROWDED

_OWN = ("capacity", "r", "roughness", "yearly_noise", "conditions_noise", "count_error")
_COMMON = ("share", "together", "persistence", "r")
DIMENSIONS = len(_COMMON) + 2 * len(_OWN)
"""The scores of a draw, all standard normal before the counts are seen."""
_SHARE_CENTRE, _SHARE_SPREAD = -0.01, 0.1
"""A normal cut off at zero: about half the links carry nothing, and one in twenty over 15%."""
_R_CENTRE, _R_ALIKE = 0.5, 0.6
"""Neighbours' r are alike, and lean high: a quick recovery must not pass for immigration."""
_CAPACITY_CENTRE, _CAPACITY_SPREAD = 0.2, 0.6
"""Of ln(K / highest count)."""
_FEWEST_LEFT = 0.1
_TAILS = 6
"""Student's degrees of freedom, so that one crash or poor count decides nothing."""


@dataclass(frozen=True, eq=False)
class Pair:
    """Real animals as (colony, year), from a year in which both were counted."""

    counts: Floats
    """NaN where there is none."""
    removed: Floats
    species: Species


def share_of(scores: Floats) -> Floats:
    return (_SHARE_CENTRE + _SHARE_SPREAD * scores[0]).clip(0, limits.CROSSING)


def _parameters(pair: Pair, scores: Floats) -> Parameters:
    """As (colony, draw), under the species' own priors."""
    own = scores[len(_COMMON) :].reshape(len(_OWN), 2, -1)
    named = dict(zip(_OWN, own, strict=True))
    highest = np.log(np.nanmax(pair.counts, axis=1, keepdims=True))
    named["capacity"] = highest + _CAPACITY_CENTRE + _CAPACITY_SPREAD * named["capacity"]
    named["persistence"] = np.broadcast_to(scores[2], own[0].shape)
    named["r"] = _R_CENTRE + np.sqrt(_R_ALIKE) * scores[3] + np.sqrt(1 - _R_ALIKE) * named["r"]
    zeros = np.zeros_like(own[0])
    return Parameters.of(np.array([named.get(name, zeros) for name in SCORES]), pair.species)


def log_likelihood(pair: Pair, scores: Floats) -> Floats:
    p, share, draws = _parameters(pair, scores), share_of(scores), scores.shape[1]
    small = pair.species.priors["small_numbers"]
    together = 0.98 / (1 + np.exp(-0.3 - 1.5 * scores[1]))
    correlation = np.array([[np.ones(draws), together], [together, np.ones(draws)]])
    yearly = correlation * p.yearly_noise * p.yearly_noise[:, np.newaxis]
    lasting = correlation * p.conditions_noise * p.conditions_noise[:, np.newaxis]
    persistence, both = p.persistence[0], [0, 1]
    renewal = lasting * (1 - persistence**2)

    mean, covariance = np.zeros((4, draws)), np.zeros((4, 4, draws))
    mean[:2] = np.log(pair.counts[:, :1])
    covariance[both, both] = p.count_error**2 + small["counting"] / pair.counts[:, :1]
    covariance[2:, 2:] = lasting
    total = np.zeros(draws)
    for removed, counts in zip(pair.removed.T, pair.counts.T[1:], strict=False):
        number = np.exp(mean[:2])
        left = np.maximum(number - removed[:, np.newaxis], _FEWEST_LEFT * number)
        entering = left + share * (left[::-1] - left)
        crowding = p.r * np.minimum(entering / p.capacity, MOST_CROWDED)
        mean[:2] = (np.log(entering) + p.r - crowding + mean[2:]).clip(-5, 25)
        mean[2:] *= persistence
        damping = (1 - crowding) / entering
        stay = np.minimum(damping * (1 - share) * number, 2)
        come = np.minimum(damping * share * number[::-1], 2)
        for side in (covariance, covariance.swapaxes(0, 1)):
            side[:2] = stay[:, None] * side[:2] + come[:, None] * side[1::-1] + side[2:]
            side[2:] *= persistence
        covariance[:2, :2] += yearly
        covariance[both, both] += small["births_and_deaths"] / np.maximum(entering, 1)
        covariance[2:, 2:] += renewal
        for colony in np.flatnonzero(np.isfinite(counts)).tolist():
            error = p.count_error[colony] ** 2 + small["counting"] / counts[colony]
            total += _learn(mean, covariance, colony, np.log(counts[colony]), error)
    return total


def _learn(mean: Floats, covariance: Floats, row: int, seen: float, error: Floats) -> Floats:
    """Takes in one count, and gives its log density."""
    spread, gap = covariance[row, row] + error, seen - mean[row]
    gain = covariance[row] / spread
    mean += gain * gap
    covariance -= gain * covariance[row][:, np.newaxis]
    return -0.5 * (np.log(spread) + (_TAILS + 1) * np.log1p(gap * gap / (spread * _TAILS)))
