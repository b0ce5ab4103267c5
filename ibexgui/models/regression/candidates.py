"""The equations that are tried for each rate."""

from dataclasses import dataclass
from enum import StrEnum
from functools import cache, cached_property
from itertools import combinations

import numpy as np

from ibexgui.arrays import Floats


class Rate(StrEnum):
    TOTAL = "total"
    KIDS = "kids"
    FEMALES = "females"
    MALES = "males"
    WEANING = "weaning"


CLASS_RATES = (Rate.KIDS, Rate.FEMALES, Rate.MALES, Rate.WEANING)


class Form(StrEnum):
    CONTINUOUS = "continuous"
    THRESHOLD = "threshold"
    SHARED = "shared"
    """A threshold with one intercept for both regimes (Jacobson et al. 2004)."""


class Density(StrEnum):
    NONE = "none"
    ALL = "all"
    OWN = "own"
    """The group that the class lives with: males, or females and kids."""


class Term(StrEnum):
    D = "D"
    S = "S"
    SD = "SD"
    S2 = "S2"
    D2 = "D2"


INTERCEPT = "1"
LOW, HIGH = "low", "high"
REGIME_TERMS = (Term.D, Term.S, Term.SD)
POWERS = {INTERCEPT: (0, 0), "D": (1, 0), "S": (0, 1), "SD": (1, 1), "S2": (0, 2), "D2": (2, 0)}
"""Each term's powers of density and of snow."""

Coefficient = tuple[str, str]
"""A regime, empty where the coefficient holds in all winters, and a term."""


@dataclass(frozen=True)
class Candidate:
    form: Form = Form.CONTINUOUS
    density: Density = Density.NONE
    terms: tuple[Term, ...] = ()

    @classmethod
    def of(cls, form: Form, terms: tuple[Term, ...], density: Density = Density.ALL) -> "Candidate":
        """Equal to the listed candidate with these terms, whatever their order."""
        ordered = tuple(term for term in Term if term in terms)
        crowded = any(POWERS[term][0] for term in ordered)
        return cls(form, density if crowded else Density.NONE, ordered)

    @property
    def has_regimes(self) -> bool:
        return self.form is not Form.CONTINUOUS

    @cached_property
    def uses_snow(self) -> bool:
        return self.has_regimes or any(POWERS[term][1] for term in self.terms)

    @property
    def uses_density(self) -> bool:
        return self.density is not Density.NONE

    @property
    def has_interaction(self) -> bool:
        """The effect of density depends on the snow."""
        return Term.SD in self.terms or (self.has_regimes and self.uses_density)

    @cached_property
    def coefficients(self) -> tuple[Coefficient, ...]:
        return tuple(
            (regime, str(term))
            for term in (INTERCEPT, *self.terms)
            for regime in ((LOW, HIGH) if self._is_split(term) else ("",))
        )

    @cached_property
    def per_regime(self) -> int:
        """The coefficients that each side of the threshold must support alone."""
        return sum(regime == HIGH for regime, _ in self.coefficients)

    def _is_split(self, term: str) -> bool:
        return self.form is Form.THRESHOLD or (self.form is Form.SHARED and term != INTERCEPT)

    def design(self, density: Floats, snow_m: Floats, threshold_m: float) -> Floats:
        """What multiplies each coefficient, along a new last axis."""
        columns = [column(c, density, snow_m, threshold_m) for c in self.coefficients]
        return np.stack(columns, axis=-1)


def column(coefficient: Coefficient, density: Floats, snow_m: Floats, threshold_m: float) -> Floats:
    regime, term = coefficient
    density_power, snow_power = POWERS[term]
    # An unknown snow to the power 0 is 1, so models without snow need no special case.
    values = density**density_power * snow_m**snow_power
    return values * ((snow_m >= threshold_m) == (regime == HIGH)) if regime else values


@cache
def candidates_of(rate: Rate, form: Form) -> tuple[Candidate, ...]:
    pool = tuple(Term) if form is Form.CONTINUOUS else REGIME_TERMS
    densities = (Density.ALL,) if rate is Rate.TOTAL else (Density.ALL, Density.OWN)
    listed = (
        Candidate.of(form, terms, density)
        for density in densities
        for size in range(1 if form is Form.SHARED else 0, len(pool) + 1)
        for terms in combinations(pool, size)
    )
    return tuple(dict.fromkeys(listed))


@cache
def ranked_candidates(rate: Rate, with_snow: bool) -> tuple[Candidate, ...]:
    listed = (*candidates_of(rate, Form.CONTINUOUS), *candidates_of(rate, Form.THRESHOLD))
    return tuple(candidate for candidate in listed if with_snow or not candidate.uses_snow)
