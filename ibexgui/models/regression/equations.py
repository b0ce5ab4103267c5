"""Chosen candidates with their coefficients, uncertainty and noise: what a projection runs on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.regression.bootstrap import Regression, bootstrap
from ibexgui.models.regression.candidates import Candidate, Density, Rate
from ibexgui.models.regression.fitting import EXACT_VARIANCE, Fit, Threshold
from ibexgui.models.regression.rates import Observations, own_density

FEWEST_COMMON_YEARS = 5
"""With fewer years in which all rates were seen, their noises are taken as independent."""

Range = tuple[float, float]
ANY: Range = (0.0, np.inf)


@dataclass(frozen=True, eq=False)
class Equation:
    rate: Rate
    candidate: Candidate
    threshold: Threshold
    fit: Floats
    unbiased: Floats
    draws: Floats
    """(resample, coefficient)"""
    residual_sd: float

    def design(self, density: Floats, snow_m: Floats) -> Floats:
        return self.candidate.design(density, snow_m, self.threshold.metres)

    def design_for(self, classes: Floats, snow_m: Floats) -> Floats:
        """`design` at the density that the candidate feels, from (class, …) counted animals."""
        apart = self.candidate.density is Density.OWN
        return self.design(own_density(self.rate if apart else Rate.TOTAL, classes), snow_m)

    @property
    def mean(self) -> Floats:
        return self.draws.mean(axis=0)

    @property
    def sd(self) -> Floats:
        return self.draws.std(axis=0, ddof=1)

    @property
    def cv(self) -> Floats:
        size = np.abs(self.mean)
        return np.divide(self.sd, size, out=np.full_like(size, np.nan), where=size > 0)

    @property
    def is_exact(self) -> bool:
        return self.residual_sd**2 < 100 * EXACT_VARIANCE


@dataclass(frozen=True, eq=False)
class System:
    """The total's equation alone, or those of the four class rates."""

    equations: Mapping[Rate, Equation]
    """Row i of every equation's draws comes from the same resample."""
    correlation: Floats
    total_range: Range
    snow_range: Range = ANY

    @property
    def by_class(self) -> bool:
        return Rate.TOTAL not in self.equations

    @property
    def uses_snow(self) -> bool:
        return any(equation.candidate.uses_snow for equation in self.equations.values())

    @property
    def is_resampled(self) -> bool:
        return all(len(equation.draws) > 1 for equation in self.equations.values())

    @property
    def noise_factor(self) -> Floats:
        """Turns independent standard normal draws into the rates' joint noise."""
        variances, axes = np.linalg.eigh(self.correlation)
        sds = np.array([equation.residual_sd for equation in self.equations.values()])
        return sds[:, None] * (axes * np.sqrt(np.maximum(variances, 0))) @ axes.T

    def without_noise(self) -> "System":
        """The paper's bands: parameter uncertainty only."""
        quiet = {rate: replace(each, residual_sd=0.0) for rate, each in self.equations.items()}
        return replace(self, equations=quiet)

    def reference(self) -> "System":
        """The unbiased values, with neither noise nor uncertainty."""
        fixed = {rate: replace(e, draws=e.unbiased[None]) for rate, e in self.equations.items()}
        return replace(self, equations=fixed).without_noise()


def system_of(
    chosen: Sequence[tuple[Observations, Fit]], threshold: Threshold, rng: np.random.Generator
) -> System:
    regressions = [
        Regression(
            seen.years,
            fit.candidate.design(
                seen.density(fit.candidate.density), seen.snow_m, threshold.metres
            ),
            seen.log_rate,
        )
        for seen, fit in chosen
    ]
    equations = {}
    for (seen, fit), draws in zip(chosen, bootstrap(regressions, rng), strict=True):
        values = np.array(fit.values)
        unbiased = 2 * values - draws.mean(axis=0)
        sd = (fit.sse / (seen.n - fit.p)) ** 0.5
        equations[seen.rate] = Equation(
            seen.rate, fit.candidate, threshold, values, unbiased, draws, sd
        )
    snowy = [seen.snow_m for seen, fit in chosen if fit.candidate.uses_snow]
    return System(
        equations,
        _correlation(regressions, list(equations.values())),
        _common_range([seen.total for seen, _ in chosen]),
        _common_range(snowy) if snowy else ANY,
    )


def _common_range(samples: Sequence[Floats]) -> Range:
    return max(float(each.min()) for each in samples), min(float(each.max()) for each in samples)


def _correlation(regressions: Sequence[Regression], equations: Sequence[Equation]) -> Floats:
    common = reduce(np.intersect1d, (regression.years for regression in regressions))
    if len(common) < FEWEST_COMMON_YEARS:
        return np.eye(len(equations))
    residuals = np.array(
        [
            (each.response - each.design @ equation.fit)[np.isin(each.years, common)]
            for each, equation in zip(regressions, equations, strict=True)
        ]
    )
    lengths = np.linalg.norm(residuals, axis=1, keepdims=True)
    directions = residuals / np.where(lengths > 0, lengths, 1)
    correlation = directions @ directions.T
    np.fill_diagonal(correlation, 1)
    return correlation
