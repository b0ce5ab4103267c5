"""What follows from four constant rates. Rates are (rate, ...) and further axes are kept."""

import numpy as np

from ibexgui.arrays import Floats, Ints
from ibexgui.census.species import Ages
from ibexgui.models.life_cycle.ages import (
    BIRTHS,
    FEMALE,
    PAPER_AGES,
    fertility_by_age,
    survival_weights,
)

REPLACEMENT = 2.0
"""Kids in a female's lifetime that hold a colony steady: a daughter and a son."""

_NEAR_ZERO = 1e-9


def survival_by_age(rates: Floats, ages: Ages = PAPER_AGES) -> Floats:
    """The chance of surviving the next winter, as (sex, age, ...)."""
    return np.maximum(np.tensordot(survival_weights(ages), rates, 1), 0)


def survivorship(rates: Floats, ages: Ages = PAPER_AGES) -> Floats:
    """The share of the newborn that reach each age, as (sex, age, ...)."""
    reached = survival_by_age(rates, ages)[:, :-1].cumprod(axis=1)
    return np.concatenate([np.ones_like(reached[:, :1]), reached], axis=1)


def lifetime_kids(rates: Floats, ages: Ages = PAPER_AGES) -> Floats:
    """R0, the kids of both sexes that a newborn female can expect: the paper's equation 10."""
    return _kids_by_age(rates, ages).sum(axis=-1)


def renewal(rates: Floats, growth: float, ages: Ages = PAPER_AGES) -> Floats:
    """The Euler–Lotka sum, which is 1 for rates whose yearly growth is `growth`."""
    return _kids_by_age(rates, ages) @ growth ** -_breeding_ages(ages) / REPLACEMENT


def yearly_growth(rates: Floats, ages: Ages = PAPER_AGES) -> Floats:
    """λ, the factor by which a colony of stable ages grows in a year."""
    daughters = _kids_by_age(np.maximum(rates, _NEAR_ZERO), ages) / REPLACEMENT
    log_growth = np.zeros(daughters.shape[:-1])
    # Newton's method on the logarithm of the Euler–Lotka sum, which is convex and nearly straight.
    for _ in range(6):
        terms = daughters * np.exp(-np.multiply.outer(log_growth, _breeding_ages(ages)))
        total = terms.sum(axis=-1)
        log_growth = log_growth + np.log(total) * total / (terms * _breeding_ages(ages)).sum(
            axis=-1
        )
    return np.exp(log_growth)


def stable_ages(rates: Floats, *, before_births: bool = False, ages: Ages = PAPER_AGES) -> Floats:
    """The share of each (sex, age, ...) that the rates settle on, on the day of the count.

    Before the births, animals still have last summer's age.
    """
    rates = np.maximum(rates, _NEAR_ZERO)
    discount = np.exp(-np.multiply.outer(np.arange(ages.count), np.log(yearly_growth(rates, ages))))
    shares = survivorship(rates, ages) * discount
    if before_births:
        shares = shares * survival_by_age(rates, ages)
    return shares / shares.sum(axis=(0, 1))


def elasticities(rates: Floats, ages: Ages = PAPER_AGES) -> Floats:
    """For one set of rates: the percentage by which λ changes when each changes by 1%."""
    rates = np.maximum(rates, _NEAR_ZERO)
    weights = _kids_by_age(rates, ages) * yearly_growth(rates, ages) ** -_breeding_ages(ages)
    # How much each rate counts in a birth at each age.
    parts = survival_weights(ages)[FEMALE, :-1] * rates
    uses = (parts.T / np.maximum(parts.sum(axis=1), _NEAR_ZERO)).cumsum(axis=1)
    uses[BIRTHS] = 1
    return uses[:, _breeding_ages(ages) - 1] @ weights / (_breeding_ages(ages) @ weights)


def _breeding_ages(ages: Ages) -> Ints:
    return np.arange(ages.breeding, ages.count)


def _kids_by_age(rates: Floats, ages: Ages) -> Floats:
    """(..., breeding age)"""
    survival = np.maximum(np.tensordot(survival_weights(ages)[FEMALE, :-1], rates, 1), 0)
    reached = survival.cumprod(axis=0)[ages.breeding - 1 :]
    return np.moveaxis(rates[BIRTHS] * reached, 0, -1) * fertility_by_age(ages)[ages.breeding :]
