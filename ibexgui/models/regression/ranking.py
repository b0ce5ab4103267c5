"""The candidates of one rate in order, and the best among them."""

from collections.abc import Callable
from dataclasses import dataclass

from ibexgui.fields import setting
from ibexgui.models.regression.candidates import Candidate, Form, ranked_candidates
from ibexgui.models.regression.fitting import Fit, Threshold, fit_all
from ibexgui.models.regression.rates import Observations


@dataclass(frozen=True)
class Limits:
    """How far from the lowest value of each criterion a best candidate may lie."""

    aicc: float = setting(4.0, 0.01, 100)
    bic: float = setting(2.0, 0.01, 100)
    srm: float = setting(1.06, 1.001, 10)


@dataclass(frozen=True, eq=False)
class Ranking:
    seen: Observations
    threshold: Threshold
    ranked: tuple[Fit, ...]
    """By AICc."""
    unranked: tuple[Fit, ...]
    best: tuple[Fit, ...]
    """Empty when no candidate is within all three limits."""

    @property
    def first_choice(self) -> Fit:
        return (self.best or self.ranked)[0]

    def lead_of(self, has_feature: Callable[[Candidate], bool]) -> float:
        """How far in AICc every candidate without a feature lies behind the first."""
        without = (fit for fit in self.ranked if not has_feature(fit.candidate))
        return next(without).aicc - self.ranked[0].aicc

    def best_of(self, form: Form) -> Fit | None:
        """One of the best if it has this form, else the form's lowest AICc."""
        return next((fit for fit in self.best + self.ranked if fit.candidate.form is form), None)


def rank(seen: Observations, threshold: Threshold, limits: Limits) -> Ranking:
    fits = fit_all(seen, ranked_candidates(seen.rate, seen.with_snow), threshold)
    ranked = sorted((fit for fit in fits if not fit.unfit), key=lambda fit: fit.aicc)
    unranked = tuple(fit for fit in fits if fit.unfit)
    return Ranking(seen, threshold, tuple(ranked), unranked, _best(ranked, limits))


def _best(ranked: list[Fit], limits: Limits) -> tuple[Fit, ...]:
    aicc = ranked[0].aicc + limits.aicc
    bic = min(fit.bic for fit in ranked) + limits.bic
    srm = min(fit.srm for fit in ranked) * limits.srm
    within = [fit for fit in ranked if fit.aicc < aicc and fit.bic < bic and fit.srm < srm]
    fewest = min((fit.p for fit in within), default=0)
    return tuple(fit for fit in within if fit.p == fewest)
