"""Least squares and the selection criteria, for many candidates at once."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.regression.candidates import Candidate, Coefficient, Density, column
from ibexgui.models.regression.rates import Observations

SINGULAR_BELOW = 1e-8
"""Smallest over largest singular value, with columns of unit length."""
EXACT_VARIANCE = 1e-18
"""Less is rounding error. Exact fits all get this much, so the simplest of them wins."""


@dataclass(frozen=True)
class Threshold:
    cm: float
    scanned: bool = False
    """It was itself fitted, and counts as one more parameter."""

    @property
    def metres(self) -> float:
        return self.cm / 100


NO_THRESHOLD = Threshold(math.inf)


class Unfit(StrEnum):
    NO_SNOW = "no_snow"
    FEW_YEARS = "few_years"
    FEW_WINTERS = "few_winters"
    SINGULAR = "singular"


@dataclass(frozen=True, eq=False)
class Fit:
    candidate: Candidate
    p: int
    unfit: Unfit | None = None
    """Why these years cannot support the candidate. Its figures are then NaN."""
    values: tuple[float, ...] = ()
    """In the order of `candidate.coefficients`."""
    sse: float = math.nan
    aicc: float = math.nan
    bic: float = math.nan
    srm: float = math.nan
    adj_r2: float = math.nan


def fit_all(seen: Observations, candidates: Sequence[Candidate], threshold: Threshold) -> list[Fit]:
    rarer = seen.rarer_winters(threshold.metres)
    fits: dict[Candidate, Fit] = {}
    by_size: dict[int, list[Candidate]] = {}
    for candidate in candidates:
        p = _parameters(candidate, threshold)
        if unfit := _unsupported(seen, candidate, p, rarer):
            fits[candidate] = Fit(candidate, p, unfit)
        else:
            by_size.setdefault(len(candidate.coefficients), []).append(candidate)
    columns: dict[tuple[Density, Coefficient], Floats] = {}
    for batch in by_size.values():
        keys = [(each.density, coefficient) for each in batch for coefficient in each.coefficients]
        for density, coefficient in set(keys) - columns.keys():
            columns[density, coefficient] = column(
                coefficient, seen.density(density), seen.snow_m, threshold.metres
            )
        designs = np.array([columns[key] for key in keys]).reshape(len(batch), -1, seen.n)
        fits.update((fit.candidate, fit) for fit in _solved(seen, batch, designs, threshold))
    return [fits[candidate] for candidate in candidates]


def _parameters(candidate: Candidate, threshold: Threshold) -> int:
    return len(candidate.coefficients) + (threshold.scanned and candidate.has_regimes)


def _unsupported(seen: Observations, candidate: Candidate, p: int, rarer: int) -> Unfit | None:
    if candidate.uses_snow and not seen.with_snow:
        return Unfit.NO_SNOW
    if seen.n - p - 2 <= 0 or _srm_divisor(seen.n, p) <= 0:
        return Unfit.FEW_YEARS
    # With no winter to spare, a regime is drawn through its points whatever they are.
    if candidate.has_regimes and rarer <= candidate.per_regime:
        return Unfit.FEW_WINTERS
    return None


def _srm_divisor(n: int, p: int) -> float:
    q = p / n
    return 1 - math.sqrt(q - q * math.log(q) + math.log(n) / (2 * n))


def _solved(
    seen: Observations, batch: Sequence[Candidate], designs: Floats, threshold: Threshold
) -> Iterator[Fit]:
    """`designs` is (candidate, coefficient, year)."""
    # Squared densities are millions of times the intercept: scale before judging the rank.
    lengths = np.linalg.norm(designs, axis=2)
    lengths[lengths == 0] = 1
    u, s, vt = np.linalg.svd((designs / lengths[..., None]).mT, full_matrices=False)
    sound = s[:, -1] > SINGULAR_BELOW * s[:, 0]
    s[~sound] = 1
    values = np.einsum("cij,ci->cj", vt, seen.log_rate @ u / s) / lengths
    errors = ((np.einsum("cj,cjy->cy", values, designs) - seen.log_rate) ** 2).sum(axis=1)
    sst = float(seen.log_rate.var()) * seen.n
    for candidate, ok, row, sse in zip(batch, sound, values.tolist(), errors.tolist(), strict=True):
        p = _parameters(candidate, threshold)
        if ok:
            yield Fit(candidate, p, None, tuple(row), sse, *_criteria(sse, sst, seen.n, p))
        else:
            yield Fit(candidate, p, Unfit.SINGULAR)


def _criteria(sse: float, sst: float, n: int, p: int) -> tuple[float, float, float, float]:
    """AICc, BIC, SRM and adjusted R²."""
    variance, k = max(sse / n, EXACT_VARIANCE), p + 1
    deviance = n * math.log(variance)
    return (
        deviance + 2 * k + 2 * k * (k + 1) / (n - k - 1),
        deviance + k * math.log(n),
        variance / _srm_divisor(n, p),
        1 - sse * (n - 1) / (sst * (n - p - 1)) if sst > n * EXACT_VARIANCE else math.nan,
    )
