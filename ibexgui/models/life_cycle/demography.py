"""What follows from four constant rates. Rates are (rate, ...) and further axes are kept."""

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.life_cycle.ages import (
    AGES,
    BIRTHS,
    BREEDING_AGE,
    FEMALE,
    RATES,
    SURVIVAL_RATE,
)

REPLACEMENT = 2.0
"""Kids in a female's lifetime that hold a colony steady: a daughter and a son."""

_BREEDING_AGES = np.arange(BREEDING_AGE, AGES)
_NEAR_ZERO = 1e-9


def survival_by_age(rates: Floats) -> Floats:
    """The chance of surviving the next winter, as (sex, age, ...)."""
    survival = rates[SURVIVAL_RATE]
    return np.concatenate([survival, np.zeros_like(survival[:, :1])], axis=1)


def survivorship(rates: Floats) -> Floats:
    """The share of the newborn that reach each age, as (sex, age, ...)."""
    reached = rates[SURVIVAL_RATE].cumprod(axis=1)
    return np.concatenate([np.ones_like(reached[:, :1]), reached], axis=1)


def lifetime_kids(rates: Floats) -> Floats:
    """R0, the kids of both sexes that a newborn female can expect: the paper's equation 10."""
    return _kids_by_age(rates).sum(axis=-1)


def renewal(rates: Floats, growth: float) -> Floats:
    """The Euler–Lotka sum, which is 1 for rates whose yearly growth is `growth`."""
    return _kids_by_age(rates) @ growth**-_BREEDING_AGES / REPLACEMENT


def yearly_growth(rates: Floats) -> Floats:
    """λ, the factor by which a colony of stable ages grows in a year."""
    daughters = _kids_by_age(np.maximum(rates, _NEAR_ZERO)) / REPLACEMENT
    log_growth = np.zeros(daughters.shape[:-1])
    # Newton's method on the logarithm of the Euler–Lotka sum, which is convex and nearly straight.
    for _ in range(6):
        terms = daughters * np.exp(-np.multiply.outer(log_growth, _BREEDING_AGES))
        total = terms.sum(axis=-1)
        log_growth = log_growth + np.log(total) * total / (terms * _BREEDING_AGES).sum(axis=-1)
    return np.exp(log_growth)


def stable_ages(rates: Floats, *, before_births: bool = False) -> Floats:
    """The share of each (sex, age, ...) that the rates settle on, on the day of the count.

    Before the births, animals still have last summer's age.
    """
    rates = np.maximum(rates, _NEAR_ZERO)
    discount = np.exp(-np.multiply.outer(np.arange(AGES), np.log(yearly_growth(rates))))
    shares = survivorship(rates) * discount
    if before_births:
        shares = shares * survival_by_age(rates)
    return shares / shares.sum(axis=(0, 1))


def elasticities(rates: Floats) -> Floats:
    """For one set of rates: the percentage by which λ changes when each changes by 1%."""
    rates = np.maximum(rates, _NEAR_ZERO)
    weights = _kids_by_age(rates) * yearly_growth(rates) ** -_BREEDING_AGES
    # How often each rate is a factor in a birth at each age.
    uses = np.equal.outer(np.arange(len(RATES)), SURVIVAL_RATE[FEMALE]).cumsum(axis=1)
    uses[BIRTHS] = 1
    return uses[:, _BREEDING_AGES - 1] @ weights / (_BREEDING_AGES @ weights)


def _kids_by_age(rates: Floats) -> Floats:
    """(..., breeding age)"""
    reached = rates[SURVIVAL_RATE[FEMALE]].cumprod(axis=0)[BREEDING_AGE - 1 :]
    return np.moveaxis(rates[BIRTHS] * reached, 0, -1)
