"""The Gran Paradiso models as Mignatti et al. 2012 give them in their Appendix I."""

import csv
from functools import cache
from statistics import NormalDist

import numpy as np

from ibexgui.arrays import Floats
from ibexgui.models.regression.candidates import INTERCEPT, Candidate, Density, Form, Rate, Term
from ibexgui.models.regression.equations import Equation, System
from ibexgui.models.regression.fitting import Threshold
from ibexgui.paths import RESOURCES

THRESHOLD = Threshold(154.0)
FITTED_ON = (2_400.0, 3_900.0)
TYPICAL_TOTAL, TYPICAL_MALE_GROUP = 3_300.0, 1_250.0
PARTS = {
    "NT1": ("NT1",),
    "NT2": ("NT2",),
    "STR1": ("KC1", "FT1", "MT", "WC"),
    "STR2": ("KC1", "FT2", "MT", "WC"),
    "STR3": ("KC2", "FT1", "MT", "WC"),
    "STR4": ("KC2", "FT2", "MT", "WC"),
}
SNOW_MEAN_M, SNOW_SD_M = 1.25, 0.55
"""Of the winters at the park's station, 1961–2000."""


@cache
def equation(name: str) -> Equation:
    with (RESOURCES / "published_models.csv").open(encoding="utf-8", newline="") as file:
        rows = {(r["regime"], r["term"]): r for r in csv.DictReader(file) if r["model"] == name}
    first = next(iter(rows.values()))
    candidate = Candidate.of(
        Form.THRESHOLD if first["regime"] else Form.CONTINUOUS,
        tuple(Term(term) for _, term in rows if term != INTERCEPT),
        Density(first["density"]),
    )
    fit, unbiased = (
        np.array([float(rows[coefficient][column]) for coefficient in candidate.coefficients])
        for column in ("best_fit", "unbiased")
    )
    rate, sd = Rate(first["rate"]), float(first["residual_sd"])
    return Equation(rate, candidate, THRESHOLD, fit, unbiased, unbiased[None], sd)


def system(key: str) -> System:
    """The paper gives no covariances, so the values are fixed and the noises independent."""
    equations = {each.rate: each for each in map(equation, PARTS[key])}
    return System(equations, np.eye(len(equations)), FITTED_ON)


def typical_density(part: Equation) -> float:
    if part.candidate.density is not Density.OWN:
        return TYPICAL_TOTAL
    return TYPICAL_MALE_GROUP if part.rate is Rate.MALES else TYPICAL_TOTAL - TYPICAL_MALE_GROUP


def stand_in_winters(count: int) -> Floats:
    """Evenly spaced quantiles of a log-normal with the mean and spread of the park's winters."""
    variance = np.log1p((SNOW_SD_M / SNOW_MEAN_M) ** 2)
    logs = NormalDist(np.log(SNOW_MEAN_M) - variance / 2, variance**0.5)
    return np.exp([logs.inv_cdf((index + 0.5) / count) for index in range(count)])
